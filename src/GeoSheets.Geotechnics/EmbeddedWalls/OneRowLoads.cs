namespace GeoSheets.Geotechnics;

/// <summary>The pressures on a <see cref="OneRowWall"/>, and the statics of the wall under them.</summary>
internal sealed class OneRowLoads
{
    private readonly Quantity H, a, gamma, ka, kp, uniform, arm, atFloor, thrust, moment;

    public OneRowLoads(Method m, Ground ground, StratumSoil sand, Quantity height, Quantity anchorDepth)
    {
        (H, a) = (height, anchorDepth);
        gamma = m.Read("γ", sand.Gamma, ground.Describe(0));
        (ka, kp) = (DrySand.Ka(m, ground), DrySand.Kp(m, ground));
        uniform = m.Step("p_s", ka * m.Given("q", ground.Surcharge, Valid.Stress), "Pressure from the surcharge");
        arm = m.Step("H_2", H - a, "Height of the anchor above the excavation");
        Peak = m.Step("p_e", 0.65 * ka * gamma * Pow(H, 2) / (2 * H / 3), "Greatest ordinate of the envelope");
        atFloor = m.Step("p_a", ka * gamma * H + uniform, "Active pressure at excavation level");
        thrust = m.Step("P", 2 * H / 3 * Peak + H * uniform, "Thrust above excavation level");

        // Each side of the anchor is flat for a third of its height and then falls to nothing, which gives 13/54.
        var about = (13 * Peak / 54 + uniform / 2) * (Pow(arm, 2) - Pow(a, 2));
        moment = m.Step("M_0", WallUnits.PerRun(about), "Its moment about the anchor");
        if (moment <= 0)
        {
            throw new CalculationException(
                $"anchorDepth = {a}, but it must be less than half of H = {H}: the toe would move into the soil behind.");
        }
    }

    public Quantity Peak { get; }

    /// <summary>The embedment at which the resisting moment is a factor times the driving one. There is only one.</summary>
    public Quantity Embedment(Method m, string symbol, Quantity factor)
    {
        if (kp <= factor * ka)
        {
            throw new CalculationException(
                $"Kp = {kp} is no more than {factor} times Ka = {ka}, so no embedment is enough.");
        }

        double root;
        using (Method.Quiet())
        {
            root = Halving.Root(d => Resisting(H.WithSi(d)).Si >= factor.Si * Driving(H.WithSi(d)).Si, 1e-12 * H.Si, 1e18 * H.Si);
        }

        var depth = m.Step(symbol, H.WithSi(root), "Embedment, found by trial and proved below");
        var driving = m.Step("M_D", WallUnits.PerRun(Driving(depth)), "Driving moment about the anchor");
        var resisting = m.Step("M_R", WallUnits.PerRun(Resisting(depth)), "Resisting moment about the anchor");
        m.Step("F", resisting / driving, "Their ratio");
        return depth;
    }

    /// <summary>All that pushes on the wall down to a depth below the excavation, less what resists.</summary>
    public Quantity NetForce(Quantity depth) => thrust + atFloor * depth - (kp - ka) * gamma * Pow(depth, 2) / 2;

    public (Quantity Shear, Quantity Moment) Effects(Method m, Quantity force, Quantity embedment)
    {
        var above = m.Step("V_1", 2 * a / 3 * Peak + a * uniform, "Shear just above the anchor");
        var below = m.Step("V_2", force - above, "Shear just below the anchor");
        var turn = m.Step("d_0", Min(atFloor / ((kp - ka) * gamma), embedment),
            "Depth below the excavation at which the net pressure is zero");
        var deep = m.Step("V_3", NetForce(turn) - force, "Shear at that depth");
        var shear = m.Step("V_max", Max(above, Abs(below), Abs(deep)), "Greatest shear force");

        var top = m.Step("M_1", WallUnits.PerRun((13 * Peak / 54 + uniform / 2) * Pow(a, 2)), "Moment at the top row");
        var level = Halving.Root(z => LoadAbove(z).Force >= force.Si, a.Si, H.Si + turn.Si);
        var z0 = m.Step("z_0", H.WithSi(level), "Depth of zero shear");
        var loading = m.Step("M_p", top.WithSi(LoadAbove(level).Moment), "Moment about it of the pressure above");
        var span = m.Step("M_2", WallUnits.PerRun(force * (z0 - a) - loading), "Moment in the span");
        return (shear, m.Step("M_max", Max(top, span), "Greatest bending moment"));
    }

    private Quantity Driving(Quantity d) =>
        moment + atFloor * d * (arm + d / 2) + ka * gamma * Pow(d, 2) / 2 * (arm + 2 * d / 3);

    private Quantity Resisting(Quantity d) => kp * gamma * Pow(d, 2) / 2 * (arm + 2 * d / 3);

    /// <summary>The net pressure above a depth, and its moment about that depth, in SI.</summary>
    private (double Force, double Moment) LoadAbove(double z)
    {
        var (rise, fall) = (2 * a.Si / 3, H.Si - 2 * arm.Si / 3);
        (double From, double To, double Start, double Slope)[] pieces =
        [
            (0, rise, uniform.Si, Peak.Si / rise),
            (rise, fall, uniform.Si + Peak.Si, 0),
            (fall, H.Si, uniform.Si + Peak.Si, -Peak.Si / (H.Si - fall)),
            (H.Si, double.PositiveInfinity, atFloor.Si, -(kp.Si - ka.Si) * gamma.Si),
        ];

        var (force, about) = (0.0, 0.0);
        foreach (var (from, to, start, slope) in pieces.Where(piece => piece.From < z))
        {
            var h = Math.Min(to, z) - from;
            var (block, wedge) = (start * h, slope * h * h / 2);
            force += block + wedge;
            about += block * (z - from - h / 2) + wedge * (z - from - 2 * h / 3);
        }

        return (force, about);
    }
}
