namespace GeoSheets.Geotechnics;

/// <summary>The flow through an earth dam, and its saturation line.</summary>
public sealed record DamSeepage
{
    private static readonly Source Parabola = new("Height of the saturation line", [],
        ["The line is the parabola through its start on the reservoir and its end."], default);

    private readonly EarthDam dam;
    private readonly Quantity start;
    private readonly double drain;

    internal DamSeepage(EarthDam dam, Quantity q, Quantity start, Quantity exit, Quantity height, double drain) =>
        (this.dam, FlowPerLength, this.start, ExitDistance, ExitHeight, this.drain) = (dam, q, start, exit, height, drain);

    /// <summary>The flow per length of dam.</summary>
    public Quantity FlowPerLength { get; }

    /// <summary>The distance from the upstream toe to where the line meets the downstream face or the drain.</summary>
    public Quantity ExitDistance { get; }

    /// <summary>The height of that point above the base; 0 on a drain.</summary>
    public Quantity ExitHeight { get; }

    private double Entry => dam.UpstreamSlope.Si * dam.WaterDepth.Si;

    /// <summary>The height of the parabola above the base.</summary>
    /// <param name="x">The distance from the upstream toe, between the water's edge and the end of the line.</param>
    public Quantity HeightAt(Quantity x)
    {
        using var m = Method.Begin(Parabola);
        x = m.Given("x", x, Valid.Depth);
        Ordered.AtLeast(x, Length(Entry), limitName: "n_u H");
        Ordered.AtMost(x, ExitDistance);
        var (H, x0) = (m.Given("H", dam.WaterDepth, Valid.Length), m.Given("x_0", start, Valid.Depth));
        var (xe, ye) = (m.Given("x_e", ExitDistance, Valid.Length), m.Given("y_e", ExitHeight, Valid.Depth));
        return m.Step("y", Sqrt(Pow(ye, 2) + (Pow(H, 2) - Pow(ye, 2)) * Abs(xe - x) / (xe - x0)));
    }

    /// <summary>The section to scale, with the parabola and the saturation line, whose entry from the reservoir is sketched.</summary>
    public Plot Plot()
    {
        var (top, H, exit) = (dam.Height.Si, dam.WaterDepth.Si, ExitDistance.Si);
        var shoulder = dam.UpstreamSlope.Si * top;
        var toe = shoulder + dam.CrestWidth.Si + dam.DownstreamSlope.Si * top;
        double Y(double x) => Math.Sqrt(Math.Max(double.Lerp(H * H, ExitHeight.Si * ExitHeight.Si, (x - start.Si) / (exit - start.Si)), 0));
        double Sketched(double x) => Y(x) + (H - Y(Entry)) * Math.Pow(Math.Max(1 - 3 * (x - Entry) / (exit - Entry), 0), 3);
        IEnumerable<Quantity> All(params IEnumerable<double> metres) => metres.Select(Length);

        // The points crowd towards the end, where the line turns down to a drain.
        var xs = Array.ConvertAll(Evenly.Spread(1, 0, 100), t => exit - (exit - Entry) * t * t);
        var lead = Evenly.Spread(start.Si, Entry + (exit - Entry) / 3, 30);
        var plot = new Plot("Distance", "Height above the base").EqualScale()
            .Area(All(0, shoulder, shoulder + dam.CrestWidth.Si, toe), All(0, top, top, 0), "Embankment")
            .Line(All(-toe / 20, Entry), All(H, H), "Reservoir")
            .Guide(All(lead), All(lead.Select(Y)))
            .Line(All(xs), All(xs.Select(Sketched)), "Saturation line");
        return drain > 0
            ? plot.Line(All(toe - drain, toe), All(0, 0), "Drain under the toe")
            : plot.Line(All(exit, toe), All(ExitHeight.Si, 0), "Seepage face");
    }

    private Quantity Length(double metres) => dam.Height.WithSi(metres);
}
