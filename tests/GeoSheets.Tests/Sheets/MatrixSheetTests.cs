namespace GeoSheets.Tests.Sheets;

/// <summary>The calculations behind matrices.expected, in SI, and what the commands make of a sheet with matrices.</summary>
public class MatrixSheetTests
{
    private const string PileCap = "sheets/foundations/pile-cap.geosheet";

    /// <summary>Each pile's springs are resolved into the two directions, and the system is solved by Cramer's rule.</summary>
    [Theory]
    [InlineData(14)]
    [InlineData(0)]
    public void The_pile_cap_agrees_with_a_sum_over_its_piles(double rake)
    {
        const double Axial = 250e6, Across = 20e6;
        (double X, double Rake)[] rows = [(-2.4, 0), (0, 0), (2.4, double.DegreesToRadians(rake))];
        Numbers OfPile(double x, double angle)
        {
            var (sin, cos) = Math.SinCos(angle);
            var (xx, zz) = (Axial * sin * sin + Across * cos * cos, Axial * cos * cos + Across * sin * sin);
            var xz = (Axial - Across) * sin * cos;
            return new([[xx, xz, xz * x], [xz, zz, zz * x], [xz * x, zz * x, zz * x * x]]);
        }

        var stiffness = 4 * rows.Select(row => OfPile(row.X, row.Rake)).Aggregate((sum, pile) => sum + pile);
        var moves = (stiffness.Power(-1) * new Numbers([[1500e3], [9600e3], [2800e3]])).All.ToList();
        var forces = rows.Select(
            row => Axial * (moves[0] * Math.Sin(row.Rake) + (moves[1] + moves[2] * row.X) * Math.Cos(row.Rake)));

        var sheet = Sheet.At(PileCap, $"alpha={rake} deg");

        Assert.Equal(moves[0], sheet.Si("u"), 1e-12);
        Assert.Equal(moves[1], sheet.Si("w"), 1e-12);
        Assert.Equal(moves[2], sheet.Si("theta"), 1e-12);
        Assert.Equal(forces.Max(), sheet.Si("N_max"), 1e-4);
        Assert.Equal(forces.Min(), sheet.Si("N_min"), 1e-4);
    }

    [Fact]
    public void The_strength_line_agrees_with_the_normal_equations()
    {
        double[] depths = [4.5, 6, 8.5, 10.5, 13, 15.5, 18, 21], strengths = [78, 96, 101, 128, 131, 162, 169, 198];
        var design = new Numbers([.. depths.Select(depth => new[] { 1, depth })]);
        var readings = new Numbers([.. strengths.Select(strength => new[] { 1e3 * strength })]);
        var line = ((design.Transposed() * design).Power(-1) * design.Transposed() * readings).All.ToList();

        var sheet = Sheet.At("sheets/site-data/strength-with-depth.geosheet");

        Assert.Equal(line[1], sheet.Si("k"), 1e-6);
        Assert.Equal(line[0] + 4 * line[1], sheet.Si("c_u_top"), 1e-6);
        Assert.Equal(line[0] + 20 * line[1], sheet.Si("c_u_toe"), 1e-6);
    }

    [Fact]
    public void The_calculator_recomputes_every_line_of_the_pile_cap() =>
        Assert.All(Sheet.At(PileCap).Steps, step => Assert.True(Calculator.Recomputes(step), step.ToString()));

    [Fact]
    public void The_JSON_gives_each_element_its_unit()
    {
        var value = Sheet.Of(Sheet.Fenced("var A = Matrix.Of([[2.mm, 0], [3, 4.kN]]);")).Value("A");

        Assert.Equal(
            """{"value":[[2,0],[3,4]],"units":[["mm",""],["","kN"]],"si":[[0.002,0],[3,4000]]}""",
            System.Text.Json.JsonSerializer.Serialize(value));
    }

    [Fact]
    public void A_report_reproduces_and_its_diff_shows_the_matrices_that_changed()
    {
        using var scratch = new Scratch();
        scratch.Write("cap.geosheet", File.ReadAllText(Repository.PathOf(PileCap)));
        Tool.Run(scratch, "render", "cap.geosheet", "-o", "old.html");
        Tool.Run(scratch, "render", "cap.geosheet", "-o", "new.html", "--set", "H=1600 kN");

        Assert.Equal(0, Tool.Run(scratch, "reproduce", "old.html", "--yes").Status);
        var changes = Tool.Run(scratch, "diff", "old.html", "new.html").Output;
        Assert.Contains("[[1600 kN], [9600 kN], [2800 kN*m]]", changes, StringComparison.Ordinal);
    }

    [Fact]
    public void MathNet_is_loaded_by_a_factorisation_and_the_number_of_cores_changes_no_bit()
    {
        using var scratch = new Scratch();
        scratch.Write("s.geosheet", Sheet.Fenced("""
            bool loaded() => AppDomain.CurrentDomain.GetAssemblies().Any(assembly => assembly.GetName().Name == "Math" + "Net.Numerics");
            var B = Matrix.Of(300, 80, (i, j) => (i * i + 7 * i * j + j * j * j) % 101 - 50 + (i == j ? 300 : 0));
            var A = B.Transpose() * B;
            var before = loaded();
            var x = A.Inverse().Column(0) + B.LeastSquares(B.Column(3) + Matrix.Of(300, 1, (i, j) => 1)) + A.Eigenvalues(A * A);
            var after = loaded();
            """));
        System.Text.Json.JsonElement On(string cores)
        {
            // A resident's worker prepares whatever the last one needed.
            Dictionary<string, string> variables = new() { ["DOTNET_PROCESSOR_COUNT"] = cores, ["GEOSHEETS_RESIDENT"] = "0" };
            var json = Tool.RunWith(scratch, variables, "run", "s.geosheet", "--json").Output;
            return System.Text.Json.JsonElement.Parse(json).GetProperty("values");
        }

        var (one, many) = (On("1"), On("7"));

        Assert.False(one.GetProperty("before").GetProperty("value").GetBoolean());
        Assert.True(one.GetProperty("after").GetProperty("value").GetBoolean());
        Assert.Equal(one.GetProperty("x").ToString(), many.GetProperty("x").ToString());
    }
}
