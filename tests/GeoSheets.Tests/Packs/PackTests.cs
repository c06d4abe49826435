using GeoSheets.Calculations;

namespace GeoSheets.Tests.Packs;

public sealed class PackTests : IDisposable
{
    private readonly Job job = new Job().With("ground", Job.Ground, "title: Ground model").With("wall", Job.Wall);

    public void Dispose() => job.Dispose();

    [Fact]
    public void A_used_sheet_is_printed_and_counted_once_and_its_values_link_to_it()
    {
        job.With("ground", Job.Ground + "\nConsole.Write(\"ground\");\nCheck(-1.m <= 2.m, \"Level\");",
            "title: Ground model", "Dry.[^1]\n\n[^1]: In summer.\n")
            .With("sub/slab", "#use \"../ground.geosheet\"\nvar H = 1.m;\nvar u = gamma * H / 3;", "digits: 2\nlang: it",
                "It is {{u}}.[^1]\n\n[^1]: At most.\n");

        var pack = job.Pack("wall ground sub/slab");

        Assert.Equal(("pass", 1, "ground"), (pack.Status, pack.Calculation.OpenWarnings, pack.Calculation.ConsoleOutput));
        Assert.Equal(["Pressure", "Plausible angle", "Level"], pack.Calculation.Checks.Select(check => check.Name));
        var gamma = pack.Steps.Single(step => step.GetProperty("name").GetString() == "gamma");
        var id = gamma.GetProperty("id").GetInt32();
        Assert.Equal(("2-1", "ground.geosheet"), (gamma.GetProperty("label").GetString(), gamma.GetProperty("sheet").GetString()));
        Assert.Contains(id, pack.Step("u").GetProperty("uses").EnumerateArray().Select(used => used.GetInt32()));
        Assert.NotEmpty(pack.Page.QuerySelectorAll($"table.taken a[href='#s{id}']"));
        Assert.Equal((3, 1), (pack.Si("wall.geosheet:H"), pack.Si("sub/slab.geosheet:H")));
        Assert.Contains("It is 6.7 kPa.[2]", pack.Text, StringComparison.Ordinal);
        Assert.Equal([0, 1, 0], pack.Calculation.Pack.Sheets.Select(sheet => sheet.Calculation.Basis.Assumptions.Count));
        Invariants.HoldForPage(pack);
    }

    [Fact]
    public void A_setting_reaches_every_sheet_with_that_input_and_a_used_sheet_joins_though_it_is_not_listed()
    {
        var pack = job.Pack("wall", "lang: it", "phi=45 deg", "H=2 m");

        Assert.Equal([("wall.geosheet", Status.Fail), ("ground.geosheet", Status.Fail)], Statuses(pack));
        Assert.Equal(40_000 * Math.Pow(Math.Tan(Math.PI / 8), 2), pack.Si("wall.geosheet:p"), 1e-6);
        Assert.Single(pack.Calculation.Checks, check => check.Status == CheckStatus.Fail);
        Invariants.Hold(pack);
        Assert.Contains("No sheet of the pack has an input 'gama'", job.Pack("wall", "", "gama=1").Problems,
            StringComparison.Ordinal);
    }

    [Fact]
    public void Each_fault_is_named_with_its_place_and_hides_no_other_sheet()
    {
        job.With("loop", "#use \"pack.geosheet\"").With("inner", "", "sheets: [pack.geosheet]")
            .With("exit", "Environment.FailFast(null);");

        var pack = job.Pack("lost ground ground pack loop inner exit");

        Assert.All(
        [
            "pack.geosheet:2:10: error GS0002: The file 'lost.geosheet' does not exist.",
            "pack.geosheet:2:42: error GS0070: 'ground.geosheet' is listed twice.",
            "The pack 'pack.geosheet' lists itself.",
            "loop.geosheet:2:1: error GS0071: 'pack.geosheet' is a pack",
            "inner.geosheet:2:10: error GS0070: 'inner.geosheet' is a pack that lists 'pack.geosheet'",
            "exit.geosheet:2:1: error GS0042",
        ], words => Assert.Contains(words, pack.Problems, StringComparison.Ordinal));
        Assert.Equal(6, pack.Calculation.Diagnostics.Count);
        Assert.Equal([Status.Error, Status.Pass, Status.Error, Status.Error, Status.Error],
            Statuses(pack).Select(sheet => sheet.Status));
        Invariants.Hold(pack);
    }

    [Fact]
    public void An_error_of_a_used_sheet_is_listed_once_and_stops_its_user()
    {
        var pack = job.With("ground", Job.Ground + "\nvar wrong = gamma + phi;").Pack("ground wall");

        Assert.Equal(Codes.UnitMismatch, Assert.Single(pack.Calculation.Diagnostics).Code);
        Assert.Equal([CheckStatus.Pass, CheckStatus.NotEvaluated], pack.Calculation.Checks.Select(check => check.Status));
        Assert.All(Statuses(pack), sheet => Assert.Equal(Status.Error, sheet.Status));
        Invariants.Hold(pack);
    }

    [Fact]
    public void A_value_that_differs_from_the_used_sheets_own_run_is_an_error()
    {
        job.With("dice", "var n = 1.0 * Environment.ProcessId;").With("user", "#use \"dice.geosheet\"\nCheck(n > 0);");

        var pack = job.Pack("dice user");

        Assert.Contains("user.geosheet:1:1: error GS0071: 'n' comes out differently", pack.Problems, StringComparison.Ordinal);
        Invariants.HoldForPage(pack);
    }

    [Fact]
    public void A_design_call_of_a_used_sheet_has_that_sheets_detail_in_its_user_too()
    {
        const string Design = """
            var ground = new Ground([new Layer(12.m, 19.kN_per_m3, phi: 32.deg)]);
            var design = SpreadFooting.Check(Footing.Rectangle(2.m, 2.m, depth: 1.m), ground, DesignCode.Eurocode7DA1, new FootingAction(V: 500.kN));
            """;
        job.With("pad", Design, "detail: full").With("user", "#use \"pad.geosheet\"\nvar spare = 1 - design.Utilisation;");

        var pack = job.Pack("pad user", "detail: summary");

        Assert.True(pack.Status == "pass", pack.Problems);
        Assert.Equal([Detail.Full, Detail.Summary], pack.Calculation.Pack.Sheets.Select(sheet => sheet.Calculation.Front.Detail));
        Assert.Empty(pack.Calculation.Pack.Sheets[1].Calculation.Basis.Methods);
        Invariants.HoldForPage(pack);
        Invariants.HoldForPage(job.Alone("user"));
    }

    [Fact]
    public void The_summary_lists_every_check_however_many()
    {
        var pack = job.With("many", "for (var i = 1; i <= 70; i++) Check(i * 1.m <= 99.m, $\"Row {i}\");").Pack("many");

        Assert.Equal(70, pack.Page.QuerySelectorAll("table.checks .badge").Length);
        Invariants.HoldForPage(pack);
    }

    [Fact]
    public void A_pack_is_signed_verified_extracted_reproduced_and_compared_like_a_sheet()
    {
        var scratch = job.Scratch;
        scratch.Write("job/geosheets.yaml", "project: Quay\nlogo: logo.svg\n");
        scratch.Write("job/logo.svg", "<svg xmlns='http://www.w3.org/2000/svg'/>");
        scratch.Write("job/log.csv", "z (m),N,secret\n1,12,a\n2,15,b\n");
        job.With("job/ground", "var log = ReadTable(\"log.csv\");\nvar z = Max(log[\"z\"]);")
            .With("job/sub/pile", "#use \"../ground.geosheet\"\nvar L = 5.m;\nCheck(z <= L, \"Length\");")
            .With("job/blows", "var N = Sum(ReadTable(\"log.csv\")[\"N\"]);", "detail: summary")
            .With("job/pack", "", "sheets: [ground.geosheet, sub/pile.geosheet, blows.geosheet]");
        Dictionary<string, string> environment = new() { ["GEOSHEETS_KEY_PASSWORD"] = "a long password", ["TMPDIR"] = scratch.Folder };
        Outcome Run(params string[] arguments) => Tool.RunWith(scratch, environment, arguments);
        string Succeed(params string[] arguments)
        {
            var outcome = Run(arguments);
            Assert.True(outcome.Status == 0, outcome.Output + outcome.Errors);
            return outcome.Output;
        }

        Succeed("render", "job/pack.geosheet", "-o", "pack.html");
        Succeed("keygen", "--name", "Designer", "-o", "key.pfx");
        Succeed("sign", "pack.html", "--key", "key.pfx", "--role", "prepared");
        Succeed("verify", "pack.html", "--trust", "key.crt");

        // The report lies apart from the data file, so its one excerpt has to serve both sheets that read it.
        Assert.Contains("The bytes are the same", Succeed("reproduce", "pack.html", "--yes"), StringComparison.Ordinal);
        Succeed("extract", "pack.html", "-o", "out");
        Assert.DoesNotContain("secret", File.ReadAllText(scratch.PathOf("out/log.csv.excerpt.json")), StringComparison.Ordinal);
        Assert.Matches(@"sub/pile\.geosheet:L\b.*5 m.*6 m", Succeed("diff", "pack.html", "out/pack.geosheet", "--set", "L=6 m"));
        Assert.Contains("this is a pack", Run("study", "tornado", "job/pack.geosheet").Errors, StringComparison.Ordinal);
    }

    [Fact]
    public void A_run_that_is_confined_to_a_folder_takes_no_defaults_from_above_it()
    {
        job.Scratch.Write("geosheets.yaml", "digits: 2\n");
        var request = new GeoSheets.Engine.Protocol.RunRequest(job.Scratch.Write("copy/a.geosheet", Sheet.Fenced("var x = 1.m;")));

        Assert.Equal(2, Sheet.Run(request).Calculation.Front.Digits);
        Assert.Equal(4, Sheet.Run(request with { Root = job.Scratch.PathOf("copy") }).Calculation.Front.Digits);
    }

    private static List<(string Name, Status Status)> Statuses(Sheet pack) =>
        [.. pack.Calculation.Pack.Sheets.Select(sheet => (sheet.Name, sheet.Status))];
}
