namespace GeoSheets.Wording;

/// <summary>The language of a report: its words and its way of writing numbers.</summary>
internal sealed class Language
{
    public static readonly Language English = new("en", decimalComma: false);
    public static readonly Language Italian = new("it", decimalComma: true);

    private readonly bool decimalComma;

    private Language(string code, bool decimalComma)
    {
        Code = code;
        this.decimalComma = decimalComma;
    }

    public string Code { get; }

    /// <summary>What stands between arguments: a comma cannot where it is the decimal sign.</summary>
    public string ListSeparator => decimalComma ? ";" : ",";

    public static Language? Find(string code) => code switch { "en" => English, "it" => Italian, _ => null };

    public string Translate(string pattern) => this == English ? pattern : Translations.Find(Code, pattern) ?? pattern;

    /// <summary>Gives a number in calculator notation this language's decimal sign.</summary>
    public string Number(string text) => decimalComma ? text.Replace('.', ',') : text;
}
