using GeoSheets.Wording;

namespace GeoSheets.Codecs;

/// <summary>A phrase that can still be said in any language: numbers stay numbers, and inner phrases stay phrases.</summary>
internal static class PhraseCodec
{
    public static Phrase Code(Codec c, Phrase? x) =>
        Phrase.Restore(c.Text(x?.Pattern), c.List(x?.Values.Select(Phrase.Plain).ToList(), Value));

    private static object Value(Codec c, object? x)
    {
        var which = c.Case(x switch { Phrase => 0, Figures => 1, _ => 2 });
        return which switch
        {
            0 => Code(c, (Phrase?)x),
            1 => new Figures(c.Text(((Figures?)x)?.Text)),
            _ => c.Text((string?)x),
        };
    }
}
