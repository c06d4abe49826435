namespace GeoSheets.Geotechnics;

/// <summary>A depth as a function of x, in metres: straight between its points, which may step vertically, and level beyond its ends.</summary>
internal sealed class Polyline((double X, double Z)[] points)
{
    public (double X, double Z)[] Points { get; } = points;

    public double At(double x)
    {
        var p = Points;
        if (x <= p[0].X) return p[0].Z;
        for (var i = 1; i < p.Length; i++)
        {
            if (x <= p[i].X) return p[i - 1].Z + (p[i].Z - p[i - 1].Z) * (x - p[i - 1].X) / (p[i].X - p[i - 1].X);
        }

        return p[^1].Z;
    }

    /// <summary>The line between two verticals.</summary>
    public IEnumerable<(double X, double Z)> Between(double left, double right) =>
        [(left, At(left)), .. Points.Where(point => point.X >= left && point.X < right), (right, At(right))];

    /// <summary>Where a line that only rises first reaches a depth, or its nearer end if it never does.</summary>
    public double Reaches(double z)
    {
        var p = Points;
        if (z >= p[0].Z) return p[0].X;
        for (var i = 1; i < p.Length; i++)
        {
            if (z >= p[i].Z) return p[i - 1].X + (p[i].X - p[i - 1].X) * (z - p[i - 1].Z) / (p[i].Z - p[i - 1].Z);
        }

        return p[^1].X;
    }
}
