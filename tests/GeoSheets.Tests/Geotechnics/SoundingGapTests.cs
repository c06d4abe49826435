using GeoSheets.Engine.Protocol;

namespace GeoSheets.Tests.Geotechnics;

/// <summary>Ground that a sounding does not speak for.</summary>
public class SoundingGapTests
{
    private const string Ground = "var ground = new Ground([new Layer(20.m, 18.kN_per_m3)]);\n";

    /// <summary>The reading at 1 m reaches halfway to the next row, which leaves 2.25 m of the range.</summary>
    [Theory]
    [InlineData("1.m, 3.5.m", "2.25 m has no value of qc")]
    [InlineData("0.5.m, 1.2.m", "")]
    public void An_average_over_voids_says_how_much_was_not_measured(string range, string words)
    {
        const string Gef = """
            #GEFID= 1, 1, 0
            #REPORTCODE= GEF-CPT-Report, 1, 1, 2
            #COLUMN= 3
            #COLUMNINFO= 1, m, length, 1
            #COLUMNINFO= 2, MPa, cone, 2
            #COLUMNINFO= 3, MPa, sleeve, 3
            #COLUMNVOID= 2, 999.9
            #COLUMNVOID= 3, 999.9
            #EOH=
            0.5 14 0.05
            1.0 15 0.05
            1.5 999.9 999.9
            2.0 999.9 999.9
            2.5 999.9 999.9
            3.0 999.9 999.9
            3.5 999.9 999.9
            4.0 16 0.05
            """;

        WarnsOnlyOf(words,
            Run("a.gef", Gef, $"{Ground}var qc = Cpt.Interpret(ReadGef(\"a.gef\"), ground).Average(\"qc\", {range});"));
    }

    [Fact]
    public void Rows_that_a_file_leaves_out_are_not_measured_either()
    {
        var rows = Enumerable.Range(1, 40).Where(i => i is < 11 or > 29).Select(i => $"{i}00,10,0.05\n");
        var code = $"{Ground}var qc = Cpt.Interpret(ReadTable(\"a.csv\"), ground).Average(\"qc\", 0.5.m, 3.5.m);";

        WarnsOnlyOf("1.7 m has no value", Run("a.csv", "depth [mm],qc [MPa],fs [MPa]\n" + string.Concat(rows), code));
    }

    [Theory]
    [InlineData("4.50", "12.00", "a.ags, line 18: the test is at 12 m, but the hole 'W4' ends at 4.5 m")]
    [InlineData("4.50", "4.50", "")]
    [InlineData("12.45", "12.00", "")]
    public void A_test_below_the_end_of_its_hole_is_warned_of_at_its_line(string end, string depth, string words)
    {
        var ags = $"""
            "GROUP","LOCA"
            "HEADING","LOCA_ID","LOCA_FDEP"
            "UNIT","","m"
            "TYPE","ID","2DP"
            "DATA","W4","{end}"

            "GROUP","GEOL"
            "HEADING","LOCA_ID","GEOL_TOP","GEOL_BASE","GEOL_DESC"
            "UNIT","","m","m",""
            "TYPE","ID","2DP","2DP","X"
            "DATA","W4","0.00","4.50","Silty sand"

            "GROUP","ISPT"
            "HEADING","LOCA_ID","ISPT_TOP","ISPT_NVAL"
            "UNIT","","m",""
            "TYPE","ID","2DP","0DP"
            "DATA","W4","2.00","6"
            "DATA","W4","{depth}","34"
            """;

        WarnsOnlyOf(words, Run("a.ags", ags, Ground + """
            var hole = new Borehole(ReadAgs("a.ags"), "W4");
            var spt = Spt.Correct(hole.SptTests, ground, 60.percent);
            """));
    }

    [Theory]
    [InlineData("new Ground([sand], 1.m)", "", "from there to 20 m is left out")]
    [InlineData("new Ground([sand], 1.m, piezometers: [(3.m, 2.m)])", ", waterDepth: 0.m", "needs hydrostatic water")]
    [InlineData("new Ground([new Layer(3.m, new StratumSoil(20.kN_per_m3, ru: 0.3))], 1.m)", "", "needs hydrostatic water")]
    public void Liquefaction_does_not_pass_over_ground_or_water_that_it_does_not_know(string ground, string option, string words)
    {
        var sheet = Run("a.csv", "depth [m],qc [MPa],fs [MPa]\n1,4,0.02\n2,4,0.02\n3,4,0.02\n", $"""
            var sand = new Layer(3.m, 20.kN_per_m3);
            var LPI = Liquefaction.FromCpt(ReadTable("a.csv"), {ground}, 0.2.g0, 6.5{option}).PotentialIndex();
            """);

        Assert.Contains(words, sheet.Problems, StringComparison.Ordinal);
    }

    private static void WarnsOnlyOf(string words, Sheet sheet)
    {
        Assert.True(sheet.Calculation.FirstError is null
            && sheet.Calculation.OpenWarnings == (words.Length == 0 ? 0 : 1), sheet.Problems);
        Assert.Contains(words, sheet.Problems, StringComparison.Ordinal);
    }

    private static Sheet Run(string file, string content, string code)
    {
        using var scratch = new Scratch();
        scratch.Write(file, content);
        return Sheet.Run(new RunRequest(scratch.Write("sheet.geosheet", Sheet.Fenced(code))));
    }
}
