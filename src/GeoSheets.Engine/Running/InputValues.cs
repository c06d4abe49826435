using GeoSheets.Engine.Parsing;
using GeoSheets.Engine.Programs;
using GeoSheets.Quantities;
using GeoSheets.Units;

namespace GeoSheets.Engine.Running;

/// <summary>The values for a program's holes: those typed in the sheet, but for any that --set replaces.</summary>
internal sealed class InputValues
{
    private readonly ParsedSheet sheet;
    private readonly SheetProgram program;

    public InputValues(ParsedSheet sheet, SheetProgram program, IReadOnlyList<string> settings)
    {
        (this.sheet, this.program) = (sheet, program);
        Values = [.. program.Inputs.Select(input => sheet.Units[input.Span.Unit].LiteralAt(input.Span)?.Value ?? input.Compiled)];
        foreach (var setting in settings) Apply(setting);
    }

    public Datum[] Values { get; }

    /// <summary>The sheet's own value of each hole that was set.</summary>
    public Dictionary<int, Datum> Replaced { get; } = [];

    /// <summary>Whole-number inputs that were set to a fraction. As when they are retyped, their type changes, and so does the code.</summary>
    public List<InputHole> Widened { get; } = [];

    private void Apply(string setting)
    {
        var place = sheet.Start;
        try
        {
            if (setting.Split('=', 2, StringSplitOptions.TrimEntries) is not [{ Length: > 0 } name, var text])
            {
                throw Refusal($"--set '{Spelling.Shorten(setting)}' is not of the form name=value.", "Write --set \"H=12 m\".");
            }

            var hole = program.Inputs.Select(input => input.Name).ToList().IndexOf(name);
            if (hole < 0 && !program.CanRun) return;
            if (hole < 0) throw NotAnInput(name, ref place);
            place = sheet.PlaceOf(program.Inputs[hole].Span);
            if (!Replaced.TryAdd(hole, Values[hole])) throw Refusal($"'{name}' is set twice.", "Remove one of them.");
            Values[hole] = Parse(program.Inputs[hole], Values[hole], text);
        }
        catch (CalculationException refusal)
        {
            sheet.Error(place, refusal);
        }
    }

    private CalculationException NotAnInput(string name, ref Place place)
    {
        var inputs = program.Inputs.Select(input => input.Name).ToList();
        if (program.Sites.FirstOrDefault(site => site.Name == name && site.Variable >= 0) is { } site)
        {
            place = sheet.PlaceOf(site.Span);
            return Refusal($"'{name}' is not an input, so it cannot be set.",
                "An input is a top-level variable with a literal value that is never reassigned.");
        }

        return Refusal(
            $"The sheet has no input '{Spelling.Shorten(name)}'.",
            Spelling.Nearest(name, inputs) is { } near ? (Phrase)$"Did you mean '{near}'?"
            : inputs.Count > 0 ? (Phrase)$"Its inputs are {Spelling.Shorten(string.Join(", ", inputs), 300)}." : default);
    }

    private Datum Parse(InputHole input, Datum old, string text)
    {
        if (input.Kind == LiteralKind.Text) return new TextDatum(text is ['"', .., '"'] ? text[1..^1] : text);
        if (input.Kind == LiteralKind.Flag)
        {
            return bool.TryParse(text, out var flag)
                ? new FlagDatum(flag)
                : throw Refusal($"'{input.Name}' must be true or false, not '{Spelling.Shorten(text)}'.", default);
        }

        var (before, after) = ((NumberDatum)old, ParseNumber(input.Name, text));
        if (after.Unit.Dimension != before.Unit.Dimension)
        {
            Quantity was = Quantity.Of(before.Value, before.Unit.Text), now = Quantity.Of(after.Value, after.Unit.Text);
            throw Refusal($"'{input.Name}' is {was.Kind}, but {now} is {now.Kind}.",
                $"Write --set \"{input.Name}={$"{after.Typed} {before.Unit.Text}".Trim()}\".");
        }

        if (IsOnAnotherScale(before, after))
        {
            var unit = before.Unit.Text;
            var (own, taken) = (Quantity.Of(before.Value, unit), Quantity.Of(after.In(before.Unit).Value, unit));
            throw Refusal($"'{input.Name}' is {own} in the sheet, and '{text}' would make it {taken}.",
                $"Write {$"{after.Typed} {unit}".Trim()} if that is meant, or else {taken}.");
        }

        if (input.Kind != LiteralKind.Quantity && after.Unit.Text.Length > 0) after = NumberDatum.Plain(after.Si).Rounded(15);
        if (input.Kind == LiteralKind.Integer && (after.Si != Math.Floor(after.Si) || Math.Abs(after.Si) > int.MaxValue))
        {
            if (!input.CanWiden) throw Refusal($"'{input.Name}' is declared as a whole number, so it cannot be {after.Typed}.", default);
            Widened.Add(input);
        }

        return after;
    }

    /// <summary>
    /// 80 for 96 %, 40 % for a plain 35, and 25 °C for 20 K have the right dimension, but not the meaning of the sheet's
    /// value. Such a change of scale is taken only where it lands near that value.
    /// </summary>
    private static bool IsOnAnotherScale(NumberDatum before, NumberDatum after)
    {
        static double Distance(double a, double b) => Math.Abs(Math.Log(Math.Abs(a / b)));

        if (before.Unit.Dimension == Dimension.Temperature)
        {
            var mixesReadingAndKelvin = before.Unit.Offset == 0 != (after.Unit.Offset == 0);
            return mixesReadingAndKelvin && Math.Min(before.Si, after.Si) < Temperatures.ColdestInNature;
        }

        var (wasPlain, isPlain) = (before.Unit.Text.Length == 0, after.Unit.Text.Length == 0);
        if (!before.Unit.Dimension.IsNone || wasPlain == isPlain || after.Si == 0) return false;
        return isPlain
            ? Math.Abs(after.Si) >= 1 || !(Distance(after.Si, before.Si) <= Math.Log(3))
            : Math.Abs(before.Si) > 1 && Distance(after.Value, before.Value) < Distance(after.Si, before.Si);
    }

    public static NumberDatum ParseNumber(string name, string text)
    {
        text = text.Replace('−', '-');
        var length = TypedLiteral.NumberLength(text);
        if (length == 0) throw Refusal($"'{name}' needs a number, not '{Spelling.Shorten(text)}'.", "Write --set \"H=12 m\".");
        var unit = text[length..].Trim();
        if (unit is [',' or (>= '0' and <= '9'), ..] and not ['1', '/', ..] or ['.', >= '0' and <= '9', ..])
        {
            throw Refusal($"'{Spelling.Shorten(text)}' can be read in more than one way.",
                "Write the number with a decimal point and without separators: 1250.5");
        }

        if (unit is ['*' or '/' or '+' or '-' or '^', ..] && unit[1..].TrimStart() is [>= '0' and <= '9', ..])
        {
            throw Refusal($"'{name}' needs a number, not the formula '{Spelling.Shorten(text)}'.", "Work the value out, or make it a step of the sheet.");
        }

        var number = TypedLiteral.Number(TypedLiteral.Tidy(text[..length]), UnitParser.Parse(unit.TrimStart('.')));
        return double.IsFinite(number.Si) ? number : throw CalculationException.NotFinite(number.Si);
    }

    private static CalculationException Refusal(Phrase problem, Phrase hint) => new(Codes.Override, problem, hint);
}
