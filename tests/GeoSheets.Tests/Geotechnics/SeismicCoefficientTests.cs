using GeoSheets.Geotechnics;
using static GeoSheets.Tests.Geotechnics.ReferenceValues;

namespace GeoSheets.Tests.Geotechnics;

/// <summary>By hand from NTC 2018, § 7.11.</summary>
public class SeismicCoefficientTests
{
    [Fact]
    public void An_embedded_wall_has_at_least_a_fifth_of_the_peak()
    {
        Close(0.9 * 0.5 * 0.3, SeismicCoefficient.EmbeddedWallNtc2018(0.3.g0, 0.9, 0.5));
        Close(0.2 * 0.3, SeismicCoefficient.EmbeddedWallNtc2018(0.3.g0, 0.4, 0.4));
    }

    [Fact]
    public void Walls_and_cuts_have_their_share_of_the_peak()
    {
        Close(0.114, SeismicCoefficient.RetainingWallNtc2018(0.3.g0, 0.38));
        Close(0.141, SeismicCoefficient.SlopeNtc2018(0.3.g0, 0.47));
        Close(0.057, SeismicCoefficient.VerticalNtc2018(0.114));
    }

    [Theory]
    [InlineData(0.1, GroundType.A, 0.2)]
    [InlineData(0.2, GroundType.A, 0.27)]
    [InlineData(0.4, GroundType.A, 0.3)]
    [InlineData(0.05, GroundType.E, 0.2)]
    [InlineData(0.15, GroundType.B, 0.24)]
    [InlineData(0.21, GroundType.D, 0.28)]
    public void A_natural_slope_has_the_share_of_its_table(double ag, GroundType ground, double share) =>
        Close(share * 1.2 * ag, SeismicCoefficient.NaturalSlopeNtc2018(1.2 * ag.g0, ag.g0, ground));

    [Fact]
    public void What_the_code_does_not_allow_is_refused()
    {
        Refuses("betaM = 0.24", () => SeismicCoefficient.RetainingWallNtc2018(0.3.g0, 0.24));
        Refuses("beta = 1.2", () => SeismicCoefficient.EmbeddedWallNtc2018(0.3.g0, 1, 1.2));
        Refuses("aMax must be", () => SeismicCoefficient.SlopeNtc2018(0.3, 0.38));
        Refuses("Tab. 7.11.I ends", () => SeismicCoefficient.NaturalSlopeNtc2018(0.5.g0, 0.45.g0, GroundType.A));
        Refuses("only the types A to E", () => SeismicCoefficient.NaturalSlopeNtc2018(0.2.g0, 0.2.g0, GroundType.S1));
    }

    [Theory]
    [InlineData(0.8, true)]
    [InlineData(1, false)]
    public void An_alpha_that_the_passive_side_may_not_have_is_a_warning(double alpha, bool warns) =>
        Assert.Equal(warns, FootingDesignTests
        .Run(FormattableString.Invariant($"var k = SeismicCoefficient.EmbeddedWallNtc2018(0.3.g0, {alpha}, 0.5);"))
        .Problems.Contains("passive side", StringComparison.Ordinal));
}
