using System.Runtime.CompilerServices;

namespace GeoSheets.Geotechnics;

/// <summary>The part of a circle between the point where it leaves the ground, on the left, and the point where it enters it. In metres.</summary>
internal readonly record struct Arc(double X, double Z, double Radius, (double X, double Z) Exit, (double X, double Z) Entry)
{
    public double DepthAt(double x) => Z + Math.Sqrt(Math.Max(0, Radius * Radius - (x - X) * (x - X)));

    public double Lowest => X > Exit.X ? Z + Radius : Exit.Z;
}

/// <summary>One slice, in SI units. Its base is the chord of the arc; its weight holds the surcharge and any water above it.</summary>
internal struct Slice
{
    public double X, Width, Height, Weight, Sin, Cos, Pore, Cohesion, TanPhi, Mass, MassDepth;

    /// <summary>The numerator of Bishop's formula. Soil cannot pull on its base.</summary>
    public readonly double Strength => Cohesion * Width + Math.Max(0, Weight - Pore * Width) * TanPhi;
}

/// <summary>
/// Bishop's simplified method on plain SI numbers. It reuses its slices, so a search allocates nothing for each circle.
/// Its loops are optimised from the first call, because a search is over before the runtime would recompile them.
/// </summary>
internal sealed class SliceSolver
{
    /// <summary>What a circle gets when no positive factor balances it.</summary>
    public const double LeastFactor = 1e-6;

    private readonly PoreProfile pores;
    private readonly double[] corners, cuts;
    private readonly int[] shares;
    private readonly Slice[] slices;
    private readonly double gammaWater, surcharge, loadedFrom, kh, kv;
    private readonly int wanted;
    private int count;

    /// <summary>The strata in which the last slice had its top, its water and its base.</summary>
    private int atTop, atWater, atBase;

    public SliceSolver(Slope slope, double kh, double kv, int slices)
    {
        var ground = slope.Ground;
        (Slope, this.kh, this.kv, wanted) = (slope, kh, kv, slices);
        (gammaWater, surcharge, loadedFrom) = (ground.GammaWater.Si, ground.Surcharge.Si, slope.SurchargeFrom);
        (Soils, pores) = (new SlopeStrata(slope), ground.Pores);
        corners =
        [
            .. slope.Surface.Points.Concat(slope.Wall?.Top.Points ?? []).Concat(slope.Water?.Points.Length > 1 ? slope.Water.Points : [])
                .Select(point => point.X).Distinct()
        ];
        if (surcharge > 0) corners = [.. corners, loadedFrom];
        cuts = new double[corners.Length + 2 * Soils.Strata.Length + 2];
        (shares, this.slices) = (new int[cuts.Length], new Slice[slices + cuts.Length]);
    }

    public Slope Slope { get; }

    public SlopeStrata Soils { get; }

    /// <summary>The slices of the last circle solved.</summary>
    public ReadOnlySpan<Slice> Slices => slices.AsSpan(0, count);

    /// <summary>The greatest height of a slice of the last circle solved.</summary>
    public double Thickness { get; private set; }

    /// <summary>The factor of safety, or infinity when nothing drives the mass towards the toe.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Solve(in Arc arc)
    {
        Cut(arc);
        var driving = WaterMoment(arc) + (Slope.Wall?.LoadMoment(arc.X, arc.Z, kh) ?? 0);
        foreach (ref readonly var slice in Slices) driving += slice.Weight * (slice.X - arc.X) + kh * slice.Mass * (slice.MassDepth - arc.Z);
        return driving > 0 ? Factor(driving / arc.Radius) : double.PositiveInfinity;
    }

    /// <summary>Ponded water is weighed with the slices, so its thrust acts on the verticals at the two ends of the arc.</summary>
    public double WaterMoment(in Arc arc)
    {
        return Slope.Water is { } water ? Moment(arc.Entry, water.At(arc.Entry.X - 1e-9), arc.Z) - Moment(arc.Exit, water.At(arc.Exit.X + 1e-9), arc.Z) : 0;

        double Moment((double X, double Z) end, double level, double centre) =>
            end.Z - level is var h && h > 1e-6 ? gammaWater * h * h / 2 * (end.Z - h / 3 - centre) : 0;
    }

    /// <summary>Slices end at every corner of the section and wherever the arc enters another soil; between those they are equal.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Cut(in Arc arc)
    {
        var (left, right, n) = (arc.Exit.X, arc.Entry.X, 0);
        var least = 1e-6 * (right - left);
        cuts[n++] = left;
        foreach (var x in corners) Add(x);
        foreach (ref readonly var stratum in Soils.Strata.AsSpan(..^1))
        {
            var below = stratum.Bottom - arc.Z;
            if (below >= arc.Radius * (1 - 1e-9)) break;
            if (below <= 0) continue;
            var half = Math.Sqrt(arc.Radius * arc.Radius - below * below);
            Add(arc.X - half);
            Add(arc.X + half);
        }

        n = SortApart(cuts.AsSpan(0, n), least);
        cuts[n] = right;
        var total = 0;
        for (var i = 0; i < n; i++) total += shares[i] = Math.Max(1, (int)(wanted * (cuts[i + 1] - cuts[i]) / (right - left)));
        for (; total < wanted; total++)
        {
            var widest = 0;
            for (var i = 1; i < n; i++)
            {
                widest = (cuts[i + 1] - cuts[i]) * shares[widest] > (cuts[widest + 1] - cuts[widest]) * shares[i] * (1 + 1e-9) ? i : widest;
            }

            shares[widest]++;
        }

        (count, Thickness) = (0, 0);
        var z = arc.Exit.Z;
        for (var i = 0; i < n; i++)
        {
            var width = (cuts[i + 1] - cuts[i]) / shares[i];
            for (var j = 1; j <= shares[i]; j++)
            {
                var x = cuts[i] + j * width;
                var next = i == n - 1 && j == shares[i] ? arc.Entry.Z : arc.DepthAt(x);
                Fill(ref slices[count++], x - width / 2, width, z, next, arc.X);
                z = next;
            }
        }

        void Add(double x)
        {
            if (x >= left + least && x <= right - least) cuts[n++] = x;
        }
    }

    /// <summary>Sorts the cuts, drops each that would leave a sliver, and returns how many are left.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int SortApart(Span<double> cuts, double least)
    {
        cuts.Sort();
        var kept = 1;
        for (var i = 1; i < cuts.Length; i++)
        {
            if (cuts[i] - cuts[kept - 1] >= least) cuts[kept++] = cuts[i];
        }

        return kept;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Fill(ref Slice slice, double x, double width, double zLeft, double zRight, double centre)
    {
        var (top, water) = (Slope.Surface.At(x), Slope.Water?.At(x) ?? double.MaxValue);
        var bottom = Math.Max(top, (zLeft + zRight) / 2);
        var (stress, moment) = (0.0, 0.0);
        if (Slope.Wall is { } wall && x > wall.Left && x < wall.Right)
        {
            var (upper, lower) = (Math.Min(wall.Top.At(x), bottom), Math.Min(wall.Bottom, bottom));
            Soil(top, upper);
            Band(upper, lower, wall.UnitWeight);
            Soil(lower, bottom);
        }
        else
        {
            Soil(top, bottom);
        }

        ref readonly var under = ref Soils.At(bottom, ref atBase);
        var ponded = water < top ? gammaWater * (top - water) : 0;
        var length = Math.Sqrt(width * width + (zLeft - zRight) * (zLeft - zRight));
        (slice.X, slice.Width, slice.Height, slice.Sin, slice.Cos) = (x, width, bottom - top, (zLeft - zRight) / length, width / length);
        (slice.Mass, slice.MassDepth) = (stress * width, stress > 0 ? moment / stress : bottom);
        slice.Weight = width * (stress * (1 - kv) + ponded + (x > loadedFrom && x > centre ? surcharge : 0));
        (slice.Cohesion, slice.TanPhi) = (under.CohesionAt(bottom), under.TanPhi);
        slice.Pore = slice.TanPhi == 0 ? 0
            : under.Ru is { } ru ? ru * (stress + ponded)
            : !pores.IsHydrostatic ? pores.UnderExcavation(top, water).At(bottom)
            : water < bottom ? gammaWater * (bottom - water)
            : 0;
        if (slice.Height > Thickness) Thickness = slice.Height;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        void Soil(double from, double to)
        {
            if (from >= to) return;
            if (water <= from || water >= to)
            {
                var isWet = water <= from;
                Between(Soils.At(from, ref atTop).Sums(from, isWet), Soils.At(to, ref atBase).Sums(to, isWet));
                return;
            }

            ref readonly var wetted = ref Soils.At(water, ref atWater);
            Between(Soils.At(from, ref atTop).Sums(from, false), wetted.Sums(water, false));
            Between(wetted.Sums(water, true), Soils.At(to, ref atBase).Sums(to, true));
        }

        void Between((double Stress, double Moment) upper, (double Stress, double Moment) lower)
        {
            stress += lower.Stress - upper.Stress;
            moment += lower.Moment - upper.Moment;
        }

        void Band(double from, double to, double gamma)
        {
            stress += gamma * (to - from);
            moment += gamma * (to - from) * (to + from) / 2;
        }
    }

    /// <summary>
    /// Bishop's equation is S(F) = Σ strength / (F·cos α + sin α·tan φ) = driving force. Above the F at which an m_α vanishes
    /// S only falls, so there is one root. Newton's method on 1/S, which is nearly straight, finds it where the usual
    /// substitution can oscillate.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Factor(double driving)
    {
        var floor = 0.0;
        foreach (ref readonly var slice in Slices)
        {
            if (-slice.Sin * slice.TanPhi > floor * slice.Cos) floor = -slice.Sin * slice.TanPhi / slice.Cos;
        }

        var factor = floor + 1;
        for (var round = 0; round < 100; round++)
        {
            var (sum, slope) = (0.0, 0.0);
            foreach (ref readonly var slice in Slices)
            {
                var inverse = 1 / (factor * slice.Cos + slice.Sin * slice.TanPhi);
                var term = slice.Strength * inverse;
                sum += term;
                slope += term * inverse * slice.Cos;
            }

            if (sum == 0) return LeastFactor;
            var next = factor + (sum - driving) / slope * sum / driving;
            if (next <= floor) next = (factor + floor) / 2;
            if (next < LeastFactor) return LeastFactor;
            if (Math.Abs(next - factor) <= 1e-9 * next) return next;
            factor = next;
        }

        return factor;
    }
}
