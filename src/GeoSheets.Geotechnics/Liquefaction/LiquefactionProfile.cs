namespace GeoSheets.Geotechnics;

/// <summary>
/// Liquefaction against depth. The columns are z, the test's resistance (N1_60cs; Ic and q_c1Ncs; or V_s1), CSR, K_sigma, CRR, FS, P_L, a_c,
/// epsilon_v (not for Vs) and Note. CRR has the factors for magnitude and overburden in it. Where FS is missing, Note says why.
/// </summary>
public sealed partial class LiquefactionProfile : SoundingProfile
{
    private static readonly Source Verification = new(
        "Check against liquefaction", [Penetration.Nceer],
        ["Every reading in soil that can liquefy must reach the required factor of safety."],
        "Level ground, down to 23 m.");

    private readonly LiquefactionTest test;
    private readonly LiquefactionSite site;
    private readonly List<LiquefactionPoint> points;
    private readonly LiquefactionPoint? weakest;

    internal LiquefactionProfile(string file, LiquefactionTest test, LiquefactionSite site, List<LiquefactionPoint> points, LiquefactionPoint? weakest)
        : base(Tabulated(file, test, site, points)) => (this.test, this.site, this.points, this.weakest) = (test, site, points, weakest);

    /// <summary>Whether any reading lies in saturated soil that is neither clay nor too dense, and so has a factor of safety.</summary>
    public bool IsSusceptible => weakest is not null;

    /// <summary>The lowest factor of safety. There is none unless <see cref="IsSusceptible"/>.</summary>
    public Quantity LowestSafetyFactor => Weakest.Safety!.Value;

    /// <summary>The depth of the lowest factor of safety.</summary>
    public Quantity CriticalDepth => Weakest.Z;

    /// <summary>How many readings below the water table are refusals, voids or unusable.</summary>
    public int Missing => points.Count(point => point.Soil.State == LiquefactionState.Missing);

    private LiquefactionPoint Weakest =>
        weakest ?? throw new CalculationException(Codes.NoValue, $"No reading of '{Table.File}' has a factor of safety against liquefaction.",
            "Ask IsSusceptible first. The column Note gives the reason for each reading.");

    /// <summary>The peak acceleration of the surface at which the weakest reading liquefies, for the same magnitude.</summary>
    public Quantity CriticalAcceleration() => Liquefaction.CriticalAcceleration(site.AMax, LowestSafetyFactor);

    /// <summary>The probability that the weakest reading liquefies.</summary>
    public Quantity Probability() => Liquefaction.Probability(LowestSafetyFactor, test);

    /// <summary>Makes a check of the report: no reading has less than the required factor of safety.</summary>
    /// <param name="FS">The required factor, such as 1.25.</param>
    public bool Check(Quantity FS)
    {
        using var m = Method.Begin(Verification);
        FS = m.Given("FS_req", FS, Valid.Factor);
        RequireReadings(LiquefactionSite.MaxDepth);
        Phrase name = "Safety against liquefaction";
        if (weakest is not null) return Method.Check(FS, m.Step("FS_min", LowestSafetyFactor, $"The lowest, at {CriticalDepth}"), name);
        m.Step("n", 0, "Readings that can liquefy: each usable one down to 23 m is above the water, clay-like or too dense");
        return Functions.Check(true, name.Spoken());
    }

    /// <summary>The cyclic stress ratio and the resistance against depth.</summary>
    public Plot Plot()
    {
        var cap = Math.Max(0.6, Math.Ceiling(points.Max(point => point.Csr?.Si ?? 0) * 12) / 10);
        var plot = Traced(new Plot("Cyclic stress and resistance ratios", "Depth", depthDown: true), Table["CRR"], $"Resistance CRR, drawn up to {cap}", cap);
        return Framed(Traced(plot, Table["CSR"], "Stress ratio CSR"), cap);
    }

    /// <summary>The factor of safety against depth. It is blank where the soil cannot liquefy or a reading is missing.</summary>
    public Plot PlotSafety()
    {
        var plot = Traced(new Plot("Factor of safety, drawn up to 2", "Depth", depthDown: true), Table["FS"], Phrase.Verbatim("FS"), 2);
        return Framed(plot, 2).Guide([1, 1], [Bottom.WithSi(0), Bottom * 1.04]);
    }

    private protected override object Summary() => new
    {
        Table.File,
        Readings = points.Count,
        Susceptible = points.Count(point => point.Safety.HasValue),
        Liquefying = points.Count(point => point.Safety < 1),
        MissingReadings = Missing,
    };

    private Quantity Bottom => points[^1].Z.WithSi(Math.Max(1, Math.Min(points[^1].Z.Si, LiquefactionSite.MaxDepth)));

    private static Phrase Note(LiquefactionPoint point) => point.Soil.State switch
    {
        LiquefactionState.Susceptible => point.Safety < 1 ? (Phrase)"Liquefies" : default,
        LiquefactionState.Dense => (Phrase)"Too dense",
        LiquefactionState.Clay => (Phrase)"Clay-like",
        LiquefactionState.Dry => (Phrase)"Above the water",
        LiquefactionState.Deep => (Phrase)"Below 23 m",
        _ => (Phrase)"No usable reading",
    };

    private static Table Tabulated(string file, LiquefactionTest test, LiquefactionSite site, List<LiquefactionPoint> points)
    {
        var table = new ComputedTable<LiquefactionPoint>(file, points, point => point.Line).With("z", point => point.Z);
        if (test == LiquefactionTest.Cpt) table.With("Ic", point => point.Soil.Ic, "");
        table.With(test == LiquefactionTest.Spt ? "N1_60cs" : test == LiquefactionTest.Cpt ? "q_c1Ncs" : "V_s1",
            point => point.Soil.Value, test == LiquefactionTest.Vs ? null : "")
            .With("CSR", point => point.Csr, "").With("K_sigma", point => point.KSigma, "")
            .With("CRR", point => point.Safety * point.Csr, "").With("FS", point => point.Safety, "")
            .With("P_L", point => point.Safety is { } fs ? Liquefaction.Probability(fs, test) : (Quantity?)null, "%")
            .With("a_c", point => point.Safety * site.AMax, site.AMax.DisplayUnit.Text);
        if (test != LiquefactionTest.Vs) table.With("epsilon_v", point => point.Strain, "%");
        return table.WithWords("Note", point => Note(point).Spoken()).Build();
    }

    private Plot Framed(Plot plot, double right)
    {
        var water = Bottom.WithSi(site.Water.Si);
        plot = plot.Within(0, right * 1.05, Bottom.WithSi(0), Bottom * 1.04);
        return water < Bottom
            ? plot.Guide([0, right * 1.05], [water, water]).Label(right * 0.9, water + Bottom * (water > Bottom / 20 ? -0.03 : 0.03), "Water table")
            : plot;
    }
}
