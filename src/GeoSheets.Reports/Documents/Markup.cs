using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace GeoSheets.Reports.Documents;

/// <summary>
/// HTML or SVG that is safe by construction. It is written as an interpolated string whose literal parts are markup and whose
/// values are escaped, unless they are markup already. There is no conversion from a string.
/// </summary>
[InterpolatedStringHandler]
internal readonly struct Markup(int literalLength, int formattedCount)
{
    /// <summary>Strings, UTF-8 bytes and other such lists, none empty. Nesting therefore copies no text.</summary>
    private readonly List<object>? parts = new(literalLength > 0 ? 2 * formattedCount + 1 : formattedCount);

    public bool IsEmpty => parts is null or { Count: 0 };

    public static Markup Of(Markup markup) => markup;

    /// <summary>For our own assets, and for nothing that a sheet can influence.</summary>
    public static Markup Trusted(string html)
    {
        var markup = new Markup(html.Length, 0);
        markup.AppendLiteral(html);
        return markup;
    }

    /// <inheritdoc cref="Trusted(string)"/>
    public static Markup Trusted(byte[] utf8)
    {
        var markup = new Markup(0, 1);
        if (utf8.Length > 0) markup.parts!.Add(utf8);
        return markup;
    }

    public static Markup Join(IEnumerable<Markup> parts, Markup separator = default)
    {
        var joined = new Markup(0, 0);
        foreach (var part in parts)
        {
            if (!joined.IsEmpty && !part.IsEmpty) joined.AppendFormatted(separator);
            joined.AppendFormatted(part);
        }

        return joined;
    }

    public static Markup If(bool condition, Markup markup) => condition ? markup : default;

    /// <summary>Null for a character that stands for itself.</summary>
    public static string? EscapeOf(char character) => character switch
    {
        '<' => "&lt;",
        '>' => "&gt;",
        '&' => "&amp;",
        '"' => "&quot;",
        < ' ' and not ('\n' or '\t') => "\uFFFD",
        _ => null,
    };

    public void AppendLiteral(string markup)
    {
        if (markup.Length > 0) parts!.Add(markup);
    }

    public void AppendFormatted(Markup markup)
    {
        if (markup.parts is { Count: > 0 } inner) parts!.Add(inner.Count == 1 ? inner[0] : inner);
    }

    public void AppendFormatted(IEnumerable<Markup> markups)
    {
        foreach (var markup in markups) AppendFormatted(markup);
    }

    public void AppendFormatted(int number) => AppendLiteral(number.ToString(CultureInfo.InvariantCulture));

    /// <summary>A coordinate of a figure.</summary>
    public void AppendFormatted(double number) => AppendLiteral((Math.Round(number, 1) + 0.0).ToString(CultureInfo.InvariantCulture));

    public void AppendFormatted(string? text)
    {
        if (text is null) return;
        var start = 0;
        for (var i = 0; i < text.Length; i++)
        {
            if (EscapeOf(text[i]) is not { } escape) continue;
            AppendLiteral(text[start..i]);
            AppendLiteral(escape);
            start = i + 1;
        }

        AppendLiteral(text[start..]);
    }

    public byte[] ToUtf8()
    {
        if (parts is null) return [];
        var bytes = GC.AllocateUninitializedArray<byte>(LengthOf(parts));
        Copy(parts, bytes);
        return bytes;
    }

    public override string ToString() => Encoding.UTF8.GetString(ToUtf8());

    private static int LengthOf(List<object> parts)
    {
        var length = 0;
        for (var i = 0; i < parts.Count; i++)
        {
            length += parts[i] switch
            {
                string text => Encoding.UTF8.GetByteCount(text),
                List<object> inner => LengthOf(inner),
                var bytes => ((byte[])bytes).Length,
            };
        }

        return length;
    }

    /// <summary>Returns how many bytes were written.</summary>
    private static int Copy(List<object> parts, Span<byte> target)
    {
        var length = 0;
        for (var i = 0; i < parts.Count; i++)
        {
            var rest = target[length..];
            length += parts[i] switch
            {
                string text => Encoding.UTF8.GetBytes(text, rest),
                List<object> inner => Copy(inner, rest),
                var bytes => Copy((byte[])bytes, rest),
            };
        }

        return length;
    }

    private static int Copy(byte[] bytes, Span<byte> target)
    {
        bytes.CopyTo(target);
        return bytes.Length;
    }
}
