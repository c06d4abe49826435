using GeoSheets.Geotechnics;
using static GeoSheets.Tests.Geotechnics.WallAssert;

namespace GeoSheets.Tests.Geotechnics;

public class EmbeddedWallDesignTests
{
    private static readonly Ground Sand = new([Layer.Drained(40.m, 20.kN_per_m3, phi: 30.deg)]);

    [Fact]
    public void Each_approach_matches_the_closed_form_for_a_cantilever_in_sand()
    {
        var ka = Math.Pow(Math.Tan(Math.PI / 4 - Math.Atan(Math.Tan(Math.PI / 6) / 1.25) / 2), 2);
        var one = EmbeddedWall.Design(Sand, DesignCode.Eurocode7DA1, 4.m);
        Matches(one.Cases[0], 1.35 / 3, 1.35 * 3);
        Matches(one.Cases[1], ka, 1 / ka);
        Matches(EmbeddedWall.Design(Sand, DesignCode.Eurocode7DA1, 4.m, singleSource: false).Cases[0], 1.35 / 3, 3);
        Matches(EmbeddedWall.Design(Sand, DesignCode.Eurocode7DA2, 4.m).Cases[0], 1.35 / 3, 3 / 1.4);
        Matches(EmbeddedWall.Design(Sand, DesignCode.Eurocode7DA3, 4.m).Cases[0], ka, 1 / ka);
        Matches(EmbeddedWall.Design(Sand, DesignCode.Ntc2018, 4.m).Cases[0], 1.3 / 3, 1.3 * 3);
        Matches(EmbeddedWall.Design(Sand, DesignCode.Global(), 4.m, overExcavation: 0.4.m).Cases[0], 1.0 / 3, 1.5);

        Assert.Equal("DA1-2", one.GoverningCase);
        Near(0.4.m + one.Cases[1].Embedment, one.Embedment);
        Near(4.4.m + 1.2 * one.Cases[1].Embedment, one.RequiredLength);
        Near(one.Cases.Max(wall => wall.MaxMoment), one.MaxMoment);

        static void Matches(EmbeddedWallResult wall, double active, double passive)
        {
            var x = 4.4 / (Math.Sqrt(passive / active) - 1);
            Near((4.4 / (Math.Cbrt(passive / active) - 1)).m, wall.Embedment);
            Near((20 * (active * Math.Pow(4.4 + x, 3) - passive * Math.Pow(x, 3)) / 6).kNm_per_m, wall.MaxMoment);
        }
    }

    [Fact]
    public void The_minimum_surcharge_is_a_variable_action()
    {
        var design = EmbeddedWall.Design(new Ground(Sand.Layers, surcharge: 4.kPa), DesignCode.Eurocode7DA1, 4.m, minimumSurcharge: 12.kPa);
        Near((1.5 * 12 / 3).kPa, design.Cases[0].NetPressureAt(0.m));
    }

    [Fact]
    public void A_dry_excavation_stays_dry_when_it_is_over_excavated()
    {
        var design = EmbeddedWall.Design(new Ground(Sand.Layers, 0.m, gammaWater: 10.kN_per_m3), DesignCode.Eurocode7DA1, 5.m, waterDepthInFront: 5.m);
        Near((1.35 * (10.0 / 3 + 10) * 5.4).kPa, design.Cases[0].NetPressureAt(5.4.m));
    }

    [Fact]
    public void Clay_with_both_sets_of_parameters_is_designed_in_both_states()
    {
        var clay = new Ground([new Layer(40.m, 20.kN_per_m3, phi: 22.deg, cu: 120.kPa)]);
        var design = EmbeddedWall.Design(clay, DesignCode.Ntc2018, 5.m, anchorDepth: 1.m, drains: true);
        Assert.Equal((4, "A2+M2+R1, long term"), (design.Cases.Count, design.GoverningCase));
    }

    [Fact]
    public void Factoring_twice_is_refused_and_a_refusal_names_its_combination()
    {
        Refuses("factored twice", () => EmbeddedWall.Design(Sand.Factored(new MaterialFactors("", 1.25, 1, 1)), DesignCode.Ntc2018, 4.m));
        Refuses("factored twice", () => EmbeddedWall.Design(Sand, DesignCode.Ntc2018, 4.m, loads: [KreyLoad.Line(Load.Design(10.kN_per_m), 1.m)]));
        Refuses("(DA1-2)", () => EmbeddedWall.Design(new Ground([Layer.Undrained(60.m, 20.kN_per_m3, cu: 35.kPa)]), DesignCode.Eurocode7DA1, 5.m));
    }

    [Fact]
    public void High_shear_reduces_the_resistance_of_steel_in_bending()
    {
        var shear = 1200 / Math.Sqrt(3);
        SteelWall Under(double share) =>
            SteelWall.Check(Load.Design(150.kNm_per_m), Load.Design((share * shear).kN_per_m), 1000.cm3_per_m, 40.cm2_per_m, 300.MPa);
        Near(shear.kN_per_m, Under(0.4).ShearResistance);
        Near(300.kNm_per_m, Under(0.4).BendingResistance);
        Near(225.kNm_per_m, Under(0.75).BendingResistance);
        Near(1.2, Under(1.2).Utilisation);
        Near((300 * 0.8 / 1.05).kNm_per_m,
            SteelWall.Check(Load.Design(1.kNm_per_m), Load.Design(1.kN_per_m), 2000.cm3, 40.cm2, 300.MPa, 1.05, 0.8, spacing: 2.m).BendingResistance);
        Refuses("needs design values", () => SteelWall.Check(Load.Permanent(1.kNm_per_m), Load.Design(1.kN_per_m), 1000.cm3_per_m, 40.cm2_per_m, 300.MPa));
        Refuses("W must be", () => SteelWall.Check(Load.Design(1.kNm_per_m), Load.Design(1.kN_per_m), 1000.cm3, 40.cm2_per_m, 300.MPa));
    }
}
