using GeoSheets.Reports.Formulas;

namespace GeoSheets.Reports.Reproducing;

/// <summary>
/// How far the numbers of a fresh run may differ from those that another platform's maths library gave. It is judged from the
/// fresh run alone, so nothing that is written into a report can widen it.
/// </summary>
internal sealed class RoundOff
{
    /// <summary>The measurement behind it is in docs/sign-off.md.</summary>
    public const double Tolerance = 1e-6;

    /// <summary>
    /// A result is lost in its terms if it is within this many of their round-offs, as it is after a search for a
    /// minimum.
    /// </summary>
    private const double Cancelled = 1e9;

    private readonly Calculation calculation;

    /// <summary>The sizes, in their own units, of the results that are zero but for round-off.</summary>
    private readonly List<double> residues = [0];

    public RoundOff(Calculation calculation)
    {
        this.calculation = calculation;
        var checks = calculation.Checks.ToLookup(check => check.Step);
        var zeros = new HashSet<int>();
        foreach (var step in calculation.AllSteps)
        {
            var check = checks[step.Id].FirstOrDefault();
            if ((check?.Demand ?? step.Result) is not NumberDatum result || !IsTiny(result.Value)) continue;
            var inside = step.Workings.SelectMany(working => working.Steps).Select(inner => inner.Id);
            var inherits = step.Uses.Concat(inside).Any(zeros.Contains);
            if (!inherits && !Cancels(step.Formula) && !step.Workings.Any(StraddlesZero)) continue;
            zeros.Add(step.Id);
            residues.AddRange([Math.Abs(result.Value), check?.Utilisation ?? 0]);
        }
    }

    /// <summary>Every number that the page can have rounded, in the unit in which it is shown.</summary>
    private List<double> Unrounded => field ??=
    [
        .. calculation.AllSteps.SelectMany(DataOf).Concat(calculation.InlineValues.Select(inline => inline.Value))
        .SelectMany(NumbersIn),
        .. calculation.Checks.Select(check => check.Utilisation ?? 0),
    ];

    public static bool IsTiny(double value) => Math.Abs(value) <= Tolerance;

    public static bool AreClose(double stored, double fresh) => Math.Abs(stored - fresh) <= Tolerance * Math.Abs(fresh);

    /// <summary>
    /// A permeability of 10⁻⁹ m/s is small, but is no residue. <paramref name="lastPlace"/> is that of a printed
    /// number.
    /// </summary>
    public bool AreBothZero(double stored, double fresh, double lastPlace = 0) =>
        IsTiny(stored) && IsTiny(fresh) && residues.Exists(residue => Math.Abs(residue - Math.Abs(fresh)) <= lastPlace);

    /// <summary>Whether two printed numbers are the two roundings of a result that lies halfway between them.</summary>
    public bool IsTie(double stored, double fresh, double lastPlace)
    {
        // Where more digits are printed than the tolerance covers, any of them may differ.
        if (Math.Abs(stored - fresh) > lastPlace * 1.5 + Tolerance * Math.Abs(fresh)) return false;
        return Unrounded.Exists(number => AreClose(Math.Abs(stored + fresh) / 2, Math.Abs(number)));
    }

    private static bool Cancels(Term? formula)
    {
        if (formula is Comparison comparison) return comparison.Children.Any(Cancels);
        if (formula is not Operation) return false;
        var (value, error) = Evaluator.Evaluate(Substitution.Of(formula, Substitution.Unrounded));
        return Math.Abs(value) < Cancelled * error;
    }

    /// <summary>
    /// A root or a minimum that was looked for on both sides of zero, or the integral of a function with both signs.
    /// </summary>
    private static bool StraddlesZero(Working working)
    {
        var span = working.Trace?.Curve.Select(point => working.Kind == WorkingKind.Integrate ? point.Y : point.X).ToList() ?? [];
        return span.Exists(value => value < 0) && span.Exists(value => value > 0);
    }

    private static IEnumerable<Datum?> DataOf(Step step) =>
    [
        step.Result,
        .. step.Workings.Select(working => working.Passes),
        .. step.Formula?.SelfAndDescendants().Select(term => term.Known) ?? [],
    ];

    private static IEnumerable<double> NumbersIn(Datum? datum) => datum switch
    {
        NumberDatum number => [number.Value],
        ListDatum list => list.Items.SelectMany(NumbersIn),
        MatrixDatum matrix => matrix.Cells.Select(cell => cell.Value),
        RecordDatum record => record.Fields.SelectMany(field => NumbersIn(field.Value)),
        _ => [],
    };
}
