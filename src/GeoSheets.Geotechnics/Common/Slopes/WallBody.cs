namespace GeoSheets.Geotechnics;

/// <summary>A load on a wall at a point, in SI: V downwards, and H and M towards the toe.</summary>
internal readonly record struct WallBodyLoad(double X, double Z, double V, double H, double M, bool IsVariable);

/// <summary>A wall in a slope, in SI units: all that lies between its upper outline and a level base.</summary>
internal sealed record WallBody(Polyline Top, double Bottom, double UnitWeight)
{
    public WallBodyLoad[] Loads { get; init; } = [];

    /// <summary>What the variable loads are multiplied by.</summary>
    public double OnVariable { get; init; } = 1;

    public double Left => Top.Points[0].X;

    public double Right => Top.Points[^1].X;

    public IEnumerable<(double X, double Z)> Outline => [(Left, Bottom), .. Top.Points, (Right, Bottom)];

    /// <summary>The moment about a circle's centre of those loads that drive it. They are not relied on for friction.</summary>
    public double LoadMoment(double x, double z, double kh)
    {
        var sum = 0.0;
        foreach (var load in Loads)
        {
            var moment = load.V * (load.X - x) + (load.H + kh * Math.Max(0, load.V)) * (load.Z - z) - load.M;
            sum += Math.Max(0, moment) * (load.IsVariable ? OnVariable : 1);
        }

        return sum;
    }
}
