namespace GeoSheets.Geotechnics;

/// <summary>What one or two partly penetrating rows of wellpoints draw, and how far they lower the water.</summary>
public sealed record WellpointRows
{
    private readonly Quantity head;
    private readonly double atRow, reach;
    private readonly double? width;

    internal WellpointRows(Quantity q, Quantity residual, Quantity H, Quantity h0, Quantity L, Quantity? width) =>
        (FlowPerLength, ResidualDrawdown, head, atRow, reach, this.width) = (q, residual, H, h0.Si, L.Si, width?.Si);

    /// <summary>The flow per length of one row.</summary>
    public Quantity FlowPerLength { get; }

    /// <summary>The least drawdown behind one row, or midway between two.</summary>
    public Quantity ResidualDrawdown { get; }

    /// <summary>The water table in section. The formulas give only the marked levels; the curves between them are sketched.</summary>
    public Plot Plot()
    {
        var (H, behind, half) = (head.Si, head.Si - ResidualDrawdown.Si, (width ?? 0) / 2);
        var inside = width is null ? reach / 3 : half;
        var steps = Evenly.Spread(0, 1, 40);
        List<(double X, double Y)> line =
        [
            .. steps.Select(t => (-half - reach * (1 - t), Math.Sqrt(double.Lerp(H * H, atRow * atRow, t)))),
            .. steps.Select(t => (-half + inside * t, double.Lerp(atRow, behind, t * (2 - t)))),
        ];
        List<(double X, double Y)> known = [(-half - reach, H), (-half, atRow), (inside - half, behind)];
        if (width is not null)
        {
            line.AddRange(line.Select(point => (-point.X, point.Y)).Reverse().ToList());
            known.AddRange([(half, atRow), (half + reach, H)]);
        }

        Quantity[] ends = [head.WithSi(line[0].X), head.WithSi(line[^1].X)];
        var plot = new Plot("Distance", "Height above the base")
            .Line(line.Select(point => head.WithSi(point.X)), line.Select(point => head.WithSi(point.Y)), "Level during pumping")
            .Line(ends, [head, head], "Level at rest").Guide(ends, [0, 0])
            .Scatter(known.Select(point => head.WithSi(point.X)), known.Select(point => head.WithSi(point.Y)), "Calculated levels");
        return new[] { -half, half }.Aggregate(plot, (drawn, x) => drawn.Guide([head.WithSi(x), head.WithSi(x)], [head.WithSi(atRow), head]));
    }
}
