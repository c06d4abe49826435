using System.Collections.Immutable;

namespace GeoSheets.Geotechnics;

/// <summary>
/// Vertical loads on the surface of an elastic half-space, placed in a plan with axes x and y, and the vertical stress that
/// they add below it. A negative load is an unloading, or a hole in a larger load.
/// </summary>
public sealed partial class SurfaceLoad
{
    private const int MaxShapes = 10_000, MaxWorked = 12;

    private static readonly Source HalfSpace = new(
        "Vertical stress under surface loads",
        [
            "Boussinesq, J. (1885). Application des potentiels à l'étude de l'équilibre et du mouvement des solides élastiques. Gauthier-Villars.",
            "Flamant, A. (1892). Sur la répartition des pressions dans un solide rectangulaire chargé transversalement. Comptes Rendus 114.",
            "Steinbrenner, W. (1934). Tafeln zur Setzungsberechnung. Die Strasse 1.",
        ],
        ["The loads are flexible, and the ground is a uniform elastic half-space."],
        "z ≥ 0, but not at the point of action of a concentrated load.");

    private static readonly Source Spreading = new(
        "Load spread at 2 down to 1 across",
        ["FHWA (2002). Geotechnical Engineering Circular No. 6: Shallow Foundations. FHWA-SA-02-054."],
        ["The load is uniform over an area that grows with depth, so the result is a mean, not the peak under the centre."],
        "z ≥ 0.");

    private readonly ImmutableArray<LoadShape> shapes;

    private SurfaceLoad(params ImmutableArray<LoadShape> shapes) =>
        this.shapes = shapes.Length <= MaxShapes ? shapes : throw new CalculationException($"A set of surface loads may hold at most {MaxShapes}.");

    /// <summary>A concentrated force.</summary>
    /// <param name="P">The force.</param>
    /// <param name="x">Its place along x; 0 if left out.</param>
    /// <param name="y">Its place along y; 0 if left out.</param>
    public static SurfaceLoad Point(Quantity P, Quantity x = default, Quantity y = default) =>
        new(new LoadShape.Point(LoadShape.Force.Require(P), Valid.Level.Require(x), Valid.Level.Require(y)));

    /// <summary>An endless line load, parallel to y.</summary>
    /// <param name="p">The force per unit length.</param>
    /// <param name="x">Its place along x; 0 if left out.</param>
    public static SurfaceLoad Line(Quantity p, Quantity x = default) => new(new LoadShape.Line(LoadShape.PerLength.Require(p), Valid.Level.Require(x)));

    /// <summary>An endless strip, parallel to y.</summary>
    /// <param name="q">The pressure.</param>
    /// <param name="B">The width.</param>
    /// <param name="x">The place of its centre line; 0 if left out.</param>
    public static SurfaceLoad Strip(Quantity q, Quantity B, Quantity x = default) =>
        new(new LoadShape.Strip(LoadShape.Pressure.Require(q), Centred(Valid.Level.Require(x), Valid.Length.Require(B))));

    /// <summary>A circle. The stress can be had off its axis too.</summary>
    /// <param name="q">The pressure.</param>
    /// <param name="R">The radius.</param>
    /// <param name="x">The place of its centre along x; 0 if left out.</param>
    /// <param name="y">The place of its centre along y; 0 if left out.</param>
    public static SurfaceLoad Circle(Quantity q, Quantity R, Quantity x = default, Quantity y = default) =>
        new(new LoadShape.Circle(LoadShape.Pressure.Require(q), Valid.Length.Require(R), Valid.Level.Require(x), Valid.Level.Require(y)));

    /// <summary>A rectangle, by its sides and its centre.</summary>
    /// <param name="q">The pressure.</param>
    /// <param name="B">The side along x.</param>
    /// <param name="L">The side along y.</param>
    /// <param name="x">The place of its centre along x; 0 if left out.</param>
    /// <param name="y">The place of its centre along y; 0 if left out.</param>
    public static SurfaceLoad Rectangle(Quantity q, Quantity B, Quantity L, Quantity x = default, Quantity y = default) =>
        new(new LoadShape.Rectangle(LoadShape.Pressure.Require(q), Centred(Valid.Level.Require(x), Valid.Length.Require(B)),
            Centred(Valid.Level.Require(y), Valid.Length.Require(L))));

    /// <summary>A rectangle, by two opposite corners.</summary>
    /// <param name="q">The pressure.</param>
    /// <param name="x1">The x of one corner.</param>
    /// <param name="y1">The y of that corner.</param>
    /// <param name="x2">The x of the opposite corner.</param>
    /// <param name="y2">The y of the opposite corner.</param>
    public static SurfaceLoad Between(Quantity q, Quantity x1, Quantity y1, Quantity x2, Quantity y2)
    {
        (x1, y1, x2, y2) = (Valid.Level.Require(x1), Valid.Level.Require(y1), Valid.Level.Require(x2), Valid.Level.Require(y2));
        if (x1 == x2 || y1 == y2)
        {
            throw new CalculationException($"The corners ({x1}, {y1}) and ({x2}, {y2}) enclose no area: they must differ in both x and y.");
        }

        return new(new LoadShape.Rectangle(LoadShape.Pressure.Require(q), Ordered(x1, x2), Ordered(y1, y2)));
    }

    /// <summary>A load so wide that it reaches every depth undiminished, such as a general fill.</summary>
    /// <param name="q">The pressure.</param>
    public static SurfaceLoad Wide(Quantity q) => new(new LoadShape.Wide(LoadShape.Pressure.Require(q)));

    /// <summary>Several loads that act together. Where they overlap they add.</summary>
    /// <param name="loads">The loads.</param>
    public static SurfaceLoad Together(params IEnumerable<SurfaceLoad> loads) =>
        new([.. GivenLists.Read(loads, nameof(loads), MaxShapes).SelectMany(load => load.shapes).Take(MaxShapes + 1)]);

    /// <summary>The mean stress that a footing adds at a depth, by the rule of thumb that its load spreads at 2 down to 1 across.</summary>
    /// <param name="q">The pressure under the footing.</param>
    /// <param name="z">The depth below its base.</param>
    /// <param name="B">Its width.</param>
    /// <param name="L">Its length; a strip if left out.</param>
    public static Quantity TwoToOne(Quantity q, Quantity z, Quantity B, Quantity? L = null)
    {
        using var m = Method.Begin(Spreading);
        (q, z, B) = (m.Given("q", q, LoadShape.Pressure), m.Given("z", z, Valid.Depth), m.Given("B", B, Valid.Length));
        if (L is not { } length) return m.Step("Δσ_z", q * (B / (B + z)));
        length = m.Given("L", length, Valid.Length, nameof(L));
        return m.Step("Δσ_z", q * (B * length / ((B + z) * (length + z))));
    }

    /// <summary>The vertical stress that the loads add at a point.</summary>
    /// <param name="z">The depth below the loaded surface.</param>
    /// <param name="x">The place of the point along x; 0 if left out.</param>
    /// <param name="y">The place of the point along y; 0 if left out.</param>
    public Quantity StressAt(Quantity z, Quantity x = default, Quantity y = default)
    {
        using var m = Method.Begin(HalfSpace);
        z = m.Given("z", z, Valid.Depth);
        x = Valid.Level.Require(x).Si == 0 ? z.WithSi(0) : m.Given("x", x, Valid.Level);
        y = Valid.Level.Require(y).Si == 0 ? z.WithSi(0) : m.Given("y", y, Valid.Level);
        if (shapes.Length == 1) return m.Step("Δσ_z", shapes[0].Stress(m, x, y, z), "Added vertical stress");
        if (m.IsRecording && shapes.Length <= MaxWorked)
        {
            return m.Step("Δσ_z", Sum([.. shapes.Select((shape, i) => m.Step($"Δσ_{i + 1}", shape.Stress(m, x, y, z), $"From load {i + 1}"))]),
                "Added vertical stress");
        }

        Quantity total;
        using (Method.Quiet()) total = Added(z, x, y);
        if (m.IsRecording) m.Show(shapes.Select((shape, i) => new { n = i + 1, Deltasigma_z = shape.Stress(default, x, y, z) }), "The part of each load");
        return m.Step("Δσ_z", total, "Added vertical stress");
    }

    /// <summary>The stress without its working, for checked lengths.</summary>
    internal Quantity Added(Quantity z, Quantity x, Quantity y)
    {
        var total = shapes[0].Stress(default, x, y, z);
        for (var i = 1; i < shapes.Length; i++) total += shapes[i].Stress(default, x, y, z);
        return total;
    }

    internal bool IsConcentratedAt(Quantity x, Quantity y) => shapes.Any(shape => shape.ActsAt(x, y));

    private static LoadExtent Centred(Quantity centre, Quantity side) => side.Si > 1e-12 * Math.Abs(centre.Si)
        ? new(centre, side, isCentred: true)
        : throw new CalculationException($"A side of {side} is lost in round-off at {centre} from the origin.");

    private static LoadExtent Ordered(Quantity a, Quantity b) => a < b ? new(a, b, isCentred: false) : new(b, a, isCentred: false);
}
