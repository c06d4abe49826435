using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace GeoSheets.Tests.Support;

/// <summary>
/// The checker's pocket calculator. It reads printed text, has its own table of units, and shares no code with the product.
/// </summary>
internal sealed partial class Calculator(string text)
{
    private const double Lbf = 4.4482216152605;

    private static readonly Dictionary<string, double> Names = new (string Names, double Factor)[]
    {
        ("m s N Pa rad kg K", 1), ("mm mrad", 1e-3), ("cm %", 1e-2), ("km kN kPa t", 1e3), ("MN MPa", 1e6), ("GPa", 1e9),
            ("deg", Math.PI / 180), ("pi", Math.PI),
        ("ft", 0.3048), ("in", 0.0254), ("lbf", Lbf), ("kip", 1e3 * Lbf), ("psf", 47.880258980335843), ("psi", 6894.7572931683613), ("pcf", 157.08746384624618),
        ("tf", 9806.65), ("kgf g0", 9.80665), ("daN", 10), ("h", 3600), ("day", 86400), ("year", 31557600), ("lb", 0.45359237),
    }.SelectMany(row => row.Names.Split(' ').Select(name => (name, row.Factor))).ToDictionary();

    private readonly Queue<string> tokens = new(Token().Matches(text).Select(match => match.Value));

    /// <summary>The value in SI, or null for text that is not plain arithmetic.</summary>
    public static double? Evaluate(string text) => Read(text) is { IsMatrix: false } value ? value.Single : null;

    /// <summary>
    /// Asserts that a step's numbers give its result to within 2 in the last digit. False if they are not arithmetic.
    /// </summary>
    public static bool Recomputes(JsonElement step, int digits = 4)
    {
        var (numbers, result) = (step.GetProperty("substitution").GetString(), step.GetProperty("result").GetString());
        if (Symbol().IsMatch(numbers) || Read(numbers) is not { } values) return false;
        if (!values.IsMatrix) return Gives(numbers, values.Single, result, digits);

        var cells = result.Split([", ", "[", "]"], StringSplitOptions.RemoveEmptyEntries);
        Assert.Equal(values.All.Count(), cells.Length);
        return values.All.Zip(cells, (value, cell) => Gives(numbers, value, cell, digits)).ToList().TrueForAll(holds => holds);
    }

    private static Numbers Read(string text)
    {
        var calculator = new Calculator(text);
        try
        {
            return calculator.Sum() is var value && calculator.tokens.Count == 0 ? value : null;
        }
        catch (FormatException)
        {
            return null;
        }
    }

    private static bool Gives(string numbers, double value, string result, int digits)
    {
        if (Printed().Match(result) is not { Success: true } parts) return false;
        if (Evaluate("1" + parts.Groups["unit"].Value) is not { } unit) return false;

        // Trailing zeros are not printed, but they count: 60 stands for 60.00.
        var printed = double.Parse(parts.Groups["number"].Value, CultureInfo.InvariantCulture);
        var lastDigit = printed == 0 ? 1 : Math.Pow(10, Math.Floor(Math.Log10(Math.Abs(printed))) + 1 - digits);
        if (!parts.Groups["number"].Value.Contains('e')) lastDigit = Math.Min(lastDigit, 1);
        Assert.True(Math.Abs(value / unit - printed) <= 2 * lastDigit, $"{numbers} gives {value / unit}, but {result} is printed.");
        return true;
    }

    private bool Take(string token) => tokens.TryPeek(out var next) && next == token && tokens.Dequeue() is not null;

    private Numbers Sum()
    {
        var value = Product();
        while (true)
        {
            if (Take("+")) value += Product();
            else if (Take("-")) value -= Product();
            else return value;
        }
    }

    private Numbers Product()
    {
        var value = Signed();
        while (true)
        {
            if (Take("*") || (tokens.TryPeek(out var next) && Names.ContainsKey(next))) value *= Signed();
            else if (Take("/")) value /= Signed();
            else return value;
        }
    }

    private Numbers Signed()
    {
        if (Take("-")) return -Signed();
        var value = Atom();
        if (value.IsMatrix && Take("["))
        {
            var indices = Arguments("]").ConvertAll(index => (int)index.Single);
            value = indices is [var row, var column] ? value.Rows[row][column] : value.All.ElementAt(indices[0]);
        }

        return !Take("^") ? value : Take("T") ? value.Transposed() : value.Power(Signed().Single);
    }

    private Numbers Matrix()
    {
        var rows = new List<double[]>();
        do rows.Add(Take("[") ? [.. Arguments("]").Select(cell => cell.Single)] : throw new FormatException());
        while (Take(","));
        return Take("]") ? new Numbers([.. rows]) : throw new FormatException();
    }

    private Numbers Atom()
    {
        if (Take("[")) return Matrix();
        if (Take("(")) return Arguments() is [var inner] ? inner : throw new FormatException();
        if (!tokens.TryDequeue(out var token)) throw new FormatException();
        if (char.IsAsciiDigit(token[0])) return double.Parse(token, CultureInfo.InvariantCulture);
        if (!Take("(")) return Names.TryGetValue(token, out var factor) ? factor : throw new FormatException();

        var arguments = Arguments();
        if (token == "det") return arguments[0].Determinant();
        var x = arguments.SelectMany(argument => argument.All).ToList();
        var step = x.Count > 1 ? x[1] : 1;
        return token switch
        {
            "sqrt" => Math.Sqrt(x[0]),
            "cbrt" => Math.Cbrt(x[0]),
            "abs" => Math.Abs(x[0]),
            "min" => x.Min(),
            "max" => x.Max(),
            "sum" => x.Sum(),
            "mean" => x.Average(),
            "exp" => Math.Exp(x[0]),
            "ln" => Math.Log(x[0]),
            "log10" => Math.Log10(x[0]),
            "sin" => Math.Sin(x[0]),
            "cos" => Math.Cos(x[0]),
            "tan" => Math.Tan(x[0]),
            "asin" => Math.Asin(x[0]),
            "acos" => Math.Acos(x[0]),
            "atan" => Math.Atan(x[0]),
            "atan2" => Math.Atan2(x[0], x[1]),
            "trunc" => Math.Truncate(x[0]),
            "mod" => x[0] % x[1],
            "ceil" => Math.Ceiling(Math.Round(x[0] / step, 11)) * step,
            "floor" => Math.Floor(Math.Round(x[0] / step, 11)) * step,
            _ => throw new FormatException(),
        };
    }

    private List<Numbers> Arguments(string end = ")")
    {
        List<Numbers> values = [Sum()];
        while (Take(",")) values.Add(Sum());
        return Take(end) ? values : throw new FormatException();
    }

    [GeneratedRegex(@"\d+(\.\d+)?(e-?\d+)?|[A-Za-z]\w*|\S")]
    private static partial Regex Token();

    /// <summary>A name where an operand stands, such as that of a large matrix K, is no unit.</summary>
    [GeneratedRegex(@"(^-?|\(|[-+*/] )(?!pi\b)[A-Za-z]\w*(?![\w(])")]
    private static partial Regex Symbol();

    [GeneratedRegex(@"^(?<number>-?\d+(\.\d+)?(e-?\d+)?)(?<unit> .+)?$")]
    private static partial Regex Printed();
}
