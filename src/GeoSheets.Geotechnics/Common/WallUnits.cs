namespace GeoSheets.Geotechnics;

/// <summary>Gives the numbers of the numerical core their units back, in the system that the inputs were typed in.</summary>
internal sealed class WallUnits
{
    private readonly Quantity length, weight, pressure, force, moment;

    public WallUnits(Quantity height, Quantity gamma)
    {
        (length, weight) = (height.WithSi(1), gamma.WithSi(1));
        pressure = weight * length;
        force = pressure * length;
        moment = PerRun(force * length);
    }

    /// <summary>A moment per unit length has the dimension of a force, and would be printed as one.</summary>
    public static Quantity PerRun(Quantity moment) => moment.In(moment.DisplayUnit.System == UnitSystem.Us ? "kip*ft/ft" : "kN*m/m");

    public Quantity Length(double si) => length.WithSi(si);

    public Quantity Weight(double si) => weight.WithSi(si);

    public Quantity Pressure(double si) => pressure.WithSi(Cleaned(si));

    public Quantity Force(double si) => force.WithSi(Cleaned(si));

    public Quantity Moment(double si) => moment.WithSi(Cleaned(si));

    /// <summary>In newtons and pascals this little is round-off, which would put a whole column into scientific notation.</summary>
    private static double Cleaned(double si) => Math.Abs(si) < 1e-5 ? 0 : si;
}
