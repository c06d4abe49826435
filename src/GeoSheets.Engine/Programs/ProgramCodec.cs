using GeoSheets.Codecs;
using GeoSheets.Engine.Parsing;

namespace GeoSheets.Engine.Programs;

/// <summary>
/// A program on its way from the compiler, or in the cache. The cache's key holds the engine's identity, so the
/// format is free to change.
/// </summary>
internal static class ProgramCodec
{
    public static SheetProgram Program(Codec c, SheetProgram? x) => new(
        c.Bytes(x?.Assembly),
        c.List(x?.Sites, Site),
        c.List(x?.Variables, static (c, x) => new SheetVariable(c.Text(x?.Name), c.Bool(x?.IsTopLevel), c.Texts(x?.TupleNames))),
        c.List(x?.Inputs, static (c, x) =>
            new InputHole(c.Text(x?.Name), Span(c, x?.Span), (LiteralKind)c.Int((int?)x?.Kind), c.Bool(x?.CanWiden), TermCodec.Datum(c, x?.Compiled))),
        c.List(x?.Problems, Problem),
        c.Int(x?.SlotCount),
        c.Bool(x?.HasStaticField));

    private static CodeProblem Problem(Codec c, CodeProblem? x) => new(
        (Severity)c.Int((int?)x?.Severity), c.Text(x?.Code), Span(c, x?.Span),
        PhraseCodec.Code(c, x?.Message), PhraseCodec.Code(c, x?.Hint));

    private static Site Site(Codec c, Site? x) => new(Span(c, x?.Span))
    {
        Kind = (StepKind)c.Int((int?)x?.Kind),
        Name = c.Text(x?.Name),
        Variable = c.Int(x?.Variable + 1) - 1,
        Index = c.Int(x?.Index + 1) - 1,
        Template = c.Optional(x?.Template, TermCodec.Term),
        Operators = Spans(c, x?.Operators),
        Description = c.Text(x?.Description),
        Reference = c.Text(x?.Reference),
        Outline = c.List(x?.Outline, CalculationCodec.OutlineLine),
        Reads = c.Ints(x?.Reads),
        Writes = c.Ints(x?.Writes),
        Names = c.Texts(x?.Names),
        Guard = c.Int(x?.Guard + 1) - 1,
        Loop = c.Int(x?.Loop + 1) - 1,
        Traits = (SiteTraits)c.Int((int?)x?.Traits),
    };

    private static CodeSpan Span(Codec c, CodeSpan? x) => new(c.Int(x?.Unit), c.Int(x?.Start), c.Int(x?.End));

    private static CodeSpan[] Spans(Codec c, IReadOnlyList<CodeSpan>? x)
    {
        var spans = new CodeSpan[c.Int(x?.Count)];
        for (var i = 0; i < spans.Length; i++) spans[i] = Span(c, x?[i]);
        return spans;
    }
}
