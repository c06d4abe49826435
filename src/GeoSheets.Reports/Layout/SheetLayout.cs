namespace GeoSheets.Reports.Layout;

/// <summary>One sheet, alone or in a pack: its text and working, what stands before and after them, and its headings.</summary>
internal sealed record SheetLayout(Node? Before, Node? Text, Node? After,
    IReadOnlyList<(int Level, Node? Title, string Id)> Headings)
{
    public static SheetLayout Of(Page page)
    {
        var (basis, blocks) = (new BasisLayout(page), new BlockLayout(page));
        var prose = new ProseLayout(page, blocks);

        // The contents and the appendix list what the body turned out to hold.
        var document = page.Calculation.Document;
        var opensWithText = document.Children is [{ Kind: not ProseKind.Heading }, ..];
        Phrase title = page.Calculation.Front.Sheets.Count > 0 ? (Phrase)"Introduction" : (Phrase)"Calculation";
        var text = Node.All(opensWithText ? page.Heading(2, title) : null, prose.Of(document));
        var before = Node.All(basis.Basis(), new FileLayout(page).Register());
        return new SheetLayout(before, text, Node.All(basis.Bibliography(), blocks.Appendix()), prose.Headings);
    }
}
