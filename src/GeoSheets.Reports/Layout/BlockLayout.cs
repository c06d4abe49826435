namespace GeoSheets.Reports.Layout;

/// <summary>A block of code as its steps, and the appendix with the code of those that are hidden.</summary>
internal sealed class BlockLayout(Page page)
{
    private readonly StepLayout steps = new(page);
    private readonly List<Block> hidden = [];

    public static Node Listing(string code) => Role.Listing.Of(Role.Code.Of(code));

    public Node? Of(Block block)
    {
        if (block.Mode == BlockMode.Skip) return Node.All(Listing(block.Code), page.Note("This code is shown only. It was not run."));
        var lead = block.Mode switch { BlockMode.Source => Listing(block.Code), BlockMode.Hide => Hide(block), _ => null };
        var isBrief = block.Mode == BlockMode.Hide || page.Calculation.Front.Detail == Detail.Summary;
        var working = Node.All(block.Steps.Select(step => isBrief ? steps.Essentials(step) : steps.Of(step)));
        var errors = page.Calculation.Diagnostics.Where(diagnostic => diagnostic.Severity == Severity.Error && page.IsIn(block, diagnostic));
        var rest = block.NotEvaluated.Length > 0
            ? Role.NotEvaluated.Of(Role.Strong.Of(page.Say("Not evaluated:")), Listing(block.NotEvaluated))
            : null;
        return Role.Block.Of([lead, working, .. errors.Select(error => VerdictLayout.Diagnostic(page, error)), rest]);
    }

    /// <summary>Call this after all blocks have been laid out.</summary>
    public Node? Appendix()
    {
        Node? Entry(Block block, int i) =>
            Node.All(Role.Heading.Of($"B.{i + 1} {page.Say($"Line {block.Line}")}").Numbered(3).At($"b{i + 1}"), Listing(block.Code));
        return hidden.Count == 0 ? null : Role.Section.Of([page.Heading(2, "Appendix B. Hidden blocks"), .. hidden.Select(Entry)]).As("appendix");
    }

    private Node Hide(Block block)
    {
        hidden.Add(block);
        var link = Role.Link.Of(page.Say($"Its code is in B.{hidden.Count}.")).To($"b{hidden.Count}");
        return Role.Note.Of(page.Say($"The working of the block at line {block.Line} is hidden.") + " ", link).As("hidden-block");
    }
}
