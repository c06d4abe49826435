using GeoSheets.Solvers;

namespace GeoSheets;

public static partial class Functions
{
    /// <summary>
    /// The x between two ends at which f crosses zero. Of several crossings it takes the one nearest to
    /// <paramref name="from"/>, and warns. A pole or a jump is refused.
    /// </summary>
    public static Quantity Solve(Func<Quantity, Quantity> f, Quantity from, Quantity to) => RootFinder.Solve(new Probe(f, from, to));

    /// <inheritdoc cref="Solve(Func{Quantity, Quantity}, Quantity, Quantity)"/>
    public static double Solve(Func<double, double> f, double from, double to) => Solve(x => (Quantity)f(x.Si), (Quantity)from, to).Si;

    /// <inheritdoc cref="Solve(Func{Quantity, Quantity}, Quantity, Quantity)"/>
    public static double Solve(Func<double, Quantity> f, double from, double to) => Solve(x => f(x.Si), (Quantity)from, to).Si;

    /// <summary>The x between two ends at which f is least. It warns when that is one of the ends.</summary>
    public static Quantity Minimize(Func<Quantity, Quantity> f, Quantity from, Quantity to) => Minimizer.Minimize(new Probe(f, from, to));

    /// <inheritdoc cref="Minimize(Func{Quantity, Quantity}, Quantity, Quantity)"/>
    public static double Minimize(Func<double, double> f, double from, double to) => Minimize(x => (Quantity)f(x.Si), (Quantity)from, to).Si;

    /// <inheritdoc cref="Minimize(Func{Quantity, Quantity}, Quantity, Quantity)"/>
    public static double Minimize(Func<double, Quantity> f, double from, double to) => Minimize(x => f(x.Si), (Quantity)from, to).Si;

    /// <summary>The integral of f between two ends, in the unit of f times the unit of x. f may have kinks and jumps.</summary>
    public static Quantity Integrate(Func<Quantity, Quantity> f, Quantity from, Quantity to) => Integrator.Integrate(new Probe(f, from, to));

    /// <inheritdoc cref="Integrate(Func{Quantity, Quantity}, Quantity, Quantity)"/>
    public static double Integrate(Func<double, double> f, double from, double to) => Integrate(x => (Quantity)f(x.Si), (Quantity)from, to).Si;

    /// <inheritdoc cref="Integrate(Func{Quantity, Quantity}, Quantity, Quantity)"/>
    public static Quantity Integrate(Func<double, Quantity> f, double from, double to) => Integrate(x => f(x.Si), (Quantity)from, to);

    /// <summary>The y at x on straight lines through the points (xs, ys). It never extrapolates.</summary>
    /// <typeparam name="TX">Quantities or plain numbers.</typeparam>
    /// <typeparam name="TY">Quantities or plain numbers.</typeparam>
    public static Quantity Interpolate<TX, TY>(Quantity x, IEnumerable<TX> xs, IEnumerable<TY> ys) =>
        Interpolator.At(x, InterpolationTable.For(x, xs, ys));

    /// <inheritdoc cref="Interpolate{TX, TY}(Quantity, IEnumerable{TX}, IEnumerable{TY})"/>
    public static Quantity Interpolate<TX, TY>(IEnumerable<TX> xs, IEnumerable<TY> ys, Quantity x) => Interpolate(x, xs, ys);
}
