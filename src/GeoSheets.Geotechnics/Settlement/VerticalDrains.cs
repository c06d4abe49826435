namespace GeoSheets.Geotechnics;

/// <summary>The pattern of vertical drains in plan.</summary>
public enum DrainGrid
{
    /// <summary>At the corners of squares.</summary>
    SquareGrid = 1,

    /// <summary>At the corners of equilateral triangles.</summary>
    TriangularGrid,
}

/// <summary>
/// A grid of vertical drains. Without their smear and their well resistance its times are optimistic, which is warned
/// of.
/// </summary>
public sealed record VerticalDrains
{
    private static readonly Source Barron = new(
        "Vertical drains, equal strain",
        [
            "Barron, R. A. (1948). Consolidation of fine-grained soils by drain wells. Transactions ASCE 113.",
            "Carrillo, N. (1942). Simple two and three dimensional cases in the theory of consolidation of soils. J. Mathematics and Physics 21.",
            "Hansbo, S. (1979). Consolidation of clay by band-shaped prefabricated drains. Ground Engineering 12(5).",
            "Hansbo, S. (1981). Consolidation of fine-grained soils by prefabricated drains. Proc. 10th ICSMFE, vol. 3. Checked as others quote it.",
        ],
        [
            "The drains pass through the whole layer, and the load is applied at once.",
            "Smeared soil has one permeability, and compresses as the rest does.",
        ],
        "n > 1: the cell is wider than the drain.");

    /// <summary>Nearer to n = 1, F is the difference of two almost equal numbers and has no digits left.</summary>
    private const double Tightest = 1.001;

    /// <summary>A grid of drains.</summary>
    /// <param name="spacing">The distance between neighbouring drains.</param>
    /// <param name="dw">The diameter of a drain; for a band, from <see cref="BandDiameter"/>.</param>
    /// <param name="grid">Their pattern.</param>
    /// <param name="ds">The diameter of the soil that is smeared when a drain is installed.</param>
    /// <param name="khOverKs">The horizontal permeability of the soil over that of the smeared soil.</param>
    /// <param name="qw">The discharge capacity of a drain.</param>
    /// <param name="kh">The horizontal permeability of the soil, for well resistance.</param>
    /// <param name="l">The longest way along a drain to an open end: its length, or half of it if both ends drain.</param>
    public VerticalDrains(Quantity spacing, Quantity dw, DrainGrid grid,
        Quantity? ds = null, Quantity? khOverKs = null, Quantity? qw = null, Quantity? kh = null, Quantity? l = null)
    {
        using var m = Method.Begin(Barron);
        (Spacing, dw) = (m.Given("s", spacing, Valid.Length), m.Given("d_w", dw, Valid.Length));
        CellRadius = m.Step("R", Radius(Spacing, grid), "Radius of the circle with the area that one drain serves");
        n = m.Step("n", 2 * CellRadius / dw);
        if (n.Si < Tightest)
        {
            throw new CalculationException(
                $"spacing = {spacing} and dw = {dw} give n = {n}, but it must be at least {Tightest}: the drains leave no soil between them.");
        }

        var losses = new DrainLosses(m, dw, ds, khOverKs, qw, kh, l);
        if (losses.SmearSize > n)
        {
            throw new CalculationException(
                $"ds = {ds}, but it must be at most the diameter that one drain serves, {2 * CellRadius}.");
        }

        F = losses.Factor(m, n);
        losses.WarnOfOmissions();
    }

    /// <summary>The distance between neighbouring drains.</summary>
    public Quantity Spacing { get; }

    /// <summary>The radius of the cylinder of soil that one drain serves.</summary>
    public Quantity CellRadius { get; }

    /// <summary>The diameter of that cylinder over the drain's.</summary>
    public Quantity n { get; }

    /// <summary>Barron's factor F(n), with Hansbo's terms for smear and well resistance where they are given.</summary>
    public Quantity F { get; }

    /// <summary>The diameter of the round drain that has the perimeter of a band.</summary>
    /// <param name="a">The width of the band.</param>
    /// <param name="b">Its thickness.</param>
    public static Quantity BandDiameter(Quantity a, Quantity b)
    {
        using var m = Method.Begin(Barron);
        return m.Step("d_w", 2 * (m.Given("a", a, Valid.Length) + m.Given("b", b, Valid.Length)) / Pi);
    }

    /// <summary>The widest grid that reaches a degree of consolidation by a deadline. Round its spacing down.</summary>
    /// <param name="t">The time that is available after loading.</param>
    /// <param name="U">The degree to reach, above 0 and below 1.</param>
    /// <param name="ch">The coefficient of consolidation for horizontal flow.</param>
    /// <param name="dw">The diameter of a drain.</param>
    /// <param name="grid">The pattern.</param>
    /// <param name="vertical">The consolidation of the layer without drains; vertical flow is ignored if left out.</param>
    /// <param name="ds">The diameter of the soil that is smeared when a drain is installed.</param>
    /// <param name="khOverKs">The horizontal permeability of the soil over that of the smeared soil.</param>
    /// <param name="qw">The discharge capacity of a drain.</param>
    /// <param name="kh">The horizontal permeability of the soil, for well resistance.</param>
    /// <param name="l">The longest way along a drain to an open end: its length, or half of it if both ends drain.</param>
    public static VerticalDrains ForDeadline(
        Quantity t, Quantity U, Quantity ch, Quantity dw, DrainGrid grid, ConsolidationRate? vertical = null,
        Quantity? ds = null, Quantity? khOverKs = null, Quantity? qw = null, Quantity? kh = null, Quantity? l = null)
    {
        using var m = Method.Begin(Barron);
        (t, U) = (m.Given("t", t, Consolidation.Time.Above(0)), m.Given("U", U, Consolidation.Target.Above(0)));
        (ch, dw) = (m.Given("c_h", ch, Consolidation.Diffusivity), m.Given("d_w", dw, Valid.Length));
        var radial = U;
        if (vertical is not null)
        {
            var Uv = m.Step("U_v", vertical.DegreeAt(t), "Degree by vertical flow");
            if (Uv >= U) throw new CalculationException($"U = {U}, but vertical flow alone reaches {Uv} in {t}, so no drains are needed.");
            radial = m.Step("U_h", 1 - (1 - U) / (1 - Uv), "Degree that radial flow must reach");
        }

        var needed = m.Step("N", -8 * ch * t / (Pow(dw, 2) * Ln(1 - radial)), "The value that n²·F may have");
        double ratio;
        using (Method.Quiet())
        {
            var losses = new DrainLosses(m, dw, ds, khOverKs, qw, kh, l);
            var tightest = Math.Max(Tightest, losses.SmearSize);
            bool IsTooWide(double x) => x * x * losses.Factor(default, x).Si > needed.Si;
            if (IsTooWide(tightest * 1.001))
            {
                throw new CalculationException(
                    $"t = {t} is too short to reach U = {U}, even with drains or smeared zones that touch.");
            }

            ratio = Halving.Root(IsTooWide, tightest, tightest + 10 + Math.Sqrt(needed.Si));
        }

        var cell = m.Step("n", ratio, "Found by trial, and proved below") * dw / 2;
        var spacing = grid == DrainGrid.SquareGrid ? cell * Sqrt(Unfolded.Pi) : cell * Sqrt(2 * Unfolded.Pi / Sqrt(Unfolded.Three));
        spacing = m.Step("s", spacing.In(dw.DisplayUnit.System == UnitSystem.Us ? "ft" : "m"), "Widest spacing");
        var drains = new VerticalDrains(spacing, dw, grid, ds, khOverKs, qw, kh, l);
        m.Step("N", Pow(drains.n, 2) * drains.F, "Proof of the spacing");
        return drains;
    }

    /// <summary>The course of consolidation of a layer with these drains in it.</summary>
    /// <param name="ch">The coefficient of consolidation for horizontal flow.</param>
    /// <param name="vertical">The consolidation of the layer without drains; vertical flow is ignored if left out.</param>
    public ConsolidationRate InSoil(Quantity ch, ConsolidationRate? vertical = null) => new Radial(this, Consolidation.Diffusivity.Require(ch), vertical);

    /// <summary>The time factor Th for radial flow.</summary>
    /// <param name="ch">The coefficient of consolidation for horizontal flow.</param>
    /// <param name="t">The time since loading.</param>
    public Quantity TimeFactor(Quantity ch, Quantity t)
    {
        using var m = Method.Begin(Barron);
        return Factor(m, m.Given("c_h", ch, Consolidation.Diffusivity), m.Given("t", t, Consolidation.Time));
    }

    private static Quantity Radius(Quantity spacing, DrainGrid grid) => grid switch
    {
        DrainGrid.SquareGrid => spacing / Sqrt(Unfolded.Pi),
        DrainGrid.TriangularGrid => spacing * Sqrt(Sqrt(Unfolded.Three) / (2 * Unfolded.Pi)),
        _ => throw new CalculationException($"grid = {(int)grid}, but it must be one of the DrainGrid patterns."),
    };

    private Quantity Factor(Method m, Quantity ch, Quantity t) => m.Step("T_h", ch * t / Pow(2 * CellRadius, 2), "Time factor");

    private sealed record Radial : ConsolidationRate
    {
        private readonly VerticalDrains drains;
        private readonly Quantity ch;
        private readonly ConsolidationRate? vertical;

        public Radial(VerticalDrains drains, Quantity ch, ConsolidationRate? vertical) => (this.drains, this.ch, this.vertical) = (drains, ch, vertical);

        internal override Source Theory => Barron;

        internal override Quantity Scale => drains.F * Pow(2 * drains.CellRadius, 2) / ch;

        internal override Quantity Degree(Method m, Quantity t)
        {
            var radial = m.Step("U_h", 1 - Exp(-8 * drains.Factor(m, m.Given("c_h", ch, Consolidation.Diffusivity), t) / drains.F),
                "Degree by radial flow");
            return vertical is null
                ? radial
                : m.Step("U", 1 - (1 - m.Step("U_v", vertical.DegreeAt(t), "Degree by vertical flow")) * (1 - radial), "Average degree of consolidation");
        }

        internal override Quantity Time(Method m, Quantity U) => vertical is not null ? base.Time(m, U) : m.Step(
            "t", m.Step("T_h", (drains.F / 8 * Ln(1 / (1 - U))).In(""), "Time factor")
                * Pow(2 * drains.CellRadius, 2) / m.Given("c_h", ch, Consolidation.Diffusivity), "Time");
    }
}
