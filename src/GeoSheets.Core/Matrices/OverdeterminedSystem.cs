namespace GeoSheets.Matrices;

/// <summary>Least squares by QR. The columns are scaled to length 1; scaling the rows would weight the readings.</summary>
internal sealed class OverdeterminedSystem
{
    private readonly double[] lengths;
    private readonly Dense scaled, inverseOfR;
    private readonly (Dense Q, Dense R) qr;
    private readonly double condition;

    public OverdeterminedSystem(Dense a)
    {
        lengths = [.. Enumerable.Range(0, a.Columns).Select(j => Dense.Length(a.Column(j)))];
        if (Array.IndexOf(lengths, 0) is >= 0 and var empty) throw MatrixErrors.DependentColumn(empty);
        scaled = new Dense(a.Rows, a.Columns, (i, j) => a[i, j] / lengths[j]);
        qr = Routines.ThinQr(scaled);
        inverseOfR = Routines.Inverse(Routines.Lu(qr.R));
        condition = Dense.Length(inverseOfR.Values);
        if (!(condition <= Conditioning.Limit)) throw MatrixErrors.DependentColumn(WeakestColumn);
    }

    private int WeakestColumn => Enumerable.Range(0, scaled.Columns).MinBy(j => Math.Abs(qr.R[j, j]));

    public double[] Solve(double[] b)
    {
        var x = Routines.Solve(qr, b);
        var correction = Routines.Solve(qr, scaled.Residual(x, b));
        for (var j = 0; j < x.Length; j++) x[j] += correction[j];

        // What the fit leaves over is magnified by the square of the condition number.
        var size = Dense.Length(b) + Dense.Length(x);
        var doubt = size + condition * Dense.Length(scaled.Residual(x, b));
        if (condition * doubt > Conditioning.Limit * size) throw MatrixErrors.DependentColumn(WeakestColumn);

        var errors = ErrorBounds(x, b);
        return [.. x.Select((value, j) => Math.Abs(value) < errors[j] ? 0 : value / lengths[j])];
    }

    /// <summary>The round-off in each reading, taken through R⁻¹·Qᵀ.</summary>
    private double[] ErrorBounds(double[] x, double[] b)
    {
        double[] sizes = [.. scaled.SizesTimes(x).Zip(b, (terms, reading) => terms + Math.Abs(reading))];
        var transposed = new Dense(scaled.Columns, scaled.Rows, (j, i) => qr.Q[i, j]);
        return Array.ConvertAll(inverseOfR.SizesTimes(transposed.SizesTimes(sizes)), size => Zeros.RoundOff * size);
    }
}
