using GeoSheets.Calculations;

namespace GeoSheets.Tests.Packs;

public sealed class UseTests : IDisposable
{
    private readonly Job job = new Job().With("ground", Job.Ground).With("wall", Job.Wall);

    public void Dispose() => job.Dispose();

    [Fact]
    public void A_sheet_alone_lists_what_it_takes_and_the_used_sheets_checks_but_not_its_working()
    {
        var wall = job.Alone("wall");

        Assert.Equal(20_000, wall.Si("p"), 1e-6);
        Assert.Equal(["Plausible angle", "Pressure"], wall.Calculation.Checks.Select(check => check.Name));
        Assert.Equal(("ground-3", "1"), (Label(wall, "K_a"), Label(wall, "H")));
        Assert.Contains("(ground-3)  K_a = 0.3333    // Active coefficient", wall.Text, StringComparison.Ordinal);
        Assert.DoesNotContain("Rankine.Ka", wall.Text, StringComparison.Ordinal);
        Assert.Contains("Active coefficient", wall.Page.QuerySelector("table.taken").TextContent, StringComparison.Ordinal);
        Invariants.Hold(wall);
    }

    [Fact]
    public void Its_inputs_can_be_set_and_its_failures_and_errors_count()
    {
        var failing = job.Alone("wall", "phi=45 deg");
        Assert.Equal("fail", failing.Status);
        Assert.Contains("overridden; the sheet has 30", failing.Text, StringComparison.Ordinal);

        var broken = job.With("ground", Job.Ground, prose: "It weighs {{gamma + phi}}.\n").Alone("wall");
        Assert.Equal(("ground.geosheet", Codes.UnitMismatch),
            (broken.Calculation.FirstError.Place.File, broken.Calculation.FirstError.Code));
        Invariants.Hold(broken);
    }

    [Fact]
    public void A_diamond_runs_its_base_once_in_its_own_units_and_keeps_each_sheets_numbers()
    {
        job.Scratch.Write("common.csx", "var k = 2.0;\nvar k2 = k * k;");
        job.With("site", "Console.Write(\"site\");\nvar q = 10.kN / (2.m * 1.ft);", "units: us")
            .With("a", "#use \"site.geosheet\"\n#load \"common.csx\"\nvar x = k * q;")
            .With("b", "#use \"site.geosheet\"\n#load \"common.csx\"\nvar y = k2 * q;")
            .With("top", "#use \"a.geosheet\"\n#use \"b.geosheet\"\nvar z = x + y;");

        var top = job.Alone("top");

        Assert.Equal("site", top.Calculation.ConsoleOutput);
        Assert.Equal(job.Alone("site").Value("q").GetRawText(), top.Value("q").GetRawText());
        Assert.Equal(("a-3", "b-3"), (Label(top, "x"), Label(top, "y")));
        Invariants.Hold(top);
    }

    [Theory]
    [InlineData("#use \"base.geosheet\"\nk = 3;", "'k' belongs to 'base.geosheet', so it cannot be changed here")]
    [InlineData("#use \"base.geosheet\"\nvar ys = xs;\nys.Add(3);", "'xs' belongs to")]
    [InlineData("#use \"base.geosheet\"\nDouble();", "'k' belongs to")]
    [InlineData("#use \"base.geosheet\"\nnew[] { xs }[0].Add(3);", "was changed after that sheet had run")]
    [InlineData("double Sqrt(double x) => x;\n#use \"base.geosheet\"", "would take 'Sqrt' from 'user.geosheet'")]
    [InlineData("#use \"user.geosheet\"", "circle: user.geosheet → user.geosheet")]
    [InlineData("#use \"bass.geosheet\"", "Did you mean 'base.geosheet'?")]
    [InlineData("#use base", "#use needs the path")]
    [InlineData("#load \"base.geosheet\"\n#use \"base.geosheet\"", "has been loaded already")]
    public void What_would_change_a_used_sheet_or_cannot_be_used_is_refused(string code, string words)
    {
        job.With("base", "var k = Sqrt(4.0);\nvar xs = new List<double> { 1, 2 };\nvoid Double() => k *= 2;");

        var user = job.With("user", code).Alone("user");

        Assert.Equal(("error", "user.geosheet"), (user.Status, user.Calculation.FirstError?.Place.File));
        Assert.Contains(words, user.Problems, StringComparison.Ordinal);
    }

    [Fact]
    public void A_sheet_alone_prints_the_ground_and_the_matrix_that_it_takes()
    {
        job.With("site", """
            var ground = new Ground([Layer.Drained(7.m, gamma: 19.kN_per_m3, phi: 34.deg, name: "Gravel")]);
            var K = Matrix.Diagonal(811.kN_per_m, 922.kN_per_m);
            """);

        var sheet = job.With("main", "#use \"site.geosheet\"\nvar z = ground.Depth;\nvar F = K[0, 0] * z;").Alone("main");

        var page = PageText.Of(sheet.Page.Body);
        Assert.Contains("Gravel | 7 | 19 |", page, StringComparison.Ordinal);
        Assert.Contains("922", page, StringComparison.Ordinal);
    }

    [Fact]
    public void Hide_holds_through_load()
    {
        job.With("common", "var a = 2.m;",
            prose: "```csharp hide\nvar secret = a * 7;\nCheck(secret > a, \"Inside\");\n```\n"
                + Sheet.Fenced("var b = a * 3;"));

        var sheet = job.With("main", "#load \"common.geosheet\"\nvar c = b + secret;").Alone("main");

        Assert.Equal(["secret"],
            sheet.Steps.Where(step => step.TryGetProperty("hidden", out _))
                .Select(step => step.GetProperty("name").GetString()));
        Assert.Contains("line 5 of common.geosheet is hidden", sheet.Text, StringComparison.Ordinal);
        Assert.Contains("Check Inside", sheet.Text, StringComparison.Ordinal);
        Assert.DoesNotContain("a * 7", sheet.Text, StringComparison.Ordinal);
        Assert.Contains("var secret = a * 7;", sheet.Page.Body.TextContent, StringComparison.Ordinal);
        Invariants.Hold(sheet);
    }

    [Fact]
    public void An_editor_completes_the_names_of_a_used_sheet()
    {
        var analysis = new GeoSheets.Engine.Compilation.Assistance.SheetAnalysis(job.Scratch.PathOf("wall.geosheet"),
            Sheet.Fenced(Job.Wall));

        Assert.Empty(analysis.Problems);
        Assert.Contains(analysis.Complete(4, 10), completion => completion.Text == "K_a");
    }

    [Fact]
    public void A_folders_defaults_come_from_the_nearest_file_within_the_repository_and_yield_to_the_sheet()
    {
        job.Scratch.Write("geosheets.yaml", "project: Quay\nclient: Port\ndigits: 3\nrevisions: [First]\n");
        job.With("walls/a", "var x = 1.m;", "client: Town\nrevisions: [Own]").With("other/b", "var x = 1.m;");
        Directory.CreateDirectory(job.Scratch.PathOf("other/.git"));

        var a = job.Alone("walls/a").Calculation;

        Assert.Equal(("Quay", "Town", 3, "Own"),
            (a.Front.Project, a.Front.Client, a.Front.Digits, a.Front.Revisions.Single().Description));
        Assert.Contains(a.Files, file => file is { Path: "../geosheets.yaml", Role: FileRole.Loaded });
        Assert.Equal("", job.Alone("other/b").Calculation.Front.Project);

        job.Scratch.Write("walls/geosheets.yaml", "project: Dock\nsheets: [a.geosheet]\n");
        Assert.Contains("geosheets.yaml:2:10: error", job.Alone("walls/a").Problems, StringComparison.Ordinal);
    }

    private static string Label(Sheet sheet, string name) => sheet.Step(name).GetProperty("label").GetString();
}
