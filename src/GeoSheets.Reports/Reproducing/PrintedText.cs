using System.Text.RegularExpressions;
using GeoSheets.Reports.Audit;

namespace GeoSheets.Reports.Reproducing;

/// <summary>What a page shows: its words, its numbers, and the tags that hold a figure or decide what is seen.</summary>
internal sealed partial class PrintedText
{
    private const int WordsBefore = 4, WordsAfter = 3;

    /// <summary>A drawing's coordinates are rounded to this.</summary>
    private const double Pixel = 0.1;

    private readonly List<Token> tokens = [];

    /// <summary>For each bracket that is open, whether it is among the tokens.</summary>
    private readonly Stack<bool> brackets = [];

    public PrintedText(ReadOnlySpan<byte> page)
    {
        foreach (var (text, isTag) in PagePieces.Of(page))
        {
            if (isTag) tokens.Add(new Token(text, IsTag: true));
            else AddWords(text);
        }
    }

    /// <summary>
    /// The first passage that differs, as each page has it; null if they read the same. With
    /// <paramref name="roundOff"/>, that of the
    /// run that made <paramref name="other"/>, what another platform may print differently is no difference.
    /// </summary>
    public (string Own, string Other)? FirstDifference(PrintedText other, RoundOff? roundOff = null)
    {
        var at = 0;
        while (at < Math.Min(tokens.Count, other.tokens.Count) && AreAlike(tokens[at], other.tokens[at], roundOff)) at++;
        return at == tokens.Count && at == other.tokens.Count ? null : (Around(at), other.Around(at));
    }

    private static bool AreAlike(Token own, Token other, RoundOff? roundOff)
    {
        if (own == other) return true;
        if (roundOff is null || own.IsTag != other.IsTag) return false;
        if (own.IsTag) return AreAlikeTags(own.Text, other.Text);
        if (own.Text is "=" or "≈" && other.Text is "=" or "≈") return true;
        if ((PrintedNumber.Read(own.Text), PrintedNumber.Read(other.Text)) is not (var (was, placeWas),
            var (now, place)))
        {
            return false;
        }

        return roundOff.AreBothZero(was, now, now == 0 ? 0 : place) || roundOff.IsTie(was, now, Math.Min(placeWas, place));
    }

    /// <summary>A chart holds its points in full, and a drawing holds them rounded.</summary>
    private static bool AreAlikeTags(string own, string other)
    {
        var isChart = other.StartsWith("<div class=\"chart\"", StringComparison.Ordinal);
        if (!(isChart || Shape().IsMatch(other)) || Coordinate().Replace(own, "#") != Coordinate().Replace(other, "#"))
        {
            return false;
        }

        static List<double> Numbers(string tag) => [.. Coordinate().Matches(tag).Select(number => NumberText.Parse(number.Value))];
        var fresh = Numbers(other);
        var slack = isChart ? 1e-12 * fresh.Max(Math.Abs) : 1.5 * Pixel;
        return Numbers(own).Zip(fresh)
            .All(pair => RoundOff.AreClose(pair.First, pair.Second) || Math.Abs(pair.First - pair.Second) <= slack);
    }

    /// <summary>
    /// A negative number is put in brackets, and the sign of a residue is chance. So brackets that open before one are
    /// dropped.
    /// </summary>
    private void AddWords(string text)
    {
        foreach (Match word in Word().Matches(text))
        {
            if (word.Value == "(") brackets.Push(true);
            if (word.Value == ")" && brackets.TryPop(out var isKept) && !isKept) continue;
            if (PrintedNumber.Read(word.Value) is var (value, _) && RoundOff.IsTiny(value)) DropOpeningBrackets();
            tokens.Add(new Token(word.Value, IsTag: false));
        }
    }

    private void DropOpeningBrackets()
    {
        var count = 0;
        for (; tokens is [.., { Text: "(" }]; count++)
        {
            tokens.RemoveAt(tokens.Count - 1);
            brackets.Pop();
        }

        for (; count > 0; count--) brackets.Push(false);
    }

    private string Around(int at)
    {
        var before = tokens.Take(at).Where(token => !token.IsTag).TakeLast(WordsBefore);
        var after = tokens.Skip(at + 1).Where(token => !token.IsTag).Take(WordsAfter);
        return Spelling.Shorten(
            string.Join(' ', before.Concat(tokens.Skip(at).Take(1)).Concat(after).Select(token => token.Text)), 200);
    }

    [GeneratedRegex("^<(?:svg|circle|path|polygon|polyline|rect|text) ")]
    private static partial Regex Shape();

    [GeneratedRegex(@"-?[0-9]+(?:\.[0-9]+)?(?:[eE][-+]?[0-9]+)?")]
    private static partial Regex Coordinate();

    [GeneratedRegex(PrintedNumber.Pattern + @"|\p{L}+|\S")]
    private static partial Regex Word();

    private sealed record Token(string Text, bool IsTag);
}
