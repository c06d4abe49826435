using GeoSheets.Reports.Formulas;
using GeoSheets.Reports.Maths;

namespace GeoSheets.Reports.Layout;

/// <summary>A block of code as its steps, and the appendix with the code that is not printed as formulas.</summary>
internal sealed class BlockLayout(Page page)
{
    private readonly StepLayout steps = new(page);

    public static Node Listing(string code) => Role.Listing.Of(Role.Code.Of(code));

    public Node? Of(Block block)
    {
        if (block.Mode == BlockMode.Skip)
        {
            return Node.All(Listing(block.Code), page.Note("This code is shown only. It was not run."));
        }

        if (block.Mode == BlockMode.Used) return new UsedSheetLayout(page, steps).Of(block);
        var lead = block.Mode switch { BlockMode.Source => Listing(block.Code), BlockMode.Hide => Hide(block), _ => null };
        var working = Node.All(block.Steps.Select(step => block.Mode == BlockMode.Hide ? steps.Only(Essentials.OfHiddenBlock, step)
            : page.Calculation.Front.Detail == Detail.Summary ? steps.Only(Essentials.OfSummary, step)
            : steps.Of(step)));
        var errors = page.Calculation.Diagnostics.Where(diagnostic => diagnostic.Severity == Severity.Error
            && page.IsIn(block, diagnostic));
        var rest = block.NotEvaluated.Length > 0
            ? Role.NotEvaluated.Of(Role.Strong.Of(page.Say("Not evaluated:")), Listing(block.NotEvaluated))
            : null;
        return Role.Block.Of([lead, working, .. errors.Select(error => VerdictLayout.Diagnostic(page, error)), rest]);
    }

    /// <summary>Call this after all blocks have been laid out.</summary>
    public Node? Appendix()
    {
        Node? Entry((string Code, int Line) note, int i)
        {
            var label = CodeNotes.LabelOf(i + 1) + (note.Line > 0 ? " " + page.Say($"The hidden block at line {note.Line}") : "");
            return Node.All(Role.Note.Of(label).As("lead").At(CodeNotes.IdOf(i + 1)), Listing(note.Code));
        }

        var entries = Node.All(page.Notes.All.Select(Entry));
        return entries is null
            ? null
            : Role.Section.Of(page.Heading(2, "Code that is not printed as formulas"), entries).As("appendix");
    }

    private Node Hide(Block block)
    {
        var number = page.Notes.NumberOf(block.Code, block.Line);
        var link = Role.Link.Of(page.Say($"Its code is in {CodeNotes.LabelOf(number)}.")).To(CodeNotes.IdOf(number));
        return Role.Note.Of(page.Say(Words.Hidden(block)) + " ", link).As("hidden-block");
    }
}
