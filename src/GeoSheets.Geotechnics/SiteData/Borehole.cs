using GeoSheets.Calculations;
using GeoSheets.Tracing;

namespace GeoSheets.Geotechnics;

/// <summary>A stratum as it was logged.</summary>
/// <param name="Top">The depth of its top.</param>
/// <param name="Bottom">The depth of its base.</param>
/// <param name="Description">The logger's description.</param>
public sealed record BoreholeStratum(Quantity Top, Quantity Bottom, string Description);

/// <summary>One hole of an AGS4 file: its strata (GEOL), water strikes (WSTG, WSTD) and standard penetration tests (ISPT).</summary>
public sealed class Borehole : IShowable
{
    private readonly string file;
    private readonly Table place;
    private readonly Table? tests;
    private readonly List<Quantity> standing;

    /// <summary>Takes a hole from a file.</summary>
    /// <param name="ags">The file, from ReadAgs.</param>
    /// <param name="id">The hole's LOCA_ID.</param>
    public Borehole(AgsFile ags, string id)
    {
        place = ags["LOCA"].Where("LOCA_ID", id);
        using var quiet = Method.Quiet();
        (file, Id) = (ags.File, place[0].Text("LOCA_ID"));
        if (place.Count > 1) throw new CalculationException(Codes.AmbiguousData, $"'{file}' has {place.Count} holes named '{id}'.", default);

        Table? Group(string name) => ags.Has(name) && ags[name].Where(row => row.Text("LOCA_ID") == Id) is { Count: > 0 } rows ? rows : null;
        List<Quantity> Depths(string group, string column) =>
            Group(group) is { } rows ? [.. SoundingFile.Values(rows, SoundingFile.Find(rows, column), Valid.Level).OfType<Quantity>().Distinct().Order()] : [];

        var geology = Group("GEOL") ?? throw new CalculationException(Codes.NoValue, $"'{file}' logs no strata for the hole '{Id}'.", default);
        Strata = [.. geology.SortedBy("GEOL_TOP").Select(row => Stratum(row, geology.Has("GEOL_DESC") ? row.Text("GEOL_DESC") : ""))];
        GroundLevel = SoundingFile.Values(place, SoundingFile.Find(place, "LOCA_GL"), Valid.Level)[0];
        (WaterStrikes, standing, tests) = (Depths("WSTG", "WSTG_DPTH"), Depths("WSTD", "WSTD_POST"), Group("ISPT"));
    }

    /// <summary>The hole's name.</summary>
    public string Id { get; }

    /// <summary>The level of the ground, if the file gives it.</summary>
    public Quantity? GroundLevel { get; }

    /// <summary>The strata, from the top down.</summary>
    public IReadOnlyList<BoreholeStratum> Strata { get; }

    /// <summary>The depths at which water was struck, from the top down.</summary>
    public IReadOnlyList<Quantity> WaterStrikes { get; }

    /// <summary>The depth to which the strata are logged.</summary>
    public Quantity Depth => Strata.MaxBy(stratum => stratum.Bottom.Si)!.Bottom;

    /// <summary>
    /// The hole's rows of the ISPT group, for <see cref="Spt.Correct"/>. A test below the end of the hole is warned
    /// of.
    /// </summary>
    public Table SptTests
    {
        get
        {
            var rows = tests ?? throw new CalculationException(Codes.NoValue, $"'{file}' has no SPT for the hole '{Id}'.", default);
            WarnOfTestsBelowTheEnd(rows);
            return rows;
        }
    }

    /// <summary>The ground for design, with a layer for each stratum. Nothing is guessed from the descriptions or the water strikes.</summary>
    /// <param name="soils">The parameters of each stratum, from the top down. The same ones may be given for several.</param>
    /// <param name="waterDepth">The depth of the water table, or null for dry ground.</param>
    /// <param name="surcharge">A uniform load on the surface.</param>
    /// <param name="piezometers">Where the water is not hydrostatic: the depth of each tip, and of the water in it.</param>
    public Ground ToGround(IEnumerable<StratumSoil> soils, Quantity? waterDepth, Quantity surcharge = default,
        IEnumerable<(Quantity Tip, Quantity WaterDepth)>? piezometers = null)
    {
        var given = soils.Take(Strata.Count + 1).ToList();
        if (given.Count != Strata.Count || given.Contains(null!))
        {
            throw new CalculationException($"The hole '{Id}' has {Strata.Count} strata, and soils must give the parameters of each.",
                "Show its Strata to see them.");
        }

        var (layers, above) = (new List<Layer>(), Depth.WithSi(0));
        foreach (var (stratum, soil) in Strata.Zip(given))
        {
            if (stratum.Top != above)
            {
                throw new CalculationException($"In the hole '{Id}' a stratum starts at {stratum.Top}, but the log above it ends at {above}.",
                    "Mend the file, or make the Ground from layers.");
            }

            // Rounded, so that 3.2 m − 1.1 m is 2.1 m.
            var thickness = stratum.Bottom.WithSi(Math.Round(stratum.Bottom.Si - stratum.Top.Si, 9));
            if (thickness.Si > 0) layers.Add(new Layer(thickness, soil));
            above = stratum.Bottom;
        }

        var ground = new Ground(layers, waterDepth, surcharge, level: GroundLevel, piezometers: piezometers);
        if (WaterStrikes.Concat(standing).Order().ToList() is [var highest, ..] && !(ground.WaterDepth <= highest))
        {
            Method.Warn($"Water stood at {highest} in the hole '{Id}', but the ground is taken as dry at that depth.",
                "Raise the water table, unless that water is perched or confined.");
        }

        return ground;
    }

    /// <summary>
    /// The log: strata, descriptions, water strikes and blow counts. A description that does not fit is cut short; <see cref="Strata"/> has
    /// it whole.
    /// </summary>
    /// <param name="from">The depth at which the drawing starts, to spread a deep hole over several; the surface if left out.</param>
    /// <param name="to">The depth at which it ends; the bottom of the hole if left out.</param>
    public Drawing Draw(Quantity from = default, Quantity? to = null)
    {
        var (top, bottom) = (Valid.Depth.Require(from), Valid.Depth.Require(to ?? Depth, nameof(to)));
        if (top >= bottom || top >= Depth) throw new CalculationException($"The range from {top} to {bottom} holds none of the log, which ends at {Depth}.");
        using var quiet = Method.Quiet();
        return new BoreholeLog(Depth.WithSi(top.Si), Depth.WithSi(Math.Min(bottom.Si, Depth.Si))).Draw(this, tests is null ? [] : Spt.Read(tests));
    }

    Datum IShowable.ToDatum() =>
        (RecordDatum)Snapshot.Whole(new
        {
            File = file,
            Hole = Id,
            GroundLevel,
            Depth,
            Strata = Strata.Count,
            WaterStrikes,
            SptCount = tests?.Count ?? 0
        }) with
        { TypeName = nameof(Borehole) };

    /// <summary>
    /// The last test often starts at the very end of the hole. One that starts lower has a wrong depth, or a wrong
    /// hole.
    /// </summary>
    private void WarnOfTestsBelowTheEnd(Table rows)
    {
        using var quiet = Method.Quiet();
        var depths = SoundingFile.Values(rows, SoundingFile.Find(rows, "ISPT_TOP"), Valid.Depth);
        if (!depths.Any(depth => depth > Depth)) return;

        var final = SoundingFile.Values(place, SoundingFile.Find(place, "LOCA_FDEP"), Valid.Level)[0];
        var end = final > Depth ? final.Value : Depth;
        foreach (var (i, depth) in depths.Index().Where(test => test.Item > end))
        {
            Method.Warn($"{file}, line {rows.LineOf(i)}: the test is at {depth}, but the hole '{Id}' ends at {end}.",
                "Check its depth and its hole against the log.");
        }
    }

    private BoreholeStratum Stratum(Row row, string description)
    {
        var (top, bottom) = (Valid.Depth.Require(row["GEOL_TOP"], "GEOL_TOP"), Valid.Depth.Require(row["GEOL_BASE"], "GEOL_BASE"));
        return bottom >= top
            ? new BoreholeStratum(top, bottom, description)
            : throw new CalculationException(Codes.DamagedData, $"{file}, line {row.Line}: the stratum's base, {bottom}, lies above its top, {top}.", default);
    }
}
