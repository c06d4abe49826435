using GeoSheets.Engine.Compilation;
using GeoSheets.Engine.Hosting;
using GeoSheets.Engine.Parsing;
using GeoSheets.Engine.Programs;

namespace GeoSheets.Tests.Engine;

/// <summary>Plain steps run without the compiler, and must give what it gives: every bit, word and diagnostic.</summary>
public class PlainStepTests
{
    private const string Inputs = """
        var n = 3; var k = 0.75; var H = 4.5.m; var t = 250.mm; var h = 12.ft; var w = 35.percent; var phi = 32.deg; // Friction [Report]
        Quantity r = 2.0; double e = 1;

        """;

    private const string CompiledValues = """
        var count = "four".Length; var root = Math.Sqrt(2.0); var Ka = Rankine.Ka(30.deg); var T = 5.degC; var run = 0.5; run += 1;
        var single = 0.1f; var big = 3_000_000_000; Quantity? maybe = 2.0; const double fixedValue = 7;

        """;

    private static readonly int Rounds = Mutations.Count / 4;

    private static readonly string[] Numbers =
        ["n", "k", "k", "w", "r", "e", "2", "0", "-3", "0.0", "-0.0", "1.50", "1e3", "1e308", "0x10", "Pi", "10.percent", "H / t", "(h / H)", "Sin(phi)"];

    private static readonly string[] Others = ["H", "t", "h", "phi", "2.m", "-5.cm", "30.deg", "5.degC", "1.5f", "2L", "missing"];
    private static readonly string[] Compiled = ["count", "root", "Ka"], OddlyCompiled = ["T", "run", "single", "big", "maybe", "fixedValue"];

    private static readonly string[] Functions = ["Sqrt", "Cbrt", "Abs", "Exp", "Ln", "Log10", "Sin", "Cos", "Tan", "Cot", "Asin", "Acos", "Atan", "Floor"];

    [Theory]
    [InlineData(1, false)]
    [InlineData(2, true)]
    public void Random_arithmetic_good_or_bad_gives_what_the_compiler_gives(int seed, bool hasCode)
    {
        var (random, sound) = (new Random(seed), 0);
        for (var round = 0; round < Rounds; round++)
        {
            string Type() => random.Next(10) switch { 0 => "Quantity", 1 => "double", _ => "var" };
            var (first, second) = (Formula(random, 3, hasCode), Formula(random, 1, hasCode));
            var shown = random.Next(12) == 0 ? $"({first}).In(\"{Pick(random, ["%", "%", "mm"])}\")" : first;
            var use = hasCode ? Pick(random, ["", "Check(y > k, \"Sign\");", "var z = new[] { x }.Length * y;", "var z = x * 2 * Ka;"]) : "";
            var sheet = Agreed($"{Inputs}{(hasCode ? CompiledValues : "")}{Type()} x = {shown}; // First\nvar y = x * ({second});\n{use}");
            if (sheet.Status != "error") sound++;
        }

        Assert.InRange(sound, Rounds / 4, Rounds - 1);
    }

    [Fact]
    public void Every_suffix_has_the_same_value_and_unit()
    {
        var lines = UnitSuffixes.Names.Where(name => !name.StartsWith("deg", StringComparison.Ordinal) || name == "deg")
            .Select((name, i) => $"var a_{i} = 0.7.{name}; var b_{i} = a_{i} - -1.3.{name};");

        Assert.Equal("", Agreed(string.Join('\n', lines)).Problems);
    }

    [Theory]
    [InlineData("var a = 2.m; var b = 3 * a; a = 1.m; var c = a + b;")]
    [InlineData("var a = 2.m; void Reset() => a = 0.m; Reset(); var b = 3 * a;")]
    [InlineData("var a = 2.0; static void Double(this ref double x) => x *= 2; a.Double(); var b = 3 * a;")]
    [InlineData("var a = 2.0; var b = 1.0; (a, b) = (b, a); var c = a / b;")]
    [InlineData("var a = 9.0; double Sqrt(double x) => x; var b = Sqrt(a);")]
    [InlineData("var a = 2.m; var Pi = 3.0; var b = Pi * a;")]
    [InlineData("var a = 2.m; var b = Pi * a; var pi = 3.0;")]
    [InlineData("var a = Pi / 4; var b = a.deg;")]
    [InlineData("double a = Math.Atan(0.5); var b = 2 * a; var c = b.deg;")]
    [InlineData("double a = Pi / 4; var b = a; var c = b.deg;")]
    [InlineData("var a = 2.0; var k = 1.5; var c = a * k; System.Runtime.CompilerServices.Unsafe.AsRef(in c) = 5; var b = 3 * c;")]
    [InlineData("var a = 2.m; await System.Threading.Tasks.Task.Delay(20).ConfigureAwait(false); var b = 2 * a;")]
    [InlineData("var a = 2.m; var Zc = 2 * a; var Z_c = 3 * a;")]
    [InlineData("var a = 2.m; var Zc = 2 * a; foreach (var Z_c in new[] { 1 }) Show(Z_c);")]
    [InlineData("var a = 2.m; var b = 2 * a; var b = 3 * a;")]
    [InlineData("var b = 2 * a; var a = 2.m;")]
    [InlineData("Quantity F() => b; var c = F(); var a = 2.m; var b = 2 * a;")]
    [InlineData("Quantity F() => d; var a = 2.m; var b = 2 * a; var d = b + a; var c = F();")]
    [InlineData("var a = 2.m; var b = Max(a, 10,5.m);")]
    [InlineData("var w = 52.percent; var I_p = 0.73 * (w - 20);")]
    [InlineData("var a = 2.m; var b = 2 * a; var c = (a + b) / a - (a + 1.kPa) / a; Check(c > 0, \"Never\");")]
    [InlineData("var a = 2.m; var text = \"b\"; var b = 2 * a; // Of b\nvar name = nameof(b);")]
    [InlineData("var i = 0; var a = 2.m; again: i++; var b = 2 * a; if (i < 2) goto again;")]
    [InlineData("var a = 2.m;\n#if NEVER\nvar b = a;\n#else\nvar b = 2 * a;\n#endif\nvar c = a + b;")]
    [InlineData("var @class = 2.m; var b = 2 * @class; var @int = b / 3; @int")]
    public void Code_that_gives_plain_syntax_another_meaning_is_respected(string code) => Agreed(code);

    [Theory]
    [InlineData("n=2.5")]
    [InlineData("H=7 ft", "k=35%", "r=0.1")]
    [InlineData("x=1")]
    public void Overrides_act_alike(params string[] settings) => Agreed(Inputs + "var x = n * k * H / r;", settings);

    [Fact]
    public void The_compiler_sees_only_what_is_not_plain()
    {
        const string Plain = "var H = 3.m; var K = 0.5; var thrust = K * Pow(H, 2) / 2; var moment = (thrust * H / 3).In(\"m^3\");";
        static bool Holds(SheetProgram program, string name) => program.Assembly.AsSpan().IndexOf(System.Text.Encoding.UTF8.GetBytes(name)) >= 0;

        Assert.True(Compile(Sheet.Fenced(Plain)) is { IsPlain: true, Assembly: [] });
        var mixed = Compile(Sheet.Fenced(Plain + "var Ka = Rankine.Ka(30.deg); var active = Ka * thrust; Check(moment > 0, \"Sign\");"));
        Assert.Equal((false, false, true), (Holds(mixed, "thrust"), Holds(mixed, "active"), Holds(mixed, "moment")));
        Assert.True(Holds(Compile(WholeCompilation.Forced(Sheet.Fenced(Plain))), "thrust"));
    }

    private static SheetProgram Compile(string text)
    {
        using var scratch = new Scratch();
        var sheet = new ParsedSheet(scratch.Write("sheet.geosheet", text));
        new SheetParser(sheet).Parse();
        return SheetCompiler.Compile(sheet.Units, [], sheet.Front.Language, cache: null);
    }

    private static Sheet Agreed(string code, params string[] settings)
    {
        using var scratch = new Scratch();
        var request = new RunRequest(scratch.Write("sheet.geosheet", Sheet.Fenced(code))) { Settings = settings };
        var sheet = Sheet.Run(request);
        var difference = Record.Exception(() => WholeCompilation.Agrees(sheet, request));
        Assert.True(difference is null, $"{code}\n{difference?.Message}");
        return sheet;
    }

    private static string Pick(Random random, string[] items) => items[random.Next(items.Length)];

    private static string Formula(Random random, int depth, bool hasCode)
    {
        string Part() => Formula(random, random.Next(depth), hasCode);
        if (depth == 0) return Pick(random, random.Next(20) switch { 0 => Others, 1 when hasCode => OddlyCompiled, < 8 when hasCode => Compiled, _ => Numbers });
        return random.Next(10) switch
        {
            < 4 => $"{Part()} {Pick(random, ["+", "-", "*", "/", "*", "/"])} {Part()}",
            4 => $"({Part()} {Pick(random, ["+", "-", "%"])} {Part()})",
            5 => $"{Pick(random, ["-", "+"])}({Part()})",
            6 => $"{Pick(random, ["Pow", "Min", "Max", "Atan2"])}({Part()}, {Part()})",
            7 => $"Max({Part()},{Part()}, {Part()})",
            _ => $"{Pick(random, Functions)}({Part()})",
        };
    }
}
