using System.Text;

namespace GeoSheets.Engine.Parsing;

/// <summary>
/// A position in a <see cref="CodeUnit"/>, counting each literal that might be an input as one character.
/// It therefore stays true when prose or inputs are edited, which lets a cached program point at today's lines.
/// </summary>
internal readonly record struct CodeSpan(int Unit, int Start, int End);

/// <summary>A stretch of code that is parsed by itself: a block, part of one around a #load, or an {{expression}}.</summary>
internal sealed class CodeUnit(SourceFile file, int offset, string text, int block, int inlineIndex = -1)
{
    public SourceFile File => file;
    public string Text => text;
    public int Offset => offset;

    /// <summary>The block of the main sheet in which this code's steps appear.</summary>
    public int Block => block;

    /// <summary>Whether that block hides its steps.</summary>
    public bool IsHidden { get; init; }

    /// <summary>The used sheet in whose run this code stands; null for the code of the main sheet and of what that loads.</summary>
    public UsedSheet? Owner { get; init; }

    public int InlineIndex => inlineIndex;
    public bool IsInline => inlineIndex >= 0;

    /// <summary>Every "= literal;" in the text. The compiler decides which of them are inputs.</summary>
    public IReadOnlyList<TypedLiteral> Literals { get; } = FindLiterals(text);

    /// <summary>The code with each of <see cref="Literals"/> replaced by its kind.</summary>
    public string Template
    {
        get
        {
            var template = new StringBuilder();
            var at = 0;
            foreach (var literal in Literals)
            {
                template.Append(text, at, literal.Start - at).Append('\0').Append((char)('0' + (int)literal.Kind));
                at = literal.Start + literal.Length;
            }

            return template.Append(text, at, text.Length - at).ToString();
        }
    }

    private LiteralStarts Starts => field ??= FindStarts();

    public CodeUnit Retyped(int start, int end, string replacement) =>
        new(file, offset, text[..start] + replacement + text[end..], block, inlineIndex) { IsHidden = IsHidden, Owner = Owner };

    public int ToStable(int position)
    {
        var i = LastBefore(Starts.Real, position);
        return i < 0 ? position : Starts.Stable[i] + 1 + Math.Max(0, position - Literals[i].Start - Literals[i].Length);
    }

    public int FromStable(int stable)
    {
        var i = LastBefore(Starts.Stable, stable);
        return Math.Min(text.Length, i < 0 ? stable : Literals[i].Start + Literals[i].Length + stable - Starts.Stable[i] - 1);
    }

    /// <summary>The literal that fills exactly this span, if one does.</summary>
    public TypedLiteral? LiteralAt(CodeSpan span) =>
        span.End == span.Start + 1 && Array.BinarySearch(Starts.Stable, span.Start) is >= 0 and var i ? Literals[i] : null;

    public string TextOf(CodeSpan span) => text[FromStable(span.Start)..FromStable(span.End)];

    public Place PlaceOf(CodeSpan span) => PlaceOf(FromStable(span.Start), FromStable(span.End));

    public Place PlaceOf(int start, int end) => file.PlaceOf(offset + start, end - start);

    private static int LastBefore(int[] starts, int position) => Array.BinarySearch(starts, position) is var found && found >= 0 ? found - 1 : ~found - 1;

    private LiteralStarts FindStarts()
    {
        var starts = new LiteralStarts(new int[Literals.Count], new int[Literals.Count]);
        for (int i = 0, saved = 0; i < Literals.Count; saved += Literals[i++].Length - 1)
        {
            (starts.Real[i], starts.Stable[i]) = (Literals[i].Start, Literals[i].Start - saved);
        }

        return starts;
    }

    private static List<TypedLiteral> FindLiterals(string code)
    {
        var literals = new List<TypedLiteral>();
        for (var at = code.IndexOf('=', StringComparison.Ordinal); at >= 0; at = code.IndexOf('=', at))
        {
            at = AfterBlanks(code, at + 1);
            if (TypedLiteral.At(code, at) is not { } literal || code.AsSpan(AfterBlanks(code, at + literal.Length)) is not [';' or ',', ..]) continue;
            literals.Add(literal);
            at += literal.Length;
        }

        return literals;
    }

    private static int AfterBlanks(string code, int at)
    {
        while (at < code.Length && char.IsWhiteSpace(code[at])) at++;
        return at;
    }

    private sealed record LiteralStarts(int[] Real, int[] Stable);
}
