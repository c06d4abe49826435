namespace GeoSheets.Data.Values;

internal enum TableOption { DecimalMark, Separator, Worksheet, HeaderRow }

/// <summary>Whether some cells count. A bound that is kept counts at its limit.</summary>
internal enum Choice { Unsaid, Keep, Skip }

/// <summary>What the user says about a file, where the file itself leaves it open.</summary>
internal sealed record TableOptions
{
    public static readonly TableOptions None = new();

    /// <summary>0 to find it out.</summary>
    public char DecimalMark { get; init; }

    /// <summary>0 to find it out; a space stands for any run of blanks.</summary>
    public char Separator { get; init; }
    public string? Worksheet { get; init; }

    /// <summary>Counted from 1; 0 to find it out.</summary>
    public int HeaderRow { get; init; }

    /// <summary>Headings for a file that has none.</summary>
    public IReadOnlyList<string>? Headings { get; init; }
    public DateOrder? Dates { get; init; }

    /// <summary>The marks for a missing value.</summary>
    public ValueList? Missing { get; init; }

    /// <summary>The numbers that only look like such marks.</summary>
    public ValueList? Real { get; init; }
    public Choice Bounds { get; init; }
    public Choice Hidden { get; init; }
    public Choice Struck { get; init; }

    /// <summary>True when the options come from the command line, so that hints name its flags.</summary>
    public bool AreFlags { get; init; }

    /// <summary>True for a record, whose columns need no names.</summary>
    public bool MayLackHeader { get; init; }

    public static char DecimalMarkOf(string? text) => text switch
    {
        null => '\0',
        "." or "," => text[0],
        _ => throw new CalculationException($"The decimal mark is '.' or ',', not '{text}'."),
    };

    public static char SeparatorOf(string? text) => text switch
    {
        null => '\0',
        "tab" or "\\t" => '\t',
        "blank" => ' ',
        ['\t' or (>= ' ' and <= '~' and not '"')] => text[0],
        _ => throw new CalculationException($"The separator is one character, or 'tab' or 'blank', not '{text}'."),
    };

    public static DateOrder? DatesOf(string? text) => text?.ToLowerInvariant() switch
    {
        null => null,
        "dmy" => DateOrder.DayFirst,
        "mdy" => DateOrder.MonthFirst,
        _ => throw new CalculationException($"The order of dates is 'dmy' or 'mdy', not '{text}'."),
    };

    /// <summary>What the sheet says about its values, which every reader takes.</summary>
    public static TableOptions ForValues(string? missing, string? real, string? bounds) =>
        new() { Missing = ValueList.Of(missing), Real = ValueList.Of(real), Bounds = ChoiceOf(bounds, nameof(bounds), keep: "limit") };

    public static Choice ChoiceOf(string? text, string option, string keep = "keep") => text?.Trim().ToLowerInvariant() switch
    {
        null => Choice.Unsaid,
        "skip" => Choice.Skip,
        var word when word == keep => Choice.Keep,
        _ => throw new CalculationException($"The option {option} is '{keep}' or 'skip', not '{text}'."),
    };

    /// <summary>
    /// A reader's name with the options that were given. An excerpt stores it, so its spelling must never change.
    /// </summary>
    public string Call(string reader, params (string Name, object? Value)[] others)
    {
        static object? Unless<T>(T value, T usual) => Equals(value, usual) ? null : value;
        static string? Word(Choice choice, string keep) => choice switch { Choice.Keep => keep, Choice.Skip => "skip", _ => null };
        (string Name, object? Value)[] all =
        [
            ("worksheet", Worksheet), ("separator", Unless(Separator, '\0')), ("decimalMark", Unless(DecimalMark, '\0')),
            ("headerRow", Unless(HeaderRow, 0)), ("headings", Headings is null ? null : string.Join(" | ", Headings)),
            ("dates", Dates is null ? null : Dates == DateOrder.DayFirst ? "dmy" : "mdy"), ("missing", Missing), ("real", Real),
            ("bounds", Word(Bounds, "limit")), ("hidden", Word(Hidden, "keep")), ("struck", Word(Struck, "keep")), .. others,
        ];
        var given = all.Where(option => option.Value is not null)
            .Select(option => FormattableString.Invariant($"{option.Name}: {option.Value}"));
        return $"{reader}({string.Join(", ", given)})";
    }

    public Choice ChoiceFor(Doubt mark) => mark == Doubt.Hidden ? Hidden : Struck;

    public bool IsVoid(ReadOnlySpan<char> cell) => Missing?.Contains(cell) == true;

    /// <summary>Has the report say what the sheet chose for the values of a file.</summary>
    public void Report(string file)
    {
        if (Missing is not null) DataNotes.Note($"{file}: '{Missing}' marks a missing value.");
        if (Real is not null) DataNotes.Note($"{file}: '{Real}' is a real value, not a mark for a missing one.");
        if (Bounds == Choice.Keep) DataNotes.Note($"{file}: a bound counts at its limit, so that >50 is 50.");
        if (Bounds == Choice.Skip) DataNotes.Note($"{file}: a bound, such as >50, is left out as a missing value.");
    }

    public Phrase Hint(TableOption option) => (option, AreFlags) switch
    {
        (TableOption.DecimalMark, false) => (Phrase)"Say which with decimalMark: \".\" or decimalMark: \",\".",
        (TableOption.DecimalMark, true) => (Phrase)"Say which with --decimal-mark . or --decimal-mark ,",
        (TableOption.Separator, false) => (Phrase)"Say what divides the columns, as in separator: \";\".",
        (TableOption.Separator, true) => (Phrase)"Say what divides the columns with --separator.",
        (TableOption.Worksheet, false) => (Phrase)"Name one, as in worksheet: \"Log\".",
        (TableOption.Worksheet, true) => (Phrase)"Name one with --worksheet.",
        (_, false) when MayLackHeader => (Phrase)"Give its line with headerRow:.",
        (_, false) => (Phrase)"Give its line with headerRow:, or name the columns, as in headings: [\"z (m)\", \"qc (MPa)\"].",
        (_, true) => (Phrase)"Name the columns in the first line, or give their line with --header-row.",
    };
}
