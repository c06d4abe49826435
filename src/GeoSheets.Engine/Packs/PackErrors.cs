namespace GeoSheets.Engine.Packs;

/// <summary>What is wrong only when the sheets of a pack are seen together.</summary>
internal static class PackErrors
{
    public static Diagnostic Differs(Calculation user, string used, string name) => At(user, Codes.Use,
        $"'{name}' comes out differently here than in the run of '{used}' itself.",
        "A used sheet must give the same values every time. Look for the clock, random numbers, threads, or a file that changes.");

    public static Diagnostic Changed(Calculation pack, string file) => At(pack, Codes.Pack,
        $"'{file}' changed while the pack ran, so its sheets read different versions.", "Run the pack again.");

    public static Diagnostic NoInput(Calculation pack, string name, List<string> inputs) => At(pack, Codes.Override,
        $"No sheet of the pack has an input '{Spelling.Shorten(name)}'.",
        Spelling.Nearest(name, inputs) is { } near
            ? (Phrase)$"Did you mean '{near}'?"
            : (Phrase)"An input is a top-level variable with a literal value that is never reassigned.");

    private static Diagnostic At(Calculation sheet, string code, Phrase message, Phrase hint)
    {
        var language = sheet.Front.Language;
        return new Diagnostic(Severity.Error, code, new Place(sheet.FileName, 1, 1), message.In(language), hint.In(language), "");
    }
}
