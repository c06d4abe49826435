using System.CommandLine;
using GeoSheets.Cli.Formats;
using GeoSheets.Cli.Orders;
using GeoSheets.Files;
using GeoSheets.Reports.Html;
using GeoSheets.Reports.Reviews;
using GeoSheets.Signing;

namespace GeoSheets.Cli.Commands;

/// <summary>render's --comments and --since.</summary>
internal sealed class ReviewOptions
{
    private const int MaxCommentBytes = 5 << 20;

    private readonly Option<string> comments = new("--comments")
    {
        Description = "Print the checker's comments, as a report's page saved them.",
        HelpName = "FILE",
    };
    private readonly Option<string> since = new("--since")
    {
        Description = "Mark and list what changed since this report.",
        HelpName = "OLD.html",
    };

    public ReviewOptions(Command command)
    {
        command.Add(comments);
        command.Add(since);
    }

    /// <summary>The files that the options name.</summary>
    public IEnumerable<string> Files(ParseResult call) => new[] { call.GetValue(comments), call.GetValue(since) }.OfType<string>();

    /// <summary>
    /// The resident opens none of a command's files, so with either option it only calculates, and the page is made
    /// here.
    /// </summary>
    public Delivery Deliver(ParseResult call, SheetOptions options, Order order)
    {
        var remarks = call.GetValue(comments) is { } file ? Comments(file, Path.GetFileName(order.Request.Path)) : null;
        var earlier = call.GetValue(since) is { } report ? Earlier(report) : null;
        if (remarks is null) WarnOfComments(order, earlier);
        if (remarks is null && earlier is null) return options.Deliver(call, order);

        var calculation = options.Calculate(call, order with { Product = Product.Calculation, Target = "" });
        var review = new Review { Comments = remarks };
        if (earlier is not null)
        {
            var redline = new Redline(earlier, calculation);
            review = review with { Changes = new ChangeList(redline).Section(), Marks = redline.Marks() };
        }

        return Delivery.Of(order, calculation, review);
    }

    private static CommentFile Comments(string path, string sheet)
    {
        var bytes = InputFile.Read(path);
        if (bytes.Length > MaxCommentBytes)
        {
            throw new UsageException(Codes.Limit, $"'{path}' is larger than the limit of {MaxCommentBytes >> 20} MB.", "");
        }

        try
        {
            return CommentFile.Read(Path.GetFileName(path), bytes, sheet);
        }
        catch (CommentFileException damage)
        {
            throw new UsageException(Codes.Comments, $"{path}:{damage.Line}:{damage.Column}: {damage.Message}", damage.Hint);
        }
    }

    /// <summary>Changes from a report that was altered would be changes from something that nobody issued.</summary>
    private static EarlierReport Earlier(string path)
    {
        var given = new GivenReport(path);
        var bytes = given.Html;
        var archive = InputFile.Archive(path, bytes);
        try
        {
            given.OpenSeal();
            Vouching.StandingOf(SignedReport.Open(bytes));
        }
        catch (SigningException problem)
        {
            throw new UsageException(Codes.NotVerified, $"'{path}' cannot be compared with. {problem.Message}",
                "Give --since the report as it was issued.");
        }

        return new EarlierReport(Path.GetFileName(path), Hashes.Sha256(bytes), archive, HtmlReader.Read(bytes).Content);
    }

    /// <summary>A report says only what its command asked for, but comments must not be left out by an oversight.</summary>
    private static void WarnOfComments(Order order, EarlierReport? earlier)
    {
        var nearby = new[] { order.ShownAs, order.Target }.Select(path => Path.ChangeExtension(path, CommentFile.Ending));
        if (nearby.FirstOrDefault(File.Exists) is { } file)
        {
            Terminal.Warn($"The comments in '{file}' are not printed. To print them, add --comments.");
        }
        else if (earlier is not null && Review.Of(earlier.Archive).Comments is { Comments.Count: > 0 })
        {
            Terminal.Warn($"The comments in '{earlier.Name}' are not printed. To print them, extract them and add --comments.");
        }
    }
}
