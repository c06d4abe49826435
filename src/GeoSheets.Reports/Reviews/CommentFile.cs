using System.Text;

namespace GeoSheets.Reports.Reviews;

internal enum CommentState { Open, Answered, Closed }

/// <summary>What someone wrote, and on which revision.</summary>
internal sealed record Message(string By, string Date, string Revision, string Text);

/// <summary>
/// A comment and its replies. <paramref name="Step"/> and <paramref name="Seen"/> are a <see cref="StepKey"/>'s, and empty
/// for the whole report. <paramref name="Label"/> is the number that the step had then.
/// </summary>
internal sealed record Comment(string Step, string Seen, string Label, CommentState State, IReadOnlyList<Message> Messages);

internal sealed record Tick(string Step, string Seen, string By);

/// <summary>The file that a report's page saves, format 1. <paramref name="Source"/> is all its text.</summary>
internal sealed record CommentFile(string Name, string Source, IReadOnlyList<Comment> Comments, IReadOnlyList<Tick> Ticks)
{
    public const string Ending = ".comments.json";

    private static readonly string[] MessageFields = ["by", "date", "revision", "text"];

    /// <summary>With <paramref name="sheet"/>, the name of a sheet's file, it must be for that sheet.</summary>
    /// <exception cref="CommentFileException">It is damaged, or is for another.</exception>
    public static CommentFile Read(string name, byte[] bytes, string? sheet = null)
    {
        var root = PlacedJson.Parse(bytes);
        if (root.Required("format") is { Number: not "1" } format)
        {
            throw format.Error("This version of GeoSheets reads only format 1.", "Use the version that made the file.");
        }

        root.AllowOnly("format", "sheet", "title", "revision", "comments", "ticks");
        _ = (Text(root, "title"), Text(root, "revision"));
        var own = root.Required("sheet");
        if (own.Text != (sheet ?? own.Text))
        {
            throw own.Error($"These comments are for '{Spelling.Shorten(own.Text)}', not for '{sheet}'.",
                "If the sheet was renamed, write its new name here.");
        }

        return new CommentFile(name, Encoding.UTF8.GetString(bytes),
            Items(root, "comments").ConvertAll(CommentOf), Items(root, "ticks").ConvertAll(TickOf));
    }

    public int Count(CommentState state) => Comments.Count(comment => comment.State == state);

    private static string Text(PlacedJson owner, string name) => owner[name]?.Text ?? "";

    private static List<PlacedJson> Items(PlacedJson owner, string name) => owner[name]?.Items ?? [];

    private static Comment CommentOf(PlacedJson comment)
    {
        comment.AllowOnly(["step", "label", "seen", "state", .. MessageFields, "replies"]);
        var replies = Items(comment, "replies");
        foreach (var reply in replies) reply.AllowOnly(MessageFields);
        var state = comment["state"]?.Text switch
        {
            null or "open" => CommentState.Open,
            "answered" => CommentState.Answered,
            "closed" => CommentState.Closed,
            var other => throw comment.Required("state").Error(
                $"'state' cannot be '{Spelling.Shorten(other)}'.", "Choose from open, answered and closed."),
        };
        return new Comment(Text(comment, "step"), Text(comment, "seen"), Text(comment, "label"), state,
            [.. replies.Prepend(comment).Select(MessageOf)]);
    }

    private static Message MessageOf(PlacedJson message) =>
        new(Text(message, "by"), Text(message, "date"), Text(message, "revision"), message.Required("text").Text);

    private static Tick TickOf(PlacedJson tick)
    {
        tick.AllowOnly("step", "seen", "by", "date");
        _ = Text(tick, "date");
        return new Tick(tick.Required("step").Text, tick.Required("seen").Text, Text(tick, "by"));
    }
}
