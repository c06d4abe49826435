using GeoSheets.Calculations;
using GeoSheets.Wording;

namespace GeoSheets;

/// <summary>What a checker must know about a method: where it comes from, what it assumes and where it holds.</summary>
/// <param name="title">The method's name.</param>
/// <param name="citations">The works to look it up in, each in full.</param>
/// <param name="assumptions">What the method takes for granted.</param>
/// <param name="range">The inputs for which it holds.</param>
public sealed class Source(Phrase title, IReadOnlyList<string> citations, IReadOnlyList<Phrase> assumptions, Phrase range)
{
    internal Source Renamed(Phrase name) => new(name, citations, assumptions, range);

    internal MethodNote In(Language language) =>
        new(title.In(language), Marked(citations, language), [.. assumptions.Select(assumption => assumption.In(language))], range.In(language));

    /// <summary>The sentences of a citation, each with its full stop.</summary>
    internal static string[] SentencesOf(string citation) => citation.Replace(". ", ".\n", StringComparison.Ordinal).Split('\n');

    /// <summary>A work keeps its own title, but what we remark on it is translated, sentence by sentence.</summary>
    private static IReadOnlyList<string> Marked(IReadOnlyList<string> citations, Language language) => language == Language.English
        ? citations
        : [.. citations.Select(citation => string.Join(' ', SentencesOf(citation).Select(language.Translate))
            .Replace("Source not checked", ((Phrase)"Source not checked").In(language), StringComparison.OrdinalIgnoreCase))];
}
