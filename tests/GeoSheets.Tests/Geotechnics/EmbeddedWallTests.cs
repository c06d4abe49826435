using GeoSheets.Geotechnics;
using static GeoSheets.Tests.Geotechnics.WallAssert;

namespace GeoSheets.Tests.Geotechnics;

/// <summary>Riga's exercises and their variants, recomputed at full precision apart from GeoSheets (model-computed), and the refusals.</summary>
public class EmbeddedWallTests
{
    private static readonly Ground Sand = new([Layer.Drained(40.m, 20.kN_per_m3, phi: 30.deg)]);

    private static readonly Ground Hillside = new([Layer.Drained(5.m, 18.kN_per_m3, phi: 33.deg), Layer.Undrained(10.m, 21.kN_per_m3, cu: 100.kPa)]);

    [Fact]
    public void Riga_1_1_cantilever_in_clay()
    {
        var ground = Clay(100).Factored(new MaterialFactors("", 1, 1, 1.5));
        var wall = EmbeddedWall.Cantilever(ground, H: 10.m, crack: TensionCrack.Dry);
        var thrust = EarthThrust.Active(ground, 10.m, crack: TensionCrack.Dry);
        Near(6.666666667.m, thrust.CrackDepth);
        Near(66.66666667.kPa, thrust.Blocks[0].BottomPressure);
        Near(111.1111111.kN_per_m, thrust.Force);
        Near(1.111111111.m, thrust.Arm);
        Near(-66.66666667.kPa, wall.NetPressureAt(11.m));
        Near(4.212542053.m, wall.Embedment);
        Near(280.8361369.kN_per_m, thrust.Force + wall.ToeReaction);
        Near(591.5170182.kNm_per_m, thrust.Force * (thrust.Arm + wall.Embedment));
        Near(169.7250257.kN_per_m, wall.ToeReaction);
        Near(169.7250257.kN_per_m, wall.MaxShear);
        Near(216.0493827.kNm_per_m, wall.MaxMoment);
        Near(11.66666667.m, wall.MaxMomentDepth);
        Assert.Equal(13.11, EmbeddedWall.Cantilever(ground, 10.m, crack: TensionCrack.FloodedToDryDepth).Embedment.Si, 0.005);
        Assert.Equal(19.18, EmbeddedWall.Cantilever(ground, 10.m).Embedment.Si, 0.005);
    }

    [Fact]
    public void Riga_1_2_cantilever_in_sand()
    {
        var wall = EmbeddedWall.Cantilever(Sand, H: 6.m);
        Near(5.5551244.m, wall.Embedment);
        Near(540.kNm_per_m, wall.MaxMoment);
        Near(9.m, wall.MaxMomentDepth);

        var d = 1.2 * wall.Embedment;
        var (active, passive) = (EarthThrust.Active(Sand, 6.m + d), EarthThrust.Passive(Sand, 6.m, d));
        Near(534.7711253.kN_per_m, active.Force);
        Near(1333.126387.kN_per_m, passive.Force);
        Near(4.22204976.m, active.Arm);
        Near(2.22204976.m, passive.Arm);
        Near(2257.830301.kNm_per_m, active.Moment);
        Near(2962.273168.kNm_per_m, passive.Moment);
    }

    [Theory]
    [InlineData(0.5, 5.857306729, 315.5373025, 9.167178757, 266.7525692)]
    [InlineData(6, 12.92433576, 2324.538071, 13.80650646, 1024.817491)]
    public void Riga_1_2_flooded_and_dewatered(double front, double d, double moment, double depth, double reaction)
    {
        var ground = new Ground([Layer.Drained(40.m, 17.kN_per_m3, 20.kN_per_m3, 30.deg)], waterDepth: 0.5.m, gammaWater: 10.kN_per_m3);
        var wall = EmbeddedWall.Cantilever(ground, H: 6.m, waterDepthInFront: front.m, passiveFactor: 1);
        Near(d.m, wall.Embedment);
        Near(moment.kNm_per_m, wall.MaxMoment);
        Near(depth.m, wall.MaxMomentDepth);
        Near(reaction.kN_per_m, wall.ToeReaction);
    }

    [Theory]
    [InlineData(0.8, 5.08518944, 185.138565, 8.136628742, 271.2221778, 184.5902222)]
    [InlineData(8, 11.40708022, 1410.724837, 9.669283417, 698.6017902, 239.2035556)]
    public void Riga_1_3_anchored_and_dewatered(double front, double d, double moment, double depth, double force, double atAnchor)
    {
        var ground = new Ground([Layer.Drained(40.m, 18.kN_per_m3, 21.kN_per_m3, 30.deg)], waterDepth: 0.8.m, surcharge: 50.kPa, gammaWater: 10.kN_per_m3);
        var wall = EmbeddedWall.Anchored(ground, H: 8.m, anchorDepth: 4.m, waterDepthInFront: front.m, passiveFactor: 1.5);
        Near(d.m, wall.Embedment);
        Near(moment.kNm_per_m, wall.MaxMoment);
        Near(depth.m, wall.MaxMomentDepth);
        Near(force.kN_per_m, wall.AnchorForce);
        Near(atAnchor.kNm_per_m, wall.MomentAt(4.m));
    }

    [Fact]
    public void Riga_1_4_row_of_piles()
    {
        var row = PileRow.InClay(Hillside, L: 6.m, D: 0.8.m, spacing: 1.5.m, beta: 10.deg, coverInFront: 4.m);
        Near(103.7608342.kN, row.Thrust);
        Near(114.1369176.kN, row.BackReaction);
        Near(217.8977518.kN, row.FrontReaction);
        Near(3.074224773, row.FrontFactor);
        Near(5.635337045, row.BackFactor);
        Near(2.915796282, row.ToeFactor);
        Refuses("spacing = 0.7 m", () => PileRow.InClay(Hillside, 6.m, 0.8.m, 0.7.m));
        Refuses("L = 11 m", () => PileRow.InClay(Hillside, 11.m, 0.8.m, 1.5.m));
        Refuses("undrained clay as the second", () => PileRow.InClay(new Ground([Hillside.Layers[0], Hillside.Layers[0]]), 4.m, 0.8.m, 1.5.m));
    }

    [Fact]
    public void The_supports_take_the_whole_envelope()
    {
        var wall = ApparentPressure.Sand(new Ground(Sand.Layers, surcharge: 15.kPa), 12.m, [2.m, 5.m, 7.m, 10.5.m]);
        Near(((0.65 * 20 * 144 + 15 * 12) / 3).kN_per_m, wall.Levels.Sum(level => level.HorizontalForce) + wall.BaseReaction);
        Refuses("at least 2", () => ApparentPressure.Sand(Sand, 10.m, [2.m]));
        Refuses("anchorDepths holds 2 m", () => ApparentPressure.Sand(Sand, 10.m, [5.m, 2.m]));
        Refuses("one cohesionless soil", () => ApparentPressure.Sand(Hillside, 10.m, [2.m, 5.m]));
        Refuses("waterDepth = 4 m", () => ApparentPressure.Sand(new Ground(Sand.Layers, 4.m), 10.m, [2.m, 5.m]));
    }

    [Fact]
    public void Clay_that_stands_alone_needs_no_embedment()
    {
        var wall = EmbeddedWall.Cantilever(Clay(100), 5.m, crack: TensionCrack.Dry);
        Assert.Equal((0, 0), (wall.Embedment.Si, wall.MaxMoment.Si));
        Assert.Contains("there is no thrust", Run(
            "var w = EmbeddedWall.Cantilever(new Ground([Layer.Undrained(20.m, 20.kN_per_m3, cu: 100.kPa)]), 5.m, crack: TensionCrack.Dry);\nShow(w.Draw());\nShow(w.DrawDiagrams());").Problems, StringComparison.Ordinal);
    }

    [Fact]
    public void A_wall_that_cannot_stand_is_said_to_be_so()
    {
        Refuses("cannot stand at any embedment", () => EmbeddedWall.Cantilever(Clay(40), 10.m));
        Refuses("cannot stand at any embedment", () => EmbeddedWall.Cantilever(Clay(50), 10.m));
        Refuses("cannot stand at any embedment", () => EmbeddedWall.Anchored(Clay(40), 10.m, 1.m));
        Refuses("cannot stand within the layers", () => EmbeddedWall.Cantilever(Sand, 25.m));
    }

    [Fact]
    public void Outside_its_range_it_refuses()
    {
        Refuses("anchorDepth = 6 m, but it must be less than H = 6 m", () => EmbeddedWall.Anchored(Sand, 6.m, 6.m));
        Refuses("never driven out", () => EmbeddedWall.Anchored(Sand, 6.m, 5.5.m));
        Refuses("waterDepthInFront is needed", () => EmbeddedWall.Cantilever(new Ground(Sand.Layers, 2.m), 6.m));
        Refuses("pushes the wall back", () => EmbeddedWall.Cantilever(Sand, 6.m, waterDepthInFront: 0.m));
        Refuses("one level on both sides", () => EmbeddedWall.Cantilever(new Ground(Sand.Layers, -1.m), 6.m, 6.m));
        Refuses("passiveFactor = 0.5", () => EmbeddedWall.Cantilever(Sand, 6.m, passiveFactor: 0.5));
        Refuses("H must be a length", () => EmbeddedWall.Cantilever(Sand, 6));
        Refuses("H = 41 m", () => EmbeddedWall.Cantilever(Sand, 41.m));
        Refuses("the toe is at", () => EmbeddedWall.Cantilever(Sand, 6.m).MomentAt(12.m));
        Refuses("long term cannot be analysed", () => EmbeddedWall.ShortAndLongTerm(Clay(100), 5.m));
    }

    [Fact]
    public void The_report_says_what_is_doubtful_and_what_is_left_out()
    {
        var sheet = Run("""
            var ground = new Ground([Layer.Undrained(2.m, 19.kN_per_m3, cu: 30.kPa), Layer.Drained(12.m, 20.kN_per_m3, phi: 36.deg), Layer.Drained(9.m, 19.kN_per_m3, phi: 22.deg)], waterDepth: 1.m);
            var wall = EmbeddedWall.Anchored(ground, H: 5.m, anchorDepth: 1.m, waterDepthInFront: 5.m, crack: TensionCrack.Dry);
            """);
        foreach (var words in new[] { "seepage is ignored", "Weaker soil lies at 14 m", "reaches below the water table" })
        {
            Assert.Contains(words, sheet.Problems, StringComparison.Ordinal);
        }

        foreach (var words in new[] { "Not checked: The drained", "Not checked: Vertical equilibrium", "Trials for the embedment", "Water behind" })
        {
            Assert.Contains(words, sheet.Text, StringComparison.Ordinal);
        }

        Invariants.Hold(sheet);
    }

    private static Sheet Run(string code) => Sheet.Of(Sheet.Fenced(code));

    private static Ground Clay(double cu) => new([Layer.Undrained(40.m, 20.kN_per_m3, cu: cu.kPa)], gammaWater: 10.kN_per_m3);
}
