namespace GeoSheets.Geotechnics;

/// <summary>
/// The wall as a beam under its net pressure, integrated exactly, in SI. Shear and moment here are those of the pressure
/// above a depth alone; the anchor's force is taken off by whoever knows it.
/// </summary>
internal sealed class WallBeam
{
    public WallBeam(List<Trapezoid> blocks, double height, double? anchor, double end)
    {
        double shear = 0, moment = 0;
        foreach (var (top, bottom, upper, lower) in Trapezoid.Net(blocks, height, anchor ?? 0, end))
        {
            // With one sign of pressure in each stretch the shear is monotonic in it, so no root can hide between its ends.
            var slope = (lower - upper) / (bottom - top);
            var zero = upper * lower < 0 ? top - upper / slope : top;
            if (zero > top + Trapezoid.Hair && zero < bottom - Trapezoid.Hair)
            {
                Add(top, zero, upper, slope);
                Add(zero, bottom, 0, slope);
            }
            else
            {
                Add(top, bottom, upper, slope);
            }
        }

        void Add(double top, double bottom, double pressure, double slope)
        {
            var stretch = new Stretch(top, bottom, pressure, slope, shear, moment);
            Stretches.Add(stretch);
            (shear, moment) = (stretch.Shear(bottom), stretch.Moment(bottom));
        }
    }

    public List<Stretch> Stretches { get; } = new(16);

    /// <summary>
    /// The least depth, to the last bit, at which a wall that is driven at the first depth and not at the second
    /// stands.
    /// </summary>
    public static double Bisect(double above, double below, Func<double, bool> isDriven)
    {
        for (var middle = (above + below) / 2; middle > above && middle < below; middle = (above + below) / 2)
        {
            (above, below) = isDriven(middle) ? (middle, below) : (above, middle);
        }

        return below;
    }

    /// <summary>The stretch at a depth; at a break, the one below it.</summary>
    public Stretch At(double z)
    {
        foreach (var stretch in Stretches)
        {
            if (z < stretch.Bottom - Trapezoid.Hair) return stretch;
        }

        return Stretches[^1];
    }

    /// <summary>The first depth below the excavation at which the moment that drives the wall falls through zero.</summary>
    public double? Toe(double height, double? anchor, out bool isDriven)
    {
        isDriven = false;
        foreach (var stretch in Stretches)
        {
            if (stretch.Top < height - Trapezoid.Hair) continue;

            // The moment about the toe turns where the shear is zero; that about the anchor only where the pressure is.
            var turn = anchor is null ? stretch.WhereShearIs(0, stretch.Bottom) ?? stretch.Top : stretch.Top;
            foreach (var (from, to) in (ReadOnlySpan<(double, double)>)[(stretch.Top, turn), (turn, stretch.Bottom)])
            {
                if (stretch.Driving(from, anchor) <= 0) continue;
                isDriven = true;
                if (stretch.Driving(to, anchor) <= 0) return Bisect(from, to, z => stretch.Driving(z, anchor) > 0);
            }
        }

        return null;
    }

    /// <summary>Every depth down to the toe at which shear or moment can peak. A support has a station on each side.</summary>
    public List<Station> Stations(double toe, double? anchor, double anchorForce, int divisions = 0)
    {
        var stations = new List<Station>(3 * Stretches.Count);
        foreach (var stretch in Stretches)
        {
            if (stretch.Top >= toe) break;
            var (bottom, pull) = (Math.Min(stretch.Bottom, toe), stretch.Top >= anchor - Trapezoid.Hair ? anchorForce : 0);
            stations.Add(stretch.StationAt(stretch.Top, pull, anchor));
            var from = stretch.Top;
            foreach (var to in (ReadOnlySpan<double>)[stretch.WhereShearIs(pull, bottom) ?? from, bottom])
            {
                if (to - from <= Trapezoid.Hair) continue;
                var parts = Math.Max(1, (int)Math.Ceiling(divisions * (to - from) / toe));
                for (var i = 1; i <= parts; i++) stations.Add(stretch.StationAt(i == parts ? to : from + (to - from) * i / parts, pull, anchor));
                from = to;
            }
        }

        return stations;
    }

    /// <summary>Pressure, shear and moment at a depth, with the pull of the anchor if that lies above it.</summary>
    internal readonly record struct Station(double Z, double Pressure, double Shear, double Moment, bool IsBelowAnchor);

    internal readonly record struct Stretch(double Top, double Bottom, double TopPressure, double Slope, double TopShear, double TopMoment)
    {
        public double Pressure(double z) => TopPressure + Slope * (z - Top);

        public double Shear(double z) => TopShear + (z - Top) * (TopPressure + (z - Top) * Slope / 2);

        public double Moment(double z) => TopMoment + (z - Top) * (TopShear + (z - Top) * (TopPressure / 2 + (z - Top) * Slope / 6));

        /// <summary>For a toe at z, the moment that turns the wall into the excavation: about the anchor if there is one, else about the toe.</summary>
        public double Driving(double z, double? anchor) => anchor is { } level ? Shear(z) * (z - level) - Moment(z) : Moment(z);

        public Station StationAt(double z, double pull, double? anchor) =>
            new(z, Pressure(z), Shear(z) - pull, Moment(z) - pull * (z - (anchor ?? 0)), pull != 0);

        public double? WhereShearIs(double value, double bottom)
        {
            var excess = TopShear - value;
            if (excess * (Shear(bottom) - value) >= 0) return null;

            // This form of the quadratic's root holds for a uniform pressure too, and does not cancel.
            var root = Math.Sqrt(Math.Max(0, TopPressure * TopPressure - 2 * Slope * excess));
            return Math.Min(bottom, Top + 2 * Math.Abs(excess) / (Math.Abs(TopPressure) + root));
        }
    }
}
