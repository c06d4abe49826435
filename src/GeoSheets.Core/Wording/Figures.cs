namespace GeoSheets.Wording;

/// <summary>A value whose text takes the decimal sign of the phrase that holds it.</summary>
internal interface IWrittenAsNumber;

/// <summary>A number that has been written out, but for the decimal sign of a language.</summary>
internal sealed record Figures(string Text)
{
    /// <summary>The longer units of time are words, not symbols, so they are translated. Null for any other unit.</summary>
    public static Phrase? TimeWord(string unit, bool isOne) => unit switch
    {
        "day" => isOne ? (Phrase)"day" : (Phrase)"days",
        "week" => isOne ? (Phrase)"week" : (Phrase)"weeks",
        "month" => isOne ? (Phrase)"month" : (Phrase)"months",
        "year" => isOne ? (Phrase)"year" : (Phrase)"years",
        _ => default(Phrase?),
    };

    public string In(Language language) =>
        language != Language.English && Text.Split(' ') is [var number, var unit] && TimeWord(unit, number == "1") is { } word
            ? $"{number} {word.In(language)}"
            : Text;
}
