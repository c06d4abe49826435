using System.Text.RegularExpressions;
using GeoSheets.Reports.Html;

namespace GeoSheets.Reports.Audit;

/// <summary>
/// Reads a page from its start, accepting only what is expected next. An HTML parser would not serve: it forgives, and
/// whatever it forgave could change what a browser shows.
/// </summary>
internal sealed class PageCursor(string page)
{
    private const int Quoted = 60;

    public int Position { get; private set; }

    /// <summary>What is being read, as the subject of a refusal.</summary>
    public string Part { get; set; } = "";

    public bool IsAtEnd => Position == page.Length;

    public ReadOnlySpan<char> Rest => page.AsSpan(Position);

    public ReadOnlySpan<char> Since(int start) => page.AsSpan(start, Position - start);

    public bool TrySkip(string text)
    {
        var isNext = Rest.StartsWith(text, StringComparison.Ordinal);
        if (isNext) Position += text.Length;
        return isNext;
    }

    public void ExpectPart(Node? node) => Expect(HtmlWriter.Of(node));

    public void Expect(Markup markup)
    {
        var text = markup.ToString();
        var shared = Rest.CommonPrefixLength(text);
        Position += shared;
        if (shared < text.Length) throw Refusal();
    }

    /// <summary>The pattern begins with \G.</summary>
    public Match Peek(Regex pattern) => pattern.Match(page, Position);

    public Match Take(Regex pattern)
    {
        var match = Peek(pattern);
        if (!match.Success) throw Refusal();
        Position += match.Length;
        return match;
    }

    /// <summary>Stops before the mark.</summary>
    public string TakeUntil(string mark)
    {
        var length = Rest.IndexOf(mark, StringComparison.Ordinal);
        if (length < 0) throw Refusal();
        Position += length;
        return page.Substring(Position - length, length);
    }

    public InvalidDataException Refusal()
    {
        var line = page.AsSpan(0, Position).Count('\n') + 1;
        var found = Spelling.Squeezed(Rest[..Math.Min(Rest.Length, Quoted)].ToString());
        return new InvalidDataException($"{Part} is not what its stored results give (line {line}, at '{found}')");
    }
}
