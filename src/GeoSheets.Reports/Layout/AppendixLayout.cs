namespace GeoSheets.Reports.Layout;

/// <summary>The PDF files that the report carries, each with its hash. In a PDF their pages follow this list.</summary>
internal sealed class AppendixLayout(Page page)
{
    private const string Id = "appendices";

    private readonly List<UsedFile> files = [.. page.Calculation.Files.Where(file => file.Role == FileRole.Appendix)];

    private static Phrase Title => "Appended documents";

    private bool IsEmpty => files.Count == 0;

    /// <summary>Its line in the contents.</summary>
    public Node? Entry() => IsEmpty ? null : Role.Item.Of(Role.Link.Of(page.Say(Title)).To(Id));

    public Node? List()
    {
        if (IsEmpty) return null;
        Node[] header = [Role.HeadCell.Of(page.Say("File")), Role.HeadCell.Of("SHA-256")];
        var rows = files.Select(file => Role.Row.Of(Role.Cell.Of(file.Path), Role.Cell.Of(file.Sha256).As("hash")));
        return Role.Section.Of(
            page.Heading(2, Title).At(Id),
            TableLayout.Framed(Role.Register, header, rows),
            page.Note("The HTML report carries these files, and geosheets extract unpacks them. In a PDF their pages follow."));
    }
}
