using System.Text.Json;
using GeoSheets.Geotechnics;

namespace GeoSheets.Tests.Geotechnics;

/// <summary>
/// Reference cases, recomputed at full precision apart from GeoSheets (model-computed): M for Martinis's exercises, A for Aztec's
/// Utility manual, O for others. Every expected value of a case is compared, at the tolerance that the case gives.
/// </summary>
public class GroundAndFoundationCaseTests
{
    private static readonly Dictionary<string, JsonElement> Cases = JsonDocument.Parse(
        File.ReadAllText(Repository.PathOf("tests/GeoSheets.Tests/Geotechnics/Data/ground-and-foundations.json")))
        .RootElement.EnumerateArray().ToDictionary(item => item.GetProperty("id").GetString());

    public static TheoryData<string> Ids => [.. Cases.Keys];

    [Theory]
    [MemberData(nameof(Ids))]
    public void A_case_gives_every_expected_value(string id)
    {
        var actual = Run(Cases[id].GetProperty("method").GetString(), new Inputs(Cases[id].GetProperty("inputs")));
        foreach (var expected in Cases[id].GetProperty("expected").EnumerateObject())
        {
            var (wanted, got) = (Inputs.Read(expected.Value), actual[expected.Name]);
            var floor = expected.Value.TryGetProperty("abs_tol", out var least) ? least.GetDouble() : 0;
            Assert.Equal(wanted.Length, got.Length);
            Assert.All(wanted, (value, i) => Assert.True(
                Math.Abs((got[i] - value).Si) <= Math.Max(floor, expected.Value.GetProperty("rel_tol").GetDouble() * Math.Abs(value.Si)),
                $"{expected.Name} is {got[i]:G10}, not {value:G10}."));
        }
    }

    private static Results Run(string method, Inputs x) => method switch
    {
        "geostatic" => Geostatic(x),
        "wide_settlement" => Wide(x),
        "loaded_rectangles" => Rectangles(x),
        "stress_path" => Path(StressPath.Axial(x.List("axial"), x.List("radial"))),
        "point_and_line_load" =>
            new() { { "point_stress", SurfaceLoad.Point(x["P"]).StressAt(x["z"], x["r"]) },
                { "line_stress", SurfaceLoad.Line(x["p"]).StressAt(x["z"], x["r"]) } },
        "terzaghi_series" => new()
        {
            { "U", x.List("Tv").Select(Consolidation.Degree) },
            { "u_over_u0", x.List("Tv").Select(Tv => Consolidation.ExcessRatio(x["Z"], Tv)) },
            { "Tv_at_target", x.List("target_U").Select(Consolidation.TimeFactor) },
        },
        "consolidation" =>
            Course(x, Consolidation.Uniform(x["drainage_path"], Consolidation.Coefficient(x["k"], x["Eed"], x["gamma_w"]), DrainedFaces.TopOnly)),
        "layered_consolidation" => Layered(x),
        "drains" => Drains(x),
        "kh_stiff_clay" => new() { { "kh", Winkler.PileInStiffClay(x["cu"], x["diameter"]) } },
        "kh_sand" =>
            new() { { "nh", Winkler.SandGradient(x["A"], x["gamma_effective"]) },
                { "kh", Winkler.PileAtDepth(Winkler.SandGradient(x["A"], x["gamma_effective"]), x["depth"], x["diameter"]) } },
        "pile_hyperbola" or "pile_exponential" => Pile(method == "pile_hyperbola", x.List("load"), x.List("settlement")),
        _ => Bearing(x),
    };

    private static Ground Site(Inputs x, string water, Quantity surcharge) =>
        new(x.List("thickness").Select((h, i) => new Layer(h, x.List("gamma")[i], x.List("gamma_sat")[i])),
            x.Has(water) ? x[water] : (Quantity?)null, surcharge, x["gamma_w"]);

    private static Results Geostatic(Inputs x)
    {
        var stresses = x.List("depth").Select(Site(x, "water_depth", x["surcharge"]).StressAt).ToList();
        return new()
        {
            { "sigma", stresses.Select(at => at.Total) },
            { "u", stresses.Select(at => at.Pore) },
            { "sigma_eff", stresses.Select(at => at.Effective) },
        };
    }

    private static Results Wide(Inputs x)
    {
        var (ground, soils) = (Site(x, "water_before", 0), x.List("Eed").Select(Eed => Compressibility.Modulus(Eed)));
        var result = x["surcharge"] > 0
            ? Settlement.UnderLoad(ground, soils, SurfaceLoad.Wide(x["surcharge"]), waterDepthAfter: x["water_after"],
                rigidBase: true)
            : Settlement.UnderLoweredWater(ground, soils, x["water_after"]);
        return new() { { "layer_settlement", result.Layers }, { "settlement", result.Total } };
    }

    private static Results Rectangles(Inputs x)
    {
        var load = SurfaceLoad.Together(x.List("rectangles").Chunk(4).Zip(x.List("pressure"), (at, q) => SurfaceLoad.Between(q, at[0], at[1], at[2], at[3])));
        var (ground, soils) = (new Ground(x.List("thickness").Select(h => new Layer(h, 20.kN_per_m3))),
            x.List("Eed").Select(Eed => Compressibility.Modulus(Eed)));
        var result = Settlement.UnderLoad(ground, soils, load, x["x"], x["y"], rigidBase: true);
        return new()
        {
            { "delta_sigma", x.List("depth").Select(z => load.StressAt(z, x["x"], x["y"])) }, { "layer_settlement", result.Layers },
            { "settlement", result.Total },
            { "settlement_trapezoid", Settlement.UnderLoad(ground, soils, load, x["x"], x["y"], trapezoidsAt: x.List("depth"), rigidBase: true).Total },
        };
    }

    private static Results Path(StressPath path) => new()
    {
        { "p", path.States.Select(at => at.p) }, { "q", path.States.Select(at => at.q) }, { "s", path.States.Select(at => at.s) },
        { "t", path.States.Select(at => at.t) },
        { "dq_dp", path.Slopes.Select(slope => slope.Value) },
    };

    private static Results Course(Inputs x, UniformConsolidation rate) => new()
    {
        { "cv", rate.cv }, { "drainage_path", rate.DrainagePath }, { "Tv", x.List("time").Select(rate.TimeFactorAt) },
        { "U", x.List("time").Select(rate.DegreeAt) },
        { "t50", rate.TimeTo(0.5) }, { "t90", rate.TimeTo(0.9) }, { "t99", rate.TimeTo(99.percent) }, { "t_at_Tv2", rate.TimeTo(Consolidation.Degree(2)) },
    };

    private static Results Layered(Inputs x)
    {
        var layers = x.List("thickness")
            .Select((h, i) => new ConsolidatingLayer(h, Consolidation.Coefficient(x.List("k")[i], x.List("Eed")[i], x["gamma_w"]), x.List("Eed")[i])).ToList();
        var drainage = x.Text("base_drained") == "True" ? DrainedFaces.TopAndBase : DrainedFaces.TopOnly;
        var (estimate, exact) = (Consolidation.Equivalent(layers, drainage), Consolidation.Layered(layers, drainage));
        var results = Course(x, estimate);
        results.Add("cv", layers.Select(layer => layer.cv));
        results.Add("equivalent_thickness", [layers[0].Thickness, estimate.Thickness - layers[0].Thickness]);
        results.Add("U_exact", x.List("time").Select(exact.DegreeAt));
        results.Add("t90_exact", exact.TimeTo(0.9));
        return results;
    }

    private static Results Drains(Inputs x)
    {
        var (drains, ch, times) = (new VerticalDrains(x["spacing"], x["drain_diameter"], DrainGrid.SquareGrid),
            Consolidation.Coefficient(x["kh"], x["Eed"], x["gamma_w"]), x.List("time"));
        var radial = drains.InSoil(ch);
        var results = new Results
        {
            { "R", drains.CellRadius }, { "n", drains.n }, { "F", drains.F }, { "ch", ch }, { "Th", times.Select(t => drains.TimeFactor(ch, t)) },
            { "Uh", times.Select(radial.DegreeAt) }, { "t90_radial", radial.TimeTo(0.9) }, { "t99_radial", radial.TimeTo(0.99) },
        };
        if (!x.Has("kv")) return results;

        var vertical = Consolidation.Uniform(x["drainage_path"], Consolidation.Coefficient(x["kv"], x["Eed"], x["gamma_w"]), DrainedFaces.TopOnly);
        results.Add("Uv", times.Select(vertical.DegreeAt));
        results.Add("U", times.Select(drains.InSoil(ch, vertical).DegreeAt));
        return results;
    }

    private static Results Pile(bool isHyperbola, Quantity[] loads, Quantity[] settlements)
    {
        var (h, e) = (PileLoadTest.Hyperbola(loads, settlements), PileLoadTest.Exponential(loads, settlements));
        return isHyperbola
            ? new() { { "flexibility", settlements.Zip(loads, (w, Q) => w / Q) }, { "m", h.m }, { "n", h.n },
                { "asymptote", h.Asymptote }, { "Q_lim", h.Ultimate } }
            : new() { { "Q_lim", e.Ultimate }, { "alpha", e.alpha }, { "log_term", loads.Select(Q => Functions.Ln(1 - Q / e.Ultimate)) } };
    }

    private static Results Bearing(Inputs x)
    {
        var (isClay, method) = (x["phi"] == 0, Enum.Parse<BearingMethod>(x.Text("author"), ignoreCase: true));
        var ground = new Ground([isClay ? Layer.Undrained(20.m, x["gamma"], cu: x["c"]) : Layer.Drained(20.m, x["gamma"], phi: x["phi"], c: x["c"])]);
        var footing = Footing.Rectangle(x["B"], x["L"], x["D"], x["base_tilt"], x["ground_slope"]);
        var r = BearingCapacity.Compare(footing, ground, x.Has("V") ? new FootingLoad(x["V"], x["H"], eB: x["eB"], eL: x["eL"]) : null).By(method);
        var results = new Results
        {
            { "q", r.Overburden }, { "B_eff", r.EffectiveWidth }, { "L_eff", r.EffectiveLength.Value }, { "Nc", r.Nc }, { "Nq", r.Nq }, { "Ngamma", r.Ngamma },
            { "q_ult", r.Ultimate }, { "kv", Winkler.UnderFooting(r.Ultimate) }, { "gamma_below", r.UnitWeightBelow },
        };
        foreach (var letter in "sdibg")
        {
            results.Add($"{letter}", "cqγ".Select(term => r.Factors.GetValueOrDefault($"{letter}_{term}", 1)));
            results.Add(letter is 's' or 'd' ? $"{letter}c_add" : $"{letter}c_sub", r.Factors.GetValueOrDefault($"{letter}′_c"));
        }

        // The library leaves out a factor whose term is zero, and the exponent of a vertical load. They are had from a case that needs them.
        var sand = new Ground([Layer.Drained(20.m, x["gamma"], phi: 30.deg)]);
        if (isClay && method == BearingMethod.Terzaghi) results["s"][2] = BearingCapacity.Terzaghi(footing, sand).Factors["s_γ"];
        results.Add("m", r.Factors.TryGetValue("m", out var m) ? m : BearingCapacity.Vesic(footing, sand, new FootingLoad(100.kN, HB: 1.kN)).Factors["m"]);
        return results;
    }

    private sealed class Results : Dictionary<string, Quantity[]>
    {
        public void Add(string name, Quantity value) => this[name] = [value];

        public void Add(string name, IEnumerable<Quantity> values) => this[name] = [.. values];
    }

    private sealed class Inputs(JsonElement all)
    {
        public Quantity this[string name] => List(name).Single();

        public static Quantity[] Read(JsonElement item) =>
        [
            .. Numbers(item.GetProperty("value"))
                .Select(number => Quantity.Of(number, item.GetProperty("unit").GetString().Replace("-", "", StringComparison.Ordinal)))
        ];

        public Quantity[] List(string name) => Read(all.GetProperty(name));

        public bool Has(string name) => all.TryGetProperty(name, out _);

        public string Text(string name) => all.GetProperty(name).GetProperty("value").ToString();

        private static IEnumerable<double> Numbers(JsonElement value) =>
            value.ValueKind == JsonValueKind.Array ? value.EnumerateArray().SelectMany(Numbers) : [value.GetDouble()];
    }
}
