namespace GeoSheets.Reports.Word;

/// <summary>Does to a document what the page leaves to its style sheet, and adds what only a copy has to say.</summary>
internal static class WordCopy
{
    /// <summary>It stands on every page.</summary>
    public static Phrase Mark => "Editable copy, which cannot be verified";

    private static Phrase Notice =>
        "This Word file is a copy that anyone can edit and nobody can verify. The record is the HTML report from which it was made.";

    public static Document Of(Document report, IEnumerable<string> appendices)
    {
        var signatures = report.Content.Parts().Where(part => part.Role == Role.Signature).ToList();
        var isSigned = signatures.Count > 0;
        Node? standing = Role.Group.Of([.. signatures, Role.Note.Of(Role.Strong.Of(Notice.In(report.Language)))]);

        // Release 0.1.0 prints the working of its calls a second time, in an appendix.
        bool IsShown(Node node) => node.Role != (isSigned ? Role.DraftMark : Role.Vouching)
            && node.Role is not (Role.Signature or Role.ChartFallback or Role.Gauge) && !node.Is("print-only");

        Node Shown(Node node)
        {
            var shown = node.Children.Count == 0 ? node : node with { Children = [.. node.Children.Where(IsShown).Select(Shown)] };
            if (node.Role != Role.TitleBlock || standing is null) return shown;
            (shown, standing) = (Role.Group.Of(shown, standing), null);
            return shown;
        }

        Node Absent(string name)
        {
            Phrase words = $"The appendix {name} is a PDF, and is not part of this copy.";
            return Role.Paragraph.Of(Role.Mark.Of(words.In(report.Language)));
        }

        var content = Shown(report.Content);
        return report with
        {
            Content = Role.Group.Of([standing, content, .. appendices.Select(Absent)]),
            Margins = isSigned ? report.Margins with { DraftMark = "" } : report.Margins,
        };
    }
}
