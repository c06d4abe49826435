using System.Security.Cryptography;
using GeoSheets.Engine.Protocol;
using GeoSheets.Geotechnics;
using static GeoSheets.Tests.Geotechnics.ReferenceValues;

namespace GeoSheets.Tests.Geotechnics;

/// <summary>Values under a case's id were calculated apart from GeoSheets (model-computed).</summary>
public class SectionTests
{
    private const string Octagon = "2\n8\n30.0 10.0\n100 10\n120 30\n120 120\n100 140\n30 140\n10 120\n10 30\n8\n30 20\n100 20\n110 30\n110 120\n100 130\n30 130\n20 120\n20 30\n";

    private static readonly (Quantity, Quantity)[] Square = Ring(0, 0, 4, 0, 4, 4, 0, 4);

    [Fact]
    public void Case_A_18()
    {
        var section = PolygonSection.Parse(Octagon, "cm");

        Close(3800, section.Area, "cm^2");
        Close(65, section.xG, "cm");
        Close(75, section.yG, "cm");
        double[] expected = [29326666.67, 22253333.33, 18525000, 7951666.667, 6198333.333, 0, 7951666.667, 6198333.333];
        Assert.All([section.Ix, section.Iy, section.Ixy, section.IxG, section.IyG, section.IxyG, section.I1, section.I2],
            (Quantity value, int i) => Close(expected[i], value, "cm^4"));
        Close(0, section.PrincipalAngle, "deg");
    }

    [Fact]
    public void Principal_moments_survive_rotation_a_far_origin_reversal_and_other_units()
    {
        var random = new Random(22);
        for (var round = 0; round < 200; round++)
        {
            var count = random.Next(6, 14);
            var star = Enumerable.Range(0, count)
                .Select(i => System.Numerics.Complex.FromPolarCoordinates(1 + 3 * random.NextDouble(), 2 * Math.PI * i / count)).ToList();
            var (angle, shift) = (Math.PI * random.NextDouble(), round % 2 * 5e5);
            var turn = System.Numerics.Complex.FromPolarCoordinates(1, angle);
            IEnumerable<(Quantity, Quantity)> Plain(double scale) => star.Select(point => ((scale * point.Real).m, (scale * point.Imaginary).m));
            IEnumerable<(Quantity, Quantity)> Moved(double scale) =>
                star.Select(point => scale * point * turn + shift).Select(point => (point.Real.m.In("ft"), point.Imaginary.m.In("mm")));
            var (before, after) = (PolygonSection.Of(Plain(1), Plain(0.5)), PolygonSection.Of(Moved(1).Reverse(), Moved(0.5)));

            WallAssert.Near(before.Area, after.Area, 1e-8);
            WallAssert.Near(before.I1, after.I1, 1e-8);
            WallAssert.Near(before.I2, after.I2, 1e-8);
            Assert.Equal(0, Math.Sin(after.PrincipalAngle.Si - before.PrincipalAngle.Si - angle), 1e-6);
        }
    }

    [Fact]
    public void A_rectangle_has_its_textbook_moments_however_it_is_cut_out()
    {
        PolygonSection[] sections =
        [
            PolygonSection.Of(Ring(0, 0, 2, 0, 4, 0, 4, 0, 4, 2, 0, 2, 0, 0)),
            PolygonSection.Of(Square, Ring(0, 2, 1, 2, 1, 4, 0, 4), Ring(1, 2, 4, 2, 4, 4, 1, 4)),
        ];
        Assert.All(sections, section =>
        {
            Close(2.0 * 64 / 12, section.I1, "m^4");
            Close(4.0 * 8 / 3, section.Ix, "m^4");
            Close(90, section.PrincipalAngle, "deg");
        });
    }

    [Fact]
    public void What_bounds_no_region_is_refused()
    {
        Refuses("at least 3", () => PolygonSection.Of(Ring(0, 0, 1, 1)));
        Refuses("at least 3", () => PolygonSection.Of([]));
        Refuses("no area", () => PolygonSection.Of(Ring(0, 0, 1, 1, 2, 2)));
        Refuses("crosses or touches itself", () => PolygonSection.Of(Ring(0, 0, 4, 3, 4, 0, 0, 4)));
        Refuses("crosses or touches itself", () => PolygonSection.Of(Ring(0, 0, 2, 2, 4, 4, 4, 0, 2, 2, 0, 4)));
        Refuses("holes[0] must lie within", () => PolygonSection.Of(Square, Ring(3, 1, 5, 1, 3, 2)));
        Refuses("holes[0] must lie within", () => PolygonSection.Of(Square, Ring(5, 1, 6, 1, 5, 2)));
        Refuses("holes[0] must lie within", () => PolygonSection.Of(Ring(0, 0, 4, 0, 4, 2, 2, 2, 2, 4, 0, 4), Ring(0, 0, 4, 2, 2, 4)));
        Refuses("holes[1] overlaps", () => PolygonSection.Of(Square, Ring(1, 1, 3, 1, 3, 3, 1, 3), Ring(1.5, 1.5, 2, 1.5, 2, 2)));
        Refuses("holes[1] overlaps", () => PolygonSection.Of(Square, Ring(1.5, 1.5, 2, 1.5, 2, 2), Ring(1, 1, 3, 1, 3, 3, 1, 3)));
        Refuses("holes[1] overlaps", () => PolygonSection.Of(Square, Ring(1, 1, 2, 1, 2, 2), Ring(1, 1, 2, 1, 2, 2)));
        Refuses("holes[1] overlaps", () => PolygonSection.Of(Square, Ring(1, 1, 2.5, 1, 2.5, 2, 1, 2), Ring(2, 1, 3, 1, 3, 2, 2, 2)));
        Refuses("no area", () => PolygonSection.Of(Square, Square));
        Refuses("outline[1].X", () => PolygonSection.Of([(0, 0), (1, 0), (0, 1)]));
        Refuses("limit", () => PolygonSection.Of(Enumerable.Repeat((1.m, 1.m), int.MaxValue)));
        Refuses("unit of length", () => PolygonSection.Parse(Octagon, "kPa"));
    }

    [Theory]
    [InlineData("", "Line 1 of the section's text: the text ends before the number of polygons")]
    [InlineData("two", "Line 1 of the section's text: the number of polygons is 'two'")]
    [InlineData("1\n2\n0 0\n1 1", "Line 2 of the section's text: the number of vertices of polygon 1 is '2'")]
    [InlineData("1\n3\n0 0\n\n1,5 0\n0 1", "Line 5 of the section's text: '1,5' is not a number")]
    [InlineData("1\n3\n0 0\nNaN 0\n0 1", "Line 4 of the section's text: 'NaN' is not a number")]
    [InlineData("1\n3\n0 0\n1 0 0\n0 1", "Line 4 of the section's text: expected x and y of vertex 2 of polygon 1")]
    [InlineData("1\n4\n0 0\n1 0\n0 1\n", "Line 5 of the section's text: the text ends before x and y of vertex 4")]
    [InlineData("1\n3\n0 0\n1 0\n0 1\n3", "Line 6 of the section's text: the text goes on")]
    [InlineData("2\n3\n0 0\n1 0\n0 1\n3\n5 5\n6 5\n5 6", "Polygon 2, from line 6 of the section's text, must lie within")]
    public void Bad_text_gets_its_line_and_cause(string text, string message) => Refuses(message, () => PolygonSection.Parse(text, "m"));

    [Fact]
    public void A_file_is_read_from_the_folder_of_the_file_that_names_it_and_is_hashed()
    {
        using var scratch = new Scratch();
        var path = scratch.Write("parts/pier.txt", "\uFEFF" + Octagon.Replace("\n", " \r\n", StringComparison.Ordinal).Replace(' ', '\t'));
        scratch.Write("parts/pier.csx", "var pier = PolygonSection.Read(\"pier.txt\", \"cm\");");
        var sheet = Sheet.Run(new RunRequest(scratch.Write("sheet.geosheet", Sheet.Fenced("#load \"parts/pier.csx\"\nvar A = pier.Area;"))));

        Assert.Equal(0.38, sheet.Si("A"), 1e-12);
        Assert.Equal(Convert.ToHexStringLower(SHA256.HashData(File.ReadAllBytes(path))),
            Assert.Single(sheet.Calculation.Files, file => file.Path == "parts/pier.txt").Sha256);
        Close(0.38, PolygonSection.Read(path, "cm").Area, "m^2");
        Refuses("does not exist", () => PolygonSection.Read(scratch.PathOf("none.txt"), "cm"));
        Refuses("bad.txt': the text ends", () => PolygonSection.Read(scratch.Write("bad.txt", "1\n3\n"), "cm"));
    }

    [Theory]
    [InlineData("kN", "m")]
    [InlineData("kip", "in")]
    public void Case_O_forces_in_any_units(string force, string length)
    {
        Quantity[] loads = [100.kN.In(force), 250.kN, -50.kN, 200.kN];
        ForceSystem[] systems =
        [
            ForceSystem.At(loads, [0, 4.m.In(length), 4.m, 0], [0, 0, 3.m, 3.m]),
            ForceSystem.AtPolar(loads, [0, 4.m.In(length), 5.m, 3.m], [0, 0, Math.Atan(0.75).rad, 90.deg]),
        ];
        Assert.All(systems.Select(system => system.InFrame(1.m, 1.m, 30.deg)), system =>
        {
            Close(500, system.ResultantForce, "kN");
            Close(-193.3012702, system.Mx, "kN*m");
            Close(234.8076211, system.My, "kN*m");
            Close(0.4696152423, system.xG, "m");
            Close(-0.3866025404, system.yG, "m");
            Close(2406.634295, system.Ix, "kN*m^2");
            Close(643.3657049, system.Iy, "kN*m^2");
            Close(-1172.964607, system.Ixy, "kN*m^2");
            Close(3050, system.Ip, "kN*m^2");
        });
    }

    [Fact]
    public void A_couple_has_moments_but_no_centroid_and_masses_have_one()
    {
        var couple = ForceSystem.At([0.1.N, 0.2.N, -0.3.N], [1.m, 1.m, 0.m], [0, 0, 0]);

        Close(0.3, couple.My, "N*m");
        Assert.False(couple.HasCentroid);
        Refuses("add up to zero", () => couple.xG);
        Close(3, ForceSystem.At([1.t, 3.t], [0.m, 4.m], [0, 0]).xG, "m");
        Refuses("F[1]", () => ForceSystem.At([1.t, 3.kN], [0.m, 4.m], [0, 0]));
        Refuses("as many", () => ForceSystem.At([1.kN], [0.m, 4.m], [0]));
    }

    private static (Quantity, Quantity)[] Ring(params double[] metres) => [.. metres.Chunk(2).Select(pair => (pair[0].m, pair[1].m))];
}
