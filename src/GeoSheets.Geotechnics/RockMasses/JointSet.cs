using MathNet.Numerics.LinearAlgebra;
using static GeoSheets.Geotechnics.Orientations;

namespace GeoSheets.Geotechnics;

/// <summary>The mean orientation of a set of joints, and their scatter.</summary>
/// <param name="Count">The number of joints.</param>
/// <param name="Dip">The dip of their mean plane.</param>
/// <param name="DipDirection">Its dip direction.</param>
/// <param name="Concentration">Fisher's constant K, which is larger for a tighter set. Joints that are all parallel have none.</param>
/// <param name="ConfidenceCone">The angle around the mean pole that holds the true mean with 95 % confidence; none for parallel joints, or where no cone would do.</param>
public sealed record JointSet(int Count, Quantity Dip, Quantity DipDirection, Quantity? Concentration, Quantity? ConfidenceCone)
{
    private static readonly Source Fisher = new(
        "Mean orientation of a joint set",
        ["Fisher, R. A. (1953). Dispersion on a sphere. Proc. Royal Society A 217, 295-305. Formulas as in the program mplstereonet."],
        ["A pole is an axis, so steep joints that dip opposite ways belong together.",
            "Each joint counts once, with no correction for the direction of the scanline."],
        "One set, scattered evenly around its mean.");

    private static readonly Limits Cone = Limits.Of("deg").Above(0).AtMost(45);

    /// <summary>The plane whose pole is the resultant of theirs.</summary>
    public RockPlane MeanPlane => new(Dip, DipDirection);

    /// <summary>The mean of joints that belong to one set.</summary>
    /// <param name="planes">The joints.</param>
    public static JointSet Of(IEnumerable<RockPlane> planes)
    {
        using var m = Method.Begin(Fisher);
        return Mean(m, LabReadings.Listed(planes, nameof(planes)).ConvertAll(plane => plane.Normal));
    }

    /// <summary>The mean of the joints whose poles lie in a window of the stereonet.</summary>
    /// <param name="planes">All the joints of the survey.</param>
    /// <param name="centre">The plane whose pole is the centre of the window.</param>
    /// <param name="within">The angle from the centre to the window's edge, up to 45°.</param>
    public static JointSet Near(IEnumerable<RockPlane> planes, RockPlane centre, Quantity within)
    {
        using var m = Method.Begin(Fisher);
        centre.Named(m, "c");
        var angle = m.Given("θ_c", within, Cone).Si;
        var poles = LabReadings.Listed(planes, nameof(planes)).Select(plane => plane.Normal)
            .Where(pole => pole.AngleTo(centre.Normal) <= angle + Tie).ToList();
        return poles.Count > 0
            ? Mean(m, poles)
            : throw new CalculationException($"No pole lies within {within} of the centre.", "Look at the stereonet, and move or widen the window.");
    }

    private static JointSet Mean(Method m, List<Direction3> poles)
    {
        // The axis of the cluster tells which end of each pole to add, whatever the order of the readings.
        var rows = Matrix<double>.Build.DenseOfRowArrays(poles.Select(pole => new[] { pole.North, pole.East, pole.Down }));
        var main = rows.TransposeThisAndMultiply(rows).Evd(Symmetricity.Symmetric).EigenVectors.Column(2);
        var axis = new Direction3(main[0], main[1], main[2]);
        var sum = poles.Aggregate(default(Direction3), (total, pole) => total + (pole.Dot(axis) < 0 ? -1 : 1) * pole);
        if (sum.Down < 0) sum = -1 * sum;
        var widest = poles.Max(pole => pole.AngleTo(sum));
        if (widest > Math.PI / 4 - Tie)
        {
            Method.Warn($"A pole lies {Degrees(widest)} from the mean, so these joints may be more than one set.",
                "Look at the stereonet, and take each set with JointSet.Near.");
        }

        var n = m.Step("N", poles.Count, "Number of joints");
        var (north, east, down) = (m.Step("r_N", sum.North, "The sum of the unit poles: north, east and down"),
            m.Step("r_E", sum.East), m.Step("r_D", sum.Down));
        var r = m.Step("R", Sqrt(Pow(north, 2) + Pow(east, 2) + Pow(down, 2)));
        var mean = RockPlane.Across(sum);
        var (dip, direction) = (m.Step("ψ_m", mean.Dip, "Dip of the plane normal to that sum"), m.Step("α_m", mean.DipDirection, "Its dip direction"));
        if (n.Si - r.Si < 1e-11 * n.Si) return new JointSet(poles.Count, dip, direction, null, null);

        // N and R agree in their first digits, so a checker needs their difference in full.
        var shortfall = m.Step("ΔR", n.Si - r.Si, "N less R");
        var cosine = 1 - shortfall / r * (Pow(20, 1 / (n - 1)) - 1);
        return new JointSet(poles.Count, dip, direction, m.Step("K", (n - 1) / shortfall, "Fisher's constant"),
            cosine > 0 ? m.Step("α_95", Acos(cosine), "Cone of 95 % confidence") : (Quantity?)null);
    }
}
