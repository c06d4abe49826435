namespace GeoSheets.Reports.Layout;

/// <summary>The files that enter the calculation, each with its hash.</summary>
internal sealed class FileLayout(Page page)
{
    private const int LongestList = 300;

    public Node? Register()
    {
        var rows = page.Calculation.Files.Where(file => file.Role is FileRole.Data or FileRole.Loaded or FileRole.Library)
            .Select(file => Role.Row.Of(Role.Cell.Of(file.Path, Carried(file)), Role.Cell.Of(file.Sha256).As("hash"))).ToList();
        Node[] header = [Role.HeadCell.Of(page.Say("File")), Role.HeadCell.Of("SHA-256")];
        return rows.Count == 0
            ? null
            : Role.Section.Of(page.Heading(2, "Files"), TableLayout.Framed(Role.Register, header, rows)).At("files");
    }

    private Node? Carried(UsedFile file)
    {
        if (file.Role != FileRole.Data) return null;
        var columns = Spelling.Shorten(file.ColumnsRead, LongestList);
        var carried = file.Excerpt is null ? page.Say("The report carries only its hash.")
            : columns.Length == 0 ? page.Say("The report carries only what the sheet read of it.")
            : page.Say($"The report carries only what the sheet read of it: {columns}.");
        var origin = Role.Mark.Of(page.Say("This run had only an excerpt from an earlier report, not the file itself."));
        return Node.All(Role.LineBreak.Of(), carried, file.IsFromExcerpt ? Node.All(" ", origin) : null);
    }
}
