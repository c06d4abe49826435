using GeoSheets.Geotechnics;
using static GeoSheets.Tests.Geotechnics.ReferenceValues;

namespace GeoSheets.Tests.Geotechnics;

/// <summary>By hand from EN 1997-1, Tab. A.15 and A.17, the UK's Tab. A.NA.15, and NTC 2018, § 6.2.4.2.</summary>
public class HydraulicDesignTests
{
    private static readonly Dictionary<string, DesignCode> Codes = new()
    {
        ["EN"] = DesignCode.Eurocode7DA2,
        ["UK"] = DesignCode.Eurocode7UK,
        ["NTC"] = DesignCode.Ntc2018,
        ["Global"] = DesignCode.Global(),
        ["Firm"] = DesignCode.Ntc2018.With("Firm", Structure.Uplift, favourable: 0.8).With("Firm", Structure.Heave, stability: 4),
    };

    [Theory]
    [InlineData("EN", 40 + 1.5 * 4, 0.9 * 50 + 3, true)]
    [InlineData("UK", 1.1 * 40 + 1.5 * 4, 0.9 * 50 + 3, false)]
    [InlineData("NTC", 1.1 * 40 + 1.5 * 4, 0.9 * 50 + 3, false)]
    [InlineData("Global", 44, 50 / 1.25 + 3, false)]
    [InlineData("Firm", 1.1 * 40 + 1.5 * 4, 0.8 * 50 + 3, false)]
    public void Uplift_has_the_factors_of_its_code(string code, double lifting, double holding, bool passes)
    {
        var design = HydraulicFailure.CheckUplift(Codes[code], 40.kPa, 50.kPa, 4.kPa, 3.kPa);

        Close(lifting, design.DesignAction, "kPa");
        Close(lifting / holding, design.Utilisation);
        Assert.Equal(passes, design.Passes);
    }

    [Theory]
    [InlineData("EN", 1.5, 1.5)]
    [InlineData("UK", 1.5, 1.5)]
    [InlineData("NTC", 3, 2)]
    [InlineData("Global", 2, 2)]
    [InlineData("Firm", 4, 2)]
    public void Heave_and_piping_have_the_margins_of_their_code(string code, double onHeave, double onPiping)
    {
        var (soil, water) = (19.kN_per_m3, 10.kN_per_m3);

        Close(onHeave * 20 / (9 * 6 + 5), HydraulicFailure.CheckHeave(Codes[code], 6.m, 2.m, soil, 5.kPa, water).Utilisation);
        Close(onPiping * 0.3 / 0.9, HydraulicFailure.CheckPiping(Codes[code], 0.3, soil, water).Utilisation);
    }

    [Fact]
    public void A_slab_that_only_the_recommended_factors_allow_fails_the_sheet() => Assert.Equal("fail",
        FootingDesignTests.Run("var d = HydraulicFailure.CheckUplift(DesignCode.Eurocode7UK, U: 43.kPa, G: 50.kPa);").Status);
}
