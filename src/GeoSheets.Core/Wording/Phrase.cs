using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Text;
using GeoSheets.Wording;

namespace GeoSheets;

/// <summary>
/// Words that a report prints, in English, with their values kept apart so that the words can be translated.
/// Write a string literal or an interpolated string wherever a phrase is expected. The default value is empty.
/// </summary>
[InterpolatedStringHandler]
public struct Phrase
{
    private string? pattern;
    private List<object?>? values;

    /// <summary>Used by the compiler for an interpolated string.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public Phrase(int literalLength, int formattedCount) => values = new List<object?>(formattedCount);

    /// <summary>The English words, with {0}, {1} and so on for the values. It is the key of the translations.</summary>
    internal readonly string Pattern => pattern ?? "";

    internal readonly IReadOnlyList<object?> Values => values ?? [];

    internal readonly bool IsEmpty => string.IsNullOrEmpty(pattern);

    /// <summary>A phrase without values.</summary>
    public static implicit operator Phrase(string words) => new() { pattern = words };

    /// <summary>Used by the compiler for an interpolated string.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public void AppendLiteral(string words) => pattern += words;

    /// <summary>Used by the compiler for an interpolated string.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public void AppendFormatted(object? value)
    {
        values ??= [];
        pattern += $"{{{values.Count}}}";
        values.Add(value);
    }

    /// <summary>Used by the compiler for an interpolated string.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public void AppendFormatted(IFormattable value, string format) =>
        AppendFormatted(new Figures(value.ToString(format, System.Globalization.CultureInfo.InvariantCulture)));

    /// <summary>The phrase in English.</summary>
    public override readonly string ToString() => In(Language.English);

    /// <summary>Text that is not ours to translate, such as a user's.</summary>
    internal static Phrase Verbatim(string text) => Restore("{0}", [text]);

    internal static Phrase Restore(string pattern, IEnumerable<object?> values) => new() { pattern = pattern, values = [.. values] };

    internal readonly string In(Language language)
    {
        var words = language.Translate(Pattern);
        if (values is null) return words;

        var text = new StringBuilder();
        for (var i = 0; i < words.Length; i++)
        {
            var close = words[i] == '{' ? words.IndexOf('}', i) : -1;
            if (close > 0 && uint.TryParse(words.AsSpan(i + 1, close - i - 1), out var hole) && hole < values.Count)
            {
                text.Append(Spell(values[(int)hole], language));
                i = close;
            }
            else
            {
                text.Append(words[i]);
            }
        }

        return text.ToString();
    }

    /// <summary>A value as another phrase, as <see cref="Figures"/>, or as text that is the same in every language.</summary>
    internal static object Plain(object? value) => value switch
    {
        Phrase or Figures => value,
        double number => new Figures(NumberText.Round(number, 6)),
        IWrittenAsNumber quantity => new Figures(quantity.ToString()!),
        IFormattable other => other.ToString(null, System.Globalization.CultureInfo.InvariantCulture),
        _ => value?.ToString() ?? "",
    };

    private static string Spell(object? value, Language language) => Plain(value) switch
    {
        Phrase phrase => phrase.In(language),
        Figures number => language.Number(number.In(language)),
        var text => (string)text,
    };
}
