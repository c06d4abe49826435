namespace GeoSheets.Geotechnics;

/// <summary>A block of pressure in SI. Its ordinates are unfactored; its force is factored, and negative in front of the wall.</summary>
internal readonly record struct Trapezoid(PressureCause Cause, double Top, double Bottom, double Upper, double Lower, double Factor)
{
    /// <summary>Depths closer than this are one depth: layers given in feet do not add up exactly in metres.</summary>
    public const double Hair = 1e-9;

    public bool IsInFront => Cause is PressureCause.Passive or PressureCause.WaterInFront;

    public double SignedFactor => IsInFront ? -Factor : Factor;

    public double Force => SignedFactor * (Upper + Lower) / 2 * (Bottom - Top);

    public double Centroid => Top + (Bottom - Top) * (Upper + 2 * Lower) / (3 * (Upper + Lower));

    public double At(double z) => Upper + (Lower - Upper) * (z - Top) / (Bottom - Top);

    /// <summary>The blocks, cut off at a depth.</summary>
    public static List<Trapezoid> Above(List<Trapezoid> blocks, double z)
    {
        var kept = new List<Trapezoid>(blocks.Count);
        foreach (var block in blocks)
        {
            if (block.Top >= z - Hair) continue;
            var part = block.Bottom <= z ? block : block with { Bottom = z, Lower = block.At(z) };
            if (part.Upper + part.Lower > 0) kept.Add(part);
        }

        return kept;
    }

    /// <summary>The parts of the blocks that lie below a depth.</summary>
    public static List<Trapezoid> Below(List<Trapezoid> blocks, double z) =>
    [
        .. blocks.Where(block => block.Bottom > z + Hair)
            .Select(block => block.Top >= z ? block : block with { Top = z, Upper = block.At(z) }),
    ];

    /// <summary>The force of the blocks that match, and its moment about a depth, with arms positive upwards.</summary>
    public static (double Force, double Moment) Resultant(List<Trapezoid> blocks, double about, Predicate<Trapezoid> match)
    {
        double force = 0, moment = 0;
        foreach (var block in blocks)
        {
            if (match(block)) (force, moment) = (force + block.Force, moment + block.Force * (about - block.Centroid));
        }

        return (force, moment);
    }

    /// <summary>The sum of the blocks from the top of the wall down, as straight pieces that also end at the depths given.</summary>
    public static List<(double Top, double Bottom, double Upper, double Lower)> Net(List<Trapezoid> blocks, params ReadOnlySpan<double> breaks)
    {
        var depths = new List<double>(2 * blocks.Count + breaks.Length + 1) { 0 };
        depths.AddRange(breaks);
        foreach (var block in blocks) depths.AddRange(block.Top, block.Bottom);
        depths.Sort();

        // Only a few blocks overlap at any depth, however many layers there are.
        var waiting = new List<Trapezoid>(blocks);
        waiting.Sort(static (a, b) => b.Top.CompareTo(a.Top));
        var open = new List<Trapezoid>();
        var pieces = new List<(double, double, double, double)>(blocks.Count + breaks.Length);
        var top = depths[0];
        foreach (var bottom in depths)
        {
            if (bottom - top <= Hair) continue;
            double middle = (top + bottom) / 2, upper = 0, lower = 0;
            for (; waiting is [.., var next] && next.Top < middle; waiting.RemoveAt(waiting.Count - 1)) open.Add(next);
            for (var i = open.Count - 1; i >= 0; i--)
            {
                var block = open[i];
                if (block.Bottom <= middle)
                {
                    open.RemoveAt(i);
                    continue;
                }

                upper += block.SignedFactor * block.At(top);
                lower += block.SignedFactor * block.At(bottom);
            }

            pieces.Add((top, bottom, upper, lower));
            top = bottom;
        }

        return pieces;
    }
}
