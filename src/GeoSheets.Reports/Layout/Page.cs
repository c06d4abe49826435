using System.Text.RegularExpressions;
using GeoSheets.Reports.Formulas;
using GeoSheets.Reports.Maths;

namespace GeoSheets.Reports.Layout;

/// <summary>What the parts of one report's layout share.</summary>
internal sealed partial class Page : Typography
{
    /// <param name="calculation">What is laid out.</param>
    /// <param name="isFragment">True when blocks are laid out one by one, for a notebook.</param>
    /// <param name="index">For a sheet of a pack, the pack's, so that links reach the other sheets.</param>
    public Page(Calculation calculation, bool isFragment = false, StepIndex? index = null)
        : base(calculation.Front)
    {
        (Calculation, IsFragment) = (calculation, isFragment);
        Index = index ?? new StepIndex(calculation);
        Math = new MathLayout(this, Index) { Notes = isFragment ? null : Notes };
        Flow = new MathFlow(Math);
    }

    public CodeNotes Notes { get; } = new();
    public Calculation Calculation { get; }
    public StepIndex Index { get; }
    public MathLayout Math { get; }
    public MathFlow Flow { get; }
    public bool IsFragment { get; }

    /// <summary>Whether another sheet of the pack draws on a step, or may have but for an error.</summary>
    public Func<int, bool> IsTaken { get; init; } = _ => false;

    /// <summary>Each drawing names its own hatch patterns.</summary>
    public int DrawingCount { get; set; }

    /// <summary>Makes a node the place of a step, with the links of its trace.</summary>
    public static Node PlaceOf(Step step, Node node) =>
        node with { Traits = node.Traits with { Id = $"s{step.Id}", Uses = string.Join(' ', step.Uses) } };

    public bool IsIn(Block block, Diagnostic diagnostic) =>
        diagnostic.Place.File == (block.File.Length > 0 ? block.File : Calculation.FileName) && diagnostic.Place.Line >= block.Line
            && diagnostic.Place.Line <= block.Line + block.Code.AsSpan().Count('\n');

    public Node Heading(int level, Phrase title) => Role.Heading.Of(Say(title)).Numbered(level);

    public Node Note(Phrase words) => Role.Note.Of(Say(words));

    /// <summary>The library's own words, in which m_α is a symbol with its subscript.</summary>
    public static Node? Typeset(string words) => !words.Contains('_', StringComparison.Ordinal) ? words
        : Node.All(Subscripted().Split(words).Select((part, i) => i % 2 == 0 ? part : Role.Subscript.Of(part.Replace('_', ','))));

    /// <summary>A link to a step, by its number.</summary>
    public Node? LinkTo(int id) =>
        Index.Find(id) is { Label.Length: > 0 } entry ? Role.Link.Of($"({entry.Label})").To($"s{id}") : null;

    [GeneratedRegex(@"(?<=(?<![\p{L}\d_])\p{L}{1,2}′?)_([\p{L}\d]+(?:_[\p{L}\d]+)*)")]
    private static partial Regex Subscripted();
}
