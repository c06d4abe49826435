namespace GeoSheets.Tests.Report;

public sealed class FirefoxTests(Firefox firefox) : BrowserTests(firefox), IClassFixture<Firefox>
{
    /// <summary>Between them they have every kind of formula, table and figure.</summary>
    [Theory]
    [InlineData("sheets/walls/cantilever-clay.geosheet")]
    [InlineData("sheets/walls/paratia-ntc2018.geosheet")]
    [InlineData("sheets/settlement/embankment-on-clay.geosheet")]
    [InlineData("sheets/foundations/pile-cap.geosheet")]
    [InlineData("long lines")]
    public Task A_report_fits_a_phone_without_an_error_or_a_request(string path) => AssertFitsPhone(SheetAt(path));
}
