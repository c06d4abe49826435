using System.Globalization;

namespace GeoSheets.Tests.Engine;

/// <summary>An expression as a sheet would have it, and what plain C# on doubles makes of it, in SI.</summary>
internal sealed record Expression(string Code, double Value, int Binding, bool IsQuantity);

/// <summary>Builds well-dimensioned expressions over force and length, with the fewest brackets that C# needs.</summary>
internal sealed class RandomExpressions(int seed)
{
    private const int Sum = 1, Product = 2, Sign = 3, Atom = 4;

    private static readonly (string Suffix, double Factor, int Force, int Length)[] Units =
    [
        ("", 1, 0, 0), ("", 1, 0, 0), ("m", 1, 0, 1), ("mm", 1e-3, 0, 1), ("ft", 0.3048, 0, 1), ("kN", 1e3, 1, 0),
            ("tf", 9806.65, 1, 0),
        ("kPa", 1e3, 1, -2), ("MPa", 1e6, 1, -2), ("kN_per_m", 1e3, 1, -1), ("kN_per_m3", 1e3, 1, -3),
    ];

    private readonly Random random = new(seed);
    private readonly List<(Expression Leaf, int Force, int Length)> variables = [];

    public List<string> Lines { get; } = [];

    public void AddInputs()
    {
        foreach (var unit in Units.Concat(Units).Concat(Enumerable.Repeat(Units[0], 4)))
        {
            var literal = Literal(unit.Suffix, unit.Factor);
            Declare(random.Next(4) == 0 ? literal with { Code = "-" + literal.Code, Value = -literal.Value } : literal, unit.Force, unit.Length);
        }
    }

    /// <summary>Declares a step, which later ones may use, and returns its name and value.</summary>
    public Expression AddStep()
    {
        var (force, length) = random.Next(2) == 0 ? (0, 0) : Pick(Units) is var unit ? (unit.Force, unit.Length) : default;
        while (true)
        {
            if (Build(force, length, random.Next(1, 5)) is { Binding: < Atom } expression && Math.Abs(expression.Value) is > 1e-9 and < 1e12)
            {
                return Declare(expression, force, length);
            }
        }
    }

    private Expression Declare(Expression value, int force, int length)
    {
        var leaf = value with { Code = $"v_{Lines.Count}", Binding = Atom };
        Lines.Add($"var {leaf.Code} = {value.Code};");
        variables.Add((leaf, force, length));
        return leaf;
    }

    private T Pick<T>(IReadOnlyList<T> items) => items[random.Next(items.Count)];

    private Expression Literal(string suffix, double factor)
    {
        var digits = (random.Next(1, (int)Math.Pow(10, random.Next(1, 7))) / Math.Pow(10, random.Next(0, 5)))
            .ToString("0.0#####", CultureInfo.InvariantCulture);
        return new Expression(suffix == "" ? digits : $"{digits}.{suffix}", double.Parse(digits, CultureInfo.InvariantCulture) * factor, Atom, suffix != "");
    }

    private Expression Build(int force, int length, int depth)
    {
        if (depth == 0) return Leaf(force, length);
        Expression Same() => Build(force, length, random.Next(depth));
        var other = Pick(Units);
        var isPlain = (force, length) == (0, 0);
        return random.Next(isPlain ? 13 : 9) switch
        {
            0 => Joined(Same(), "+", Same(), (a, b) => a + b),
            1 => Joined(Same(), "-", Same(), (a, b) => a - b),

            // A percentage beside any random number would be refused, so it stands only as a factor.
            2 when !isPlain && random.Next(3) == 0 => Infix(Same(), "*", Literal("percent", 0.01), Product, (a, b) => a * b),
            2 or 3 => Infix(Build(force - other.Force, length - other.Length, depth - 1), "*",
                Build(other.Force, other.Length, depth - 1), Product, (a, b) => a * b),
            4 => Infix(Build(force + other.Force, length + other.Length, depth - 1), "/", Build(other.Force, other.Length, depth - 1),
                Product, (a, b) => a / b),
            5 => Same() is var x ? new Expression("-" + Bracketed(x, Atom), -x.Value, Sign, x.IsQuantity) : null,
            6 => Call("Abs", Same(), Math.Abs),
            7 => (Same(), Same()) is var (a, b)
                ? new Expression($"Max({a.Code}, {b.Code})", Math.Max(a.Value, b.Value), Atom, a.IsQuantity || b.IsQuantity)
                : null,
            8 => Call("Sqrt", Call("Abs", Infix(Same(), "*", Same(), Product, (a, b) => a * b), Math.Abs), Math.Sqrt),
            9 or 10 => random.Next(2, 4) is var power ? Call("Pow", Same(), x => power == 2 ? x * x : Math.Pow(x, power), $", {power}") : null,
            11 => Call("Cbrt", Same(), Math.Cbrt),
            _ => random.Next(1, 89) is var degrees ? new Expression($"Tan({degrees}.deg)", Math.Tan(degrees * (Math.PI / 180)), Atom, true) : null,
        };
    }

    private Expression Leaf(int force, int length)
    {
        var known = variables.FindAll(variable => (variable.Force, variable.Length) == (force, length));
        if (known.Count > 0) return (force, length) == (0, 0) && random.Next(4) == 0 ? Literal("", 1) : Pick(known).Leaf;
        return force != 0
            ? Infix(Leaf(force - Math.Sign(force), length), force > 0 ? "*" : "/", Leaf(1, 0), Product, (a, b) => force > 0 ? a * b : a / b)
            : Infix(Leaf(0, length - Math.Sign(length)), length > 0 ? "*" : "/", Leaf(0, 1), Product, (a, b) => length > 0 ? a * b : a / b);
    }

    private Expression Call(string name, Expression x, Func<double, double> f, string more = "") =>
        new($"{(!x.IsQuantity && random.Next(2) == 0 && more != ", 2" ? "Math." : "")}{name}({x.Code}{more})", f(x.Value), Atom, x.IsQuantity);

    private static Expression Infix(Expression a, string sign, Expression b, int binding, Func<double, double, double> f) =>
        new($"{Bracketed(a, binding)} {sign} {Bracketed(b, binding + 1)}", f(a.Value, b.Value), binding, a.IsQuantity || b.IsQuantity);

    /// <summary>A variable may be a percentage, and a bare number beside one rightly gets a warning.</summary>
    private static Expression Joined(Expression a, string sign, Expression b, Func<double, double, double> f)
    {
        static Expression Beside(Expression x, Expression other) =>
            other is { IsQuantity: true, Binding: Atom, Code: ['v', ..] } && x is { Binding: Atom, Code: [>= '0' and <= '9', ..] }
                ? x with { Code = $"Abs({x.Code})" }
                : x;
        return Infix(Beside(a, b), sign, Beside(b, a), Sum, f);
    }

    private static string Bracketed(Expression x, int least) => x.Binding < least ? $"({x.Code})" : x.Code;
}
