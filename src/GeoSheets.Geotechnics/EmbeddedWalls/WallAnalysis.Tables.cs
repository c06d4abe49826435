namespace GeoSheets.Geotechnics;

internal sealed partial class WallAnalysis
{
    /// <summary>The moments of the two sides for a toe at some depth, summed block by block.</summary>
    private (double Driving, double Resisting) Moments(double toe)
    {
        var blocks = loader.DependsOnToe ? loader.For(toe).Blocks : Trapezoid.Above(Blocks, toe);
        var (pivot, sense) = (Anchor ?? toe, Anchor is null ? 1 : -1);
        return (sense * Trapezoid.Resultant(blocks, pivot, block => !block.IsInFront).Moment,
            -sense * Trapezoid.Resultant(blocks, pivot, block => block.IsInFront).Moment);
    }

    /// <summary>Round depths on either side of the root, as a hand calculation would try them.</summary>
    private void ShowTrials(Method m)
    {
        var (root, unit) = (Toe - Height, Problem.H.DisplayUnit.Factor);
        var decade = Math.Pow(10, Math.Floor(Math.Log10(root / unit / 8)));
        var step = unit * decade * (root / unit / 8 / decade) switch { >= 5 => 5, >= 2 => 2, _ => 1 };
        var depths = Enumerable.Range(-1, 4).Select(i => (Math.Floor(root / step) + i) * step)
            .Where(d => Height + d <= End && Math.Abs(d - root) > Trapezoid.Hair).Append(root).Order();
        var rows = depths.Select(d => (d, moments: Moments(Height + d))).Select(trial => new
        {
            d = Units.Length(trial.d),
            M_b = Units.Moment(trial.moments.Driving),
            M_f = Units.Moment(trial.moments.Resisting),
            DeltaM = Units.Moment(
                trial.d == root && Math.Abs(trial.moments.Driving / trial.moments.Resisting - 1) < 1e-9 ? 0 : trial.moments.Driving - trial.moments.Resisting),
        });
        m.Show(rows.ToList(), Anchor is null
            ? (Phrase)"Trials for the embedment: moments about the toe of the pressure behind and in front, and their difference"
            : (Phrase)"Trials for the embedment: moments about the anchor of the pressure behind and in front, and their difference");
    }

    private void ShowStations(Method m, List<WallBeam.Station> stations) => m.Show(
        stations.Where((station, i) => i == 0 || station.Z != stations[i - 1].Z
            || Math.Abs(station.Pressure - stations[i - 1].Pressure) + Math.Abs(station.Shear - stations[i - 1].Shear) > 1e-3)
            .Select(station => new
            {
                z = Units.Length(station.Z),
                p = Units.Pressure(station.Pressure),
                V = Units.Force(station.Shear),
                M = Units.Moment(station.Moment)
            }).ToList(),
        "Net pressure, shear and moment at each break and where the shear is zero. Pressure is positive towards the excavation, and moment with the retained face in tension");
}
