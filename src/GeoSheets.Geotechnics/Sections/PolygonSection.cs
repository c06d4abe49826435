using System.Numerics;
using GeoSheets.Tracing;

using Vertices = System.Collections.Generic.List<(GeoSheets.Quantity X, GeoSheets.Quantity Y)>;

namespace GeoSheets.Geotechnics;

/// <summary>The area, centroid and second moments of a polygon with holes. x runs to the right and y upwards.</summary>
public sealed record PolygonSection
{
    internal const int MostVertices = 5000;

    private static readonly Source Green = new(
        "Properties of a polygon, by Green's theorem",
        ["Aztec Informatica. Utility manual, section 18."],
        ["The section is of one material. Ixy is the integral of x y over the area, and angles run anticlockwise from x."],
        "Edges that do not cross, and holes that lie within the outline and do not overlap; 5000 vertices at most.");

    private static readonly Limits Coordinate = Limits.Of("m").AtLeast(-1e9).AtMost(1e9);

    private readonly List<Complex[]> rings;
    private readonly Complex corner;
    private readonly Quantity length;

    private PolygonSection(List<Vertices> polygons, Func<int, Phrase> nameOf)
    {
        using var m = Method.Begin(Green);
        var all = polygons.SelectMany(polygon => polygon).ToList();
        length = all.SelectMany(vertex => new[] { vertex.X, vertex.Y }).FirstOrDefault(value => value.Si != 0, 1.m);
        corner = all.Count == 0 ? default : new Complex(all.Min(vertex => vertex.X.Si), all.Min(vertex => vertex.Y.Si));
        var points = polygons.ConvertAll(polygon => polygon.ConvertAll(vertex => new Complex(vertex.X.Si, vertex.Y.Si) - corner));
        var near = 1e-12 * points.SelectMany(ring => ring).Select(point => point.Magnitude).Append(0).Max() + 1e-15 * corner.Magnitude;

        // A repeated vertex, such as the first one written again to close the ring, is no edge.
        rings = points.ConvertAll(ring => ring.Where((point, i) => (point - ring[(i + 1) % ring.Count]).Magnitude > near).ToArray());
        new SectionRings(rings, near, nameOf, point => $"({Length(point.Real + corner.Real)}; {Length(point.Imaginary + corner.Imaginary)})").Check();
        var edges = rings.SelectMany((ring, i) => Terms(ring, i == 0 ? 1 : -1).Select(terms => (Ring: i + 1, terms.From, terms.Values))).ToList();

        var (x0, y0) = (m.Step("x_0", Length(corner.Real), "The corner from which the table measures"), m.Step("y_0", Length(corner.Imaginary)));
        if (m.IsRecording)
        {
            m.Show(
                edges.ConvertAll(
                    edge => new { Polygon = edge.Ring, x = Length(edge.From.Real), y = Length(edge.From.Imaginary), c = Length(edge.Values[0], 2) }),
                "Each vertex, and c = x y′ − x′ y for the edge to the next one (x′, y′), signed so that the outline adds and a hole subtracts");
        }

        Quantity Total(string symbol, int term, int power, Phrase description) =>
            m.Step(symbol, Length(edges.Select(edge => edge.Values[term]).Sum(), power), description);
        Area = m.Step("A", Total("Σ_c", 0, 2, "Sum of c") / 2, "Area of the section");
        var dx = m.Step("Δx", Total("Σ_x", 1, 3, "Sum of c (x + x′)") / (6 * Area));
        var dy = m.Step("Δy", Total("Σ_y", 2, 3, "Sum of c (y + y′)") / (6 * Area));
        (xG, yG) = (m.Step("x_G", Cleaned(x0 + dx, dx), "Centroid of the section"), m.Step("y_G", Cleaned(y0 + dy, dy)));
        IxG = m.Step("I_x_G", Total("Σ_yy", 4, 4, "Sum of c (y² + y y′ + y′²)") / 12 - Area * Pow(dy, 2), "About the centroid");
        IyG = m.Step("I_y_G", Total("Σ_xx", 3, 4, "Sum of c (x² + x x′ + x′²)") / 12 - Area * Pow(dx, 2), "About the centroid");
        IxyG = m.Step("I_xy_G", Cleaned(Total("Σ_xy", 5, 4, "Sum of c (x y′ + 2 x y + 2 x′ y′ + x′ y)") / 24 - Area * dx * dy, IxG + IyG),
            "About the centroid");
        (Ix, Iy) = (m.Step("I_x", IxG + Area * Pow(yG, 2), "About the axes of the coordinates"), m.Step("I_y", IyG + Area * Pow(xG, 2)));
        Ixy = m.Step("I_xy", IxyG + Area * xG * yG);

        var difference = m.Step("ΔI", Cleaned(IxG - IyG, IxG + IyG));
        var radius = m.Step("R", Sqrt(Pow(difference, 2) / 4 + Pow(IxyG, 2)));
        (I1, I2) = (m.Step("I_1", (IxG + IyG) / 2 + radius, "Principal moments"), m.Step("I_2", (IxG + IyG) / 2 - radius));
        PrincipalAngle = m.Step("α", IxyG == 0 ? (difference < 0 ? 90.deg : 0.deg) : Atan2(-2 * IxyG, difference) / 2, "From x to the axis of the greater");
    }

    /// <summary>The area, less the holes.</summary>
    public Quantity Area { get; }

    /// <summary>The x of the centroid.</summary>
    public Quantity xG { get; }

    /// <summary>The y of the centroid.</summary>
    public Quantity yG { get; }

    /// <summary>The second moment about the x axis of the coordinates.</summary>
    public Quantity Ix { get; }

    /// <summary>The second moment about the y axis of the coordinates.</summary>
    public Quantity Iy { get; }

    /// <summary>The product moment about the axes of the coordinates.</summary>
    public Quantity Ixy { get; }

    /// <summary>The second moment about the horizontal axis through the centroid.</summary>
    public Quantity IxG { get; }

    /// <summary>The second moment about the vertical axis through the centroid.</summary>
    public Quantity IyG { get; }

    /// <summary>The product moment about those two axes.</summary>
    public Quantity IxyG { get; }

    /// <summary>The greater principal moment.</summary>
    public Quantity I1 { get; }

    /// <summary>The lesser principal moment.</summary>
    public Quantity I2 { get; }

    /// <summary>The angle from x to the axis of I1, anticlockwise, above −90° and up to 90°. It is zero if every axis is principal.</summary>
    public Quantity PrincipalAngle { get; }

    /// <summary>A section from its vertices, listed in either direction.</summary>
    /// <param name="outline">The vertices of the outline, as <c>(0.cm, 30.cm)</c>.</param>
    /// <param name="holes">The vertices of each hole.</param>
    public static PolygonSection Of(IEnumerable<(Quantity X, Quantity Y)> outline, params IEnumerable<IEnumerable<(Quantity X, Quantity Y)>> holes)
    {
        static string NameOf(int ring) => ring == 0 ? nameof(outline) : $"holes[{ring - 1}]";
        var (polygons, count) = (new List<Vertices>(), 0);
        foreach (var ring in LabReadings.Bounded(holes, nameof(holes), MostVertices / 3).Prepend(outline))
        {
            var name = NameOf(polygons.Count);
            polygons.Add(Checked(LabReadings.Bounded(ring, name, MostVertices), name));
            if ((count += polygons[^1].Count) > MostVertices)
            {
                throw new CalculationException(Codes.Limit, $"The section has more than {MostVertices} vertices, which is the limit.", default);
            }
        }

        return new PolygonSection(polygons, ring => Phrase.Verbatim(NameOf(ring)));
    }

    /// <summary>
    /// A section from text in Aztec's format: the number of polygons, then for each the number of its vertices and a line "x y" for each vertex.
    /// The first polygon is the outline.
    /// </summary>
    /// <param name="text">The text.</param>
    /// <param name="unit">The unit of its coordinates, such as "cm", which the format does not state.</param>
    public static PolygonSection Parse(string text, string unit) => FromText(text, unit, "the section's text");

    /// <summary>A section from a file in the format that <see cref="Parse"/> reads. The report lists the file with its hash.</summary>
    /// <param name="path">The file, from the folder of the sheet.</param>
    /// <param name="unit">The unit of its coordinates, such as "cm".</param>
    public static PolygonSection Read(string path, string unit) => FromText(DataFiles.Read(path).Text(), unit, $"'{path}'");

    /// <summary>The section to scale, with its centroid and principal axes.</summary>
    public Plot Plot()
    {
        var centroid = new Complex(xG.Si, yG.Si);
        Quantity[] Xs(IEnumerable<Complex> points) => [.. points.Select(point => Length(point.Real))];
        Quantity[] Ys(IEnumerable<Complex> points) => [.. points.Select(point => Length(point.Imaginary))];
        var plot = new Plot("x", "y").EqualScale();
        foreach (var (i, ring) in rings.Index())
        {
            var points = ring.Append(ring[0]).Select(point => point + corner).ToList();
            plot = rings.Count == 1
                ? plot.Area(Xs(points), Ys(points), "Outline of the section")
                : plot.Line(Xs(points), Ys(points), i == 0 ? (Phrase)"Outline of the section" : (Phrase)"Holes");
        }

        foreach (var isMajor in (ReadOnlySpan<bool>)[true, false])
        {
            var direction = Complex.FromPolarCoordinates(1, PrincipalAngle.Si + (isMajor ? 0 : Math.PI / 2));
            var along = Array.ConvertAll(rings[0], point => ((point + corner - centroid) / direction).Real);
            var margin = 0.08 * rings[0].Max(point => point.Magnitude);
            Complex[] ends = [centroid + (along.Min() - margin) * direction, centroid + (along.Max() + margin) * direction];
            plot = plot.Line(Xs(ends), Ys(ends), isMajor ? (Phrase)"Major principal axis" : (Phrase)"Minor principal axis");
        }

        return plot.Scatter([xG], [yG], "Centroid of the section");
    }

    /// <summary>Round-off would tilt the axes of a symmetric section.</summary>
    internal static Quantity Cleaned(Quantity value, Quantity scale) =>
        Math.Abs(value.Si) <= 1e-12 * Math.Abs(scale.Si) ? value.WithSi(0).WithOrigin(value.Origin) : value;

    private static Vertices Checked(Vertices ring, string name) =>
        [.. ring.Select((vertex, i) => (Coordinate.Require(vertex.X, $"{name}[{i}].X"), Coordinate.Require(vertex.Y, $"{name}[{i}].Y")))];

    private static PolygonSection FromText(string text, string unit, Phrase origin)
    {
        var polygons = new SectionText(text ?? "", origin).Read(unit);
        return new PolygonSection([.. polygons.Select((polygon, i) => Checked(polygon.Vertices, $"polygons[{i}]"))],
            ring => $"Polygon {ring + 1}, from line {polygons[ring].Line} of {origin},");
    }

    private static IEnumerable<(Complex From, double[] Values)> Terms(Complex[] ring, int sign)
    {
        sign *= Math.Sign(SectionRings.SignedArea(ring));
        foreach (var (from, to) in SectionRings.Edges(ring))
        {
            var (x, y, u, v, c) = (from.Real, from.Imaginary, to.Real, to.Imaginary, sign * SectionRings.Cross(from, to));
            yield return (from,
                [c, c * (x + u), c * (y + v), c * (x * x + x * u + u * u), c * (y * y + y * v + v * v), c * (x * v + 2 * x * y + 2 * u * v + u * y)]);
        }
    }

    private Quantity Length(double si, int power = 1) => (power == 1 ? length : Pow(length.WithSi(1), power)).WithSi(si);
}
