using System.Runtime.CompilerServices;
using GeoSheets.Calculations;
using GeoSheets.Quantities;
using GeoSheets.Tracing;
using GeoSheets.Units;

namespace GeoSheets.Solvers;

/// <summary>A function of quantities as the solvers see it: from SI to SI, muted, and with one dimension throughout.</summary>
internal struct Probe
{
    private readonly Func<Quantity, Quantity> f;
    private readonly Quantity argument;
    private bool sampled;

    public Probe(Func<Quantity, Quantity> f, Quantity from, Quantity to)
    {
        Quantity.RequireComparable(from, to);
        if (!double.IsFinite(to.Si - from.Si)) throw new CalculationException($"The range from {from} to {to} must be finite.");
        this.f = f;
        var unit = (Math.Abs(from.Si) > Math.Abs(to.Si) ? from : to).Hint ?? Unit.Shared(from.Hint, to.Hint);
        argument = from.IsPlainZero ? to : to.IsPlainZero || from.HasOffset ? from : new Quantity(0, from.Dimension, unit);
        (From, To) = (from.Si, to.Si);
    }

    public double From { get; }
    public double To { get; }

    /// <summary>One of the function's values, for its unit.</summary>
    public Quantity Sample { get; private set; }

    public readonly Quantity X(double si) => argument.WithSi(si);

    public readonly Quantity Y(double si) => Sample.WithSi(si);

    /// <summary>The point a fraction i/n of the way, landing exactly on both ends.</summary>
    public readonly double Station(int i, int n) => i == n ? To : From + (To - From) * i / n;

    /// <summary>The function's value, which may be infinite but is never NaN.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double At(double x)
    {
        var y = f(X(x));
        if (!sampled || y.Dimension != Sample.Dimension) Adopt(y);
        return double.IsNaN(y.Si) ? throw Undefined(x) : y.Si;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public double FiniteAt(double x) => At(x) is var y && double.IsFinite(y) ? y : throw Undefined(x);

    /// <summary>Evaluates at the answer with recording on, which is the proof that the report shows.</summary>
    public readonly void Prove(WorkingKind kind, double x, List<TracePoint>? curve, List<TracePoint>? trials)
    {
        if (curve is null)
        {
            // Also when nobody records, so that a function with side effects is called as often either way.
            using (Muting.Begin(isTrial: false)) f(X(x));
            return;
        }

        var recorder = Recorder.Current!;
        var answer = NumberDatum.Of(X(x));
        recorder.Open(new Working(kind, "", []) { Trace = new SolverTrace(answer, NumberDatum.Of(Sample), curve, trials ?? []) });
        try
        {
            if (kind == WorkingKind.Integrate) return;
            var y = f(RunContext.IsTracingMethod ? X(x).WithOrigin(new Literal(answer)) : X(x));
            if (RunContext.IsTracingMethod && y.Origin is Operation)
            {
                recorder.Add(new Step(StepKind.Formula, "", y.Origin, NumberDatum.Of(y)));
            }
        }
        finally
        {
            recorder.Close();
        }
    }

    /// <summary>A list for the report's points, or null when the report will not show them.</summary>
    public static List<TracePoint>? NewTrace() => Recorder.Current is { HasRoomForWorking: true } ? [] : null;

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Adopt(Quantity y)
    {
        if (sampled && !y.IsPlainZero && !Sample.IsPlainZero)
        {
            throw new CalculationException(Codes.UnitMismatch, $"The function gives {Sample.Kind} for some values and {y.Kind} for others.",
                "Give every branch the same unit.");
        }

        if (!sampled || !y.IsPlainZero) Sample = y;
        sampled = true;
    }

    private readonly CalculationException Undefined(double x) => new(
        Codes.NotFinite, $"The function has no finite value at {X(x)}.", "Choose from: and to: so that it has one everywhere between them.");
}
