using GeoSheets.Codecs;
using GeoSheets.Quantities;

namespace GeoSheets.Reports;

/// <summary>Calculations of a few typical steps. Writing them while the worker runs the real one takes the first-use cost off the real report.</summary>
internal static class Rehearsal
{
    private static readonly NumberDatum Length = NumberDatum.Of(Quantity.Of(1.5, "m"));
    private static readonly Variable Height = new("H_1", Length, 1);
    private static readonly Step Input = new(StepKind.Input, Height.Name, new Literal(Length), Length) { Id = 1 };

    /// <summary>Rehearsing slows the worker a little, so the words of the sheet decide what is worth it. A wrong guess costs only time.</summary>
    public static void Play(string sheet, Action<Calculation> write)
    {
        bool Has(string word) => sheet.Contains(word, StringComparison.Ordinal);
        write(Codec.Read<Calculation>(Codec.Write(Arithmetic(), CalculationCodec.Calculation), CalculationCodec.Calculation));
        if (Has("Plot")) write(Chart());
        if (Has("Check(")) write(Check());
        if (Has(" = Solve(")) write(Solver());
        if (Has("Show(")) write(Method());
        if (Has("Draw")) write(Drawing());
    }

    private static Calculation Arithmetic()
    {
        var root = new Operation(Op.Sqrt, [new Literal(NumberDatum.Plain(4, "4"))]);
        var formula = new Operation(Op.Divide, [new Operation(Op.Multiply, [Height, root]), new Literal(NumberDatum.Plain(2, "2"))]);
        return Of(new Step(StepKind.Formula, "gamma", new Operation(Op.Subtract, [new Operation(Op.Add, [formula, Height]), Height]), Length));
    }

    private static Calculation Check()
    {
        var step = new Step(StepKind.Check, "a", new Comparison(Op.LessOrEqual, Height, Height, Length, Length, new FlagDatum(true)), new FlagDatum(true));
        Prose[] words = [new(ProseKind.Text, "a"), new(ProseKind.Value)];
        return Of(step) with
        {
            Front = new FrontMatter { Title = "a", Job = "a" },
            Document = new(ProseKind.Document) { Children = [new(ProseKind.Heading, "", 2) { Children = words }, new(ProseKind.Block)] },
            InlineValues = [new InlineValue(Height.Name, Length, [1])],
            Checks = [new CheckResult("a", CheckStatus.Pass, step.Place, 2, Length, Length, 1)],
            Basis = new DesignBasis([], ["a"], ["a"]),
        };
    }

    private static Calculation Solver()
    {
        TracePoint[] points = [new(0, -1), new(1.4, -0.1), new(1.6, 0.1), new(3, 1)];
        var working = new Working(WorkingKind.Solve, "", []) { Trace = new SolverTrace(Length, Length, points, points) };
        return Of(new Step(StepKind.Formula, "d", new Binder(Op.Solve, "d", Height, [Height, Height], null, Length), Length) { Workings = [working] });
    }

    private static Calculation Method()
    {
        var (note, result) = (new MethodNote("a", ["a"], ["a"], "a"), new RecordDatum("A", [new NamedDatum("Depth", Length)]));
        var call = new Call("A.B", [new Argument("H", true, Height), new Argument("z", true, new Literal(Length))], result, 0, IsLibrary: true);
        var working = new Working(WorkingKind.Method, "a", [Input with { Kind = StepKind.Given, Id = 3 }]) { Method = note };
        return Of(new Step(StepKind.Formula, "a", call, result) { Workings = [working] }) with { Basis = new DesignBasis([note], [], []) };
    }

    private static Calculation Drawing()
    {
        TracePoint[] points = [new(0, 0), new(1, 0), new(1, 1)];
        Shape[] shapes =
        [
            new(ShapeKind.Area, points, "Clay") { Hatch = Hatch.Clay }, new(ShapeKind.Solid, points, ""),
            new(ShapeKind.Diagram, points, "") { Values = [Length, Length, Length] }, new(ShapeKind.Dimension, points, "H") { Values = [Length] },
        ];
        return Of(new Step(StepKind.Shown, "", null, new DrawingFigure(shapes, Length.Unit)));
    }

    private static Calculation Chart()
    {
        var axis = new Axis("x", Length.Unit, IsLog: false, IsReversed: false);
        return Of(new Step(StepKind.Shown, "", null, new PlotFigure(axis, axis, [new Series(SeriesKind.Line, "a", [new(0, 0), new(1, 1)], [])])));
    }

    private static Calculation Of(Step step) => new("a", new FrontMatter())
    {
        Document = new Prose(ProseKind.Document) { Children = [new Prose(ProseKind.Block)] },
        Blocks = [new Block(BlockMode.Normal, "", 1, [Input, step with { Id = 2, Uses = [1] }], "")],
        Values = [new NamedDatum(Height.Name, Length)],
        Files = [new UsedFile("a", FileRole.Sheet, "", [0])],
    };
}
