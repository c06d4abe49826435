using System.Text.Json;
using GeoSheets.Calculations;
using GeoSheets.Engine.Studies;
using MathNet.Numerics.Statistics;

namespace GeoSheets.Tests.Cli;

/// <summary>The sheet is a resistance R against a load 2·S, so every answer has a closed form.</summary>
public sealed class StudyTests : IDisposable
{
    private readonly Scratch scratch = new();

    public StudyTests() => scratch.Write("s.geosheet", Sheet.Fenced("""
        var R = 100.kN;
        var S = 40.kN;
        var n = 2;
        var x = 1.0;
        var root = Sqrt(x);
        var E = n * S;
        Check(E <= R, "Strength");
        """));

    public void Dispose() => scratch.Dispose();

    private JsonElement Study(string kind, params string[] options)
    {
        var study = Tool.Run(scratch, ["study", kind, "s.geosheet", "--json", .. options]);
        Assert.True(study.Status == 0, study.Errors);
        return JsonElement.Parse(study.Output);
    }

    private static double Number(JsonElement owner, string name) =>
        owner.GetProperty(name) is { ValueKind: JsonValueKind.Object } measured
            ? measured.GetProperty("value").GetDouble()
            : owner.GetProperty(name).GetDouble();

    [Theory]
    [InlineData("void V() { Check(P <= R, \"Pile\"); }", 200, 200)]
    [InlineData("foreach (var x in new[] { P }.Where(x => x < 450.kN)) Check(x <= R, \"Pile\");", 70, 130)]
    [InlineData("var all = new[] { P }.Where(x => x < 450.kN).Select(x => Check(x <= R, \"Pile\")).ToList();", 70, 130)]
    [InlineData("foreach (var x in new[] { P }) Check(x <= R, \"Pile\");", 0, 0)]
    [InlineData("if (P < 450.kN) Check(P <= R, \"Pile\");", 0, 0)]
    public void A_sample_whose_check_never_ran_is_refused(string code, int least, int most)
    {
        scratch.Write("s.geosheet", Sheet.Fenced($"var P = 400.kN;\nvar R = 500.kN;\nCheck(R > 0.kN, \"Sign\");\n{code}"));

        var study = JsonElement.Parse(Sampled("P=uniform(410 kN, 490 kN)").Output);

        Assert.InRange(Number(study, "refused"), least, most);
        Assert.Equal(200, Number(study, "refused") + Number(study, "passed"));
    }

    [Fact]
    public void A_sample_warns_of_a_loop_that_fed_its_check_nothing()
    {
        scratch.Write("s.geosheet", Sheet.Fenced("""
            var P = 400.kN;
            var total = 0.kN;
            foreach (var x in new[] { P }.Where(x => x < 450.kN)) total += x;
            Check(total <= 500.kN, "Pile");
            """));

        Assert.Contains("This loop made no pass", Sampled("P=uniform(410 kN, 490 kN)").Output, StringComparison.Ordinal);
    }

    private Outcome Sampled(string varied) =>
        Tool.Run(scratch, "study", "montecarlo", "s.geosheet", "--json", "--samples", "200", "--vary", varied);

    [Fact]
    public void A_limit_says_where_no_check_runs()
    {
        scratch.Write("s.geosheet", Sheet.Fenced("var P = 400.kN;\nif (P < 450.kN) Check(P <= 500.kN, \"Pile\");"));

        var study = Tool.Run(scratch, "study", "limit", "s.geosheet", "--vary", "P=300..600 kN");

        Assert.Contains("gives no verdict: No check runs there.", study.Output, StringComparison.Ordinal);
    }

    [Fact]
    public void A_sweep_charts_a_check_even_if_a_value_has_its_name()
    {
        scratch.Write("s.geosheet", Sheet.Fenced("var S = 40.kN;\nvar E = 2 * S;\nCheck(E <= 100.kN, \"E\");"));

        Assert.Equal([0.5, 1], Study("sweep", "--vary", "S=25;50 kN").GetProperty("runs").EnumerateArray().Select(run => Number(run, "E")));
    }

    [Fact]
    public void A_page_replaces_no_table()
    {
        var path = scratch.Write("cases.csv", "S (kN)\n1\n");

        Assert.Equal(2, Tool.Run(scratch, "study", "tornado", "s.geosheet", "-o", "cases.csv").Status);
        Assert.Equal("S (kN)\n1\n", File.ReadAllText(path));
    }

    [Fact]
    public void A_page_named_as_a_PDF_is_one()
    {
        Repository.Needs(GeoSheets.Cli.Disk.PdfPrinter.FindBrowser() is not null, "a browser");
        Study("tornado", "-o", "effects.pdf");

        Assert.Equal("%PDF"u8.ToArray(), File.ReadAllBytes(scratch.PathOf("effects.pdf"))[..4]);
    }

    [Fact]
    public void A_sweep_of_two_inputs_runs_their_grid_and_charts_it()
    {
        var runs = Study("sweep", "--vary", "S=20..60 kN by 20000 N", "--vary", "n=1;2.5", "--result", "E", "-o", "sweep.html")
            .GetProperty("runs").EnumerateArray().ToList();

        Assert.Equal([20, 40, 60, 50, 100, 150], runs.Select(run => Number(run, "E")));
        Assert.Equal(["pass", "pass", "pass", "pass", "pass", "fail"], runs.Select(run => run.GetProperty("status").GetString()));
        Assert.Contains("n = 2.5", File.ReadAllText(scratch.PathOf("sweep.html")), StringComparison.Ordinal);
    }

    [Fact]
    public void A_tornado_ranks_the_inputs_by_their_swing()
    {
        var effects = Study("tornado", "--vary", "S", "--vary", "R=50..200 kN", "--vary", "x").GetProperty("effects").EnumerateArray().ToList();

        Assert.Equal(["R", "S", "x"], effects.Select(effect => effect.GetProperty("input").GetString()));
        Assert.Equal([80.0 / 50 - 80.0 / 200, 0.16, 0], effects.Select(effect => Number(effect, "swing")), (a, b) => Math.Abs(a - b) < 1e-12);
    }

    [Fact]
    public void An_input_that_takes_away_the_capacity_ranks_first() =>
        Assert.Equal("R", Study("tornado", "--vary", "S", "--vary", "R=0..101 kN").GetProperty("effects")[0].GetProperty("input").GetString());

    [Fact]
    public void A_bare_number_for_a_percentage_is_refused()
    {
        scratch.Write("s.geosheet", Sheet.Fenced("var w = 35.percent;\nCheck(w <= 40.percent, \"Water\");"));

        Assert.Contains("30 can be read in two ways", Tool.Run(scratch, "study", "sweep", "s.geosheet", "--vary", "w=30..40").Errors, StringComparison.Ordinal);
        Assert.Equal(40, Number(Study("limit", "--vary", "w=30..50%").GetProperty("limits")[0], "w"));
    }

    [Fact]
    public void A_limit_lies_on_the_side_that_passes()
    {
        var limit = Assert.Single(Study("limit", "--vary", "S", "--set", "n=3").GetProperty("limits").EnumerateArray());

        Assert.Equal((33.3333, "below"), (Number(limit, "S"), limit.GetProperty("passes").GetString()));
        Assert.Equal(1, Tool.Run(scratch, "study", "limit", "s.geosheet", "--vary", "S=1..2 kN").Status);
    }

    /// <summary>The margin R − 2S is normal, with mean 20 and variance 100 + 100 − 200ρ; the probabilities are Φ(−√2) and Φ(−2).</summary>
    [Theory]
    [InlineData("0", 0.07865)]
    [InlineData("0.5", 0.02275)]
    public void The_interval_holds_the_exact_probability(string rho, double exact)
    {
        var study = Study("montecarlo", "--vary", "R=normal(10%)", "--vary", "S=normal(40 kN, 5000 N)", "--correlate", $"R,S={rho}", "--samples", "20000");

        Assert.InRange(exact, Number(study, "low"), Number(study, "high"));
        Assert.InRange(Number(study, "high") - Number(study, "low"), 0.003, 0.008);
    }

    [Fact]
    public void Refused_samples_are_counted_and_the_seed_alone_decides_them()
    {
        JsonElement Run(string jobs, string seed) => Study("montecarlo", "--vary", "x=uniform(-1, 3)", "--samples", "1000", "--jobs", jobs, "--seed", seed);

        var study = Run("1", "7");

        // A quarter of the range is negative; four standard deviations of the count are 55.
        Assert.InRange(Number(study, "refused"), 195, 305);
        Assert.Equal((1000, Number(study, "refused") / 1000),
            (Number(study, "refused") + Number(study, "passed"), Number(study, "probabilityAtMost")));
        Assert.Equal(Number(study, "refused"), study.GetProperty("refusals").EnumerateArray().Select(refusal => Number(refusal, "samples")).Sum());
        Assert.Equal(study.ToString(), Run("3", "7").ToString());
        Assert.NotEqual(Number(study, "refused"), Number(Run("1", "8"), "refused"));
    }

    /// <summary>
    /// R is uniform on 100 kN, and fails below 80 kN. Four standard deviations of a share of 4000 samples are under
    /// 0.03.
    /// </summary>
    [Theory]
    [InlineData("uniform(-1, 1)", "uniform(70 kN, 170 kN)", 0.05, 0.55)]
    [InlineData("uniform(-1, 3)", "uniform(90 kN, 190 kN)", 0, 0.25)]
    public void Refusals_that_could_change_the_first_digit_leave_two_bounds(string x, string resistance, double least, double most)
    {
        var study = Study("montecarlo", "--vary", $"x={x}", "--vary", $"R={resistance}", "--samples", "4000", "-o", "p.html");
        var findings = string.Join('\n', study.GetProperty("findings").EnumerateArray());

        Assert.All(["probability", "reliabilityIndex"],
            name => Assert.Equal(JsonValueKind.Null, study.GetProperty(name).ValueKind));
        Assert.Equal(least, Number(study, "probabilityAtLeast"), 0.03);
        Assert.Equal(most, Number(study, "probabilityAtMost"), 0.03);
        Assert.True(Number(study, "low") <= Number(study, "probabilityAtLeast")
            && Number(study, "high") > Number(study, "probabilityAtMost"));
        Assert.All([findings, File.ReadAllText(scratch.PathOf("p.html"))], said =>
        {
            Assert.Matches("(?s)failure lies between.*Refused at line 6", said);
            Assert.DoesNotMatch(@"failure is \d|index is [-\d.]+\.(\n|<)", said);
        });
    }

    /// <summary>One sample in 200 is refused, and a quarter fail.</summary>
    [Fact]
    public void A_few_refusals_leave_a_single_probability()
    {
        var study = Study("montecarlo", "--vary", "x=uniform(-1, 199)", "--vary", "R=uniform(55 kN, 155 kN)", "--samples", "4000");

        Assert.True(Number(study, "refused") > 0);
        Assert.Equal(0.254, Number(study, "probability"), 0.03);
    }

    [Fact]
    public void Where_the_sheet_refuses_is_no_limit_of_the_design()
    {
        var limit = Tool.Run(scratch, "study", "limit", "s.geosheet", "--vary", "x=-1..3", "--json");
        var study = JsonElement.Parse(limit.Output);

        Assert.Equal((1, 0), (limit.Status, study.GetProperty("limits").GetArrayLength()));
        Assert.Equal((0, 10), (Number(study.GetProperty("edges")[0], "x"), Number(study.GetProperty("refusals")[0], "runs")));
        Assert.DoesNotContain("just pass", limit.Output, StringComparison.Ordinal);
    }

    [Fact]
    public void A_tornado_names_no_leader_while_a_run_is_refused()
    {
        var study = Study("tornado", "--vary", "S", "--vary", "x=-1..3");

        Assert.Equal("What Strength depends on most is not known: a run is refused for x.",
            study.GetProperty("findings")[0].GetString());
        Assert.Equal(JsonValueKind.Null, study.GetProperty("effects")[0].GetProperty("swing").ValueKind);
    }

    /// <summary>The sheet's own value raises no warning, but any start above 0 does.</summary>
    [Theory]
    [InlineData("sweep", "start=-1..1.5")]
    [InlineData("tornado", "start=-1..1.5")]
    [InlineData("limit", "start=-1..1.5")]
    [InlineData("montecarlo", "start=uniform(-1, 1.5)", "--samples", "50")]
    public void The_warnings_of_the_runs_stand_beside_the_answer(string kind, string varied, params string[] options)
    {
        JsonElement Run(string after)
        {
            scratch.Write("s.geosheet",
                Sheet.Fenced(
                $"var start = -1.0;\nvar x = Minimize(x => x * x, from: start, to: 2.0);\n{after}\nCheck(x + 1 <= 2.0, \"Least\");"));
            return Study(kind, ["--vary", varied, "-o", "p.html", .. options]);
        }

        var open = Run("");
        Assert.Equal(1, Number(open, "openWarnings"));
        Assert.Matches("(?s)verdict warned.*1 open warning.*end of the range", File.ReadAllText(scratch.PathOf("p.html")));

        var accepted = Run("Accept(\"The range is all\");").GetProperty("warnings").EnumerateArray();
        Assert.Contains(accepted, warning => warning.GetProperty("accepted").GetString() == "The range is all");
    }

    /// <summary>With no failure the upper end is 1 − 0.025^(1/n). The others are roots of the binomial sums, found with mpmath.</summary>
    [Theory]
    [InlineData(0, 100, 0, 0.0362167)]
    [InlineData(5, 100, 0.0164319, 0.1128349)]
    public void The_interval_is_Clopper_and_Pearsons(int failures, int samples, double low, double high)
    {
        Assert.Equal(low, MonteCarlo.Interval(failures, samples).Low, 1e-7);
        Assert.Equal(high, MonteCarlo.Interval(failures, samples).High, 1e-7);
    }

    [Fact]
    public void Samples_have_the_mean_the_spread_and_the_correlation_asked_for()
    {
        const int Count = 200_000;
        string[] laws = ["normal(10, 3)", "lognormal(10, cov 0.6)", "uniform(4, 16)"];
        double[] deviations = [3, 6, Math.Sqrt(12)];
        Distribution Of(string name, int law) => Distribution.Parse(new StudyInput(name, NumberDatum.Plain(1)), laws[law]);
        foreach (var (first, second) in new[] { (0, 0), (0, 1), (0, 2), (1, 1), (2, 1), (2, 2) })
        {
            var pairs = Sampler.Draw([Of("a", first), Of("b", second)], ["a,b=-0.5"], Count, seed: 1).Chunk(2).ToList();
            var (a, b) = (pairs.ConvertAll(pair => pair[0]), pairs.ConvertAll(pair => pair[1]));

            Assert.Equal(10, b.Mean(), 0.05);
            Assert.Equal(deviations[second], b.StandardDeviation(), 0.1);
            Assert.Equal(-0.5, Correlation.Pearson(a, b), 0.006);
        }
    }

    [Theory]
    [InlineData("sweep", "Rr=1..2 kN", "Did you mean 'R'?")]
    [InlineData("sweep", "R=1..2 m", "'R' is a force")]
    [InlineData("sweep", "R=1..2 kN by 1e-9 kN", "10000 values at most")]
    [InlineData("limit", "R=2..1 kN", "Give the lower end first.")]
    [InlineData("montecarlo", "R=gumbel(1 kN, 2 kN)", "needs a distribution")]
    [InlineData("montecarlo", "R=normal(100 kN, 0 kN)", "a spread above zero")]
    public void A_bad_study_is_refused_with_its_cause(string kind, string varied, string expected)
    {
        var study = Tool.Run(scratch, "study", kind, "s.geosheet", "--vary", varied);

        Assert.Equal(2, study.Status);
        Assert.Contains(expected, study.Errors, StringComparison.Ordinal);
    }
}
