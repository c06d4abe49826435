using GeoSheets.Fits;

namespace GeoSheets.Geotechnics;

/// <summary>The ultimate load of a pile, from the first-loading points of a static test. The estimate depends on how far the test went.</summary>
public static class PileLoadTest
{
    private const double Trusted = 1.25;
    private const int Stations = 120;

    private static readonly Source Chin = new(
        "Pile load test: hyperbola",
        ["Chin, F. K. (1970). Estimation of the ultimate load of piles from tests not carried to failure. Proc. 2nd Southeast Asian Conf. Soil Engineering."],
        ["All points weigh the same. The ultimate load is 90 % of the asymptote."],
        "At least three points, rising in load and settlement; doubtful beyond 1.25 times the greatest load.");

    private static readonly Source VanDerVeen = new(
        "Pile load test: exponential curve",
        ["Van der Veen, C. (1953). The bearing capacity of a pile. Proc. 3rd Int. Conf. Soil Mechanics, vol. 2."],
        ["The ultimate load is the one for which the least-squares line of ln(1 − Q/Qlim) against settlement passes through the origin."],
        "At least three points, rising in load and settlement; doubtful beyond 1.25 times the greatest load.");

    private static readonly Source OffsetLimit = new(
        "Pile load test: Davisson's offset limit",
        ["Davisson, M. T. (1972). High capacity piles. Proc. Lecture Series on Innovations in Foundation Construction, ASCE Illinois Section."],
        ["The curve is straight between the readings."],
        "Driven piles in a quick test that reaches the offset line; doubtful for piles wider than 610 mm.");

    private static readonly Limits Force = Limits.Of("kN").Above(0), Movement = Limits.Of("mm").Above(0), Area = Limits.Of("m^2").Above(0);

    /// <summary>Fits Q = w/(m + n·w). The ultimate load is 90 % of the asymptote 1/n.</summary>
    /// <param name="loads">The loads, above zero and rising.</param>
    /// <param name="settlements">The settlement of the head under each, above zero and rising.</param>
    public static HyperbolicPileFit Hyperbola(IEnumerable<Quantity> loads, IEnumerable<Quantity> settlements)
    {
        using var m = Method.Begin(Chin);
        var test = Read(loads, settlements);
        var (a, b) = new LineSums(test.W, [.. test.W.Zip(test.Q, (w, Q) => w / Q)]);
        var (force, length) = (test.Loads[0].DisplayUnit.Text, test.Settlements[0].DisplayUnit.Text);
        var (intercept, slope) = ((test.Settlements[0] / test.Loads[0]).In($"{length}/({force})").WithSi(a), (1 / test.Loads[0]).WithSi(b));

        // A straight line leaves a slope of round-off, of either sign.
        if (a <= 0 || b * test.Q[^1] <= 1e-9)
        {
            throw new CalculationException(
                $"The fit gives m = {intercept} and n = {slope}, but both must be more than 0: the points do not bend towards an ultimate load.");
        }

        if (m.IsRecording)
        {
            m.Show(test.Loads.Zip(test.Settlements, (Q, w) => new { Q, w, f = intercept.WithSi(w.Si / Q.Si) }), "The readings, and their flexibility f = w/Q");
        }

        (intercept, slope) = (m.Step("m", intercept, "Least-squares line f = m + n·w"), m.Step("n", slope));
        var asymptote = m.Step("Q_a", (1 / slope).In(force), "Asymptote of the hyperbola");
        var ultimate = m.Step("Q_lim", 0.9 * asymptote, "Ultimate load");
        return new HyperbolicPileFit(test, ultimate, Reach(m, test, ultimate), asymptote, intercept, slope);
    }

    /// <summary>Fits Van der Veen's Q = Qlim·(1 − exp(−α·w)). The ultimate load is its asymptote.</summary>
    /// <inheritdoc cref="Hyperbola"/>
    public static ExponentialPileFit Exponential(IEnumerable<Quantity> loads, IEnumerable<Quantity> settlements)
    {
        using var m = Method.Begin(VanDerVeen);
        var test = Read(loads, settlements);
        var most = test.Q[^1];

        // The search is on the share by which the limit exceeds the greatest load, since the intercept changes fastest just above it.
        double[] Logs(double excess) => Array.ConvertAll(test.Q, Q => Math.Log((excess + (most - Q) / most) / (1 + excess)));
        bool IsAbove(double excess) => new LineSums(test.W, Logs(excess)).Intercept > 0;
        var trials = Enumerable.Range(0, Stations + 1).Select(i => 9 * Math.Pow(1e-13, 1 - (double)i / Stations))
            .Select(excess => (excess, side: IsAbove(excess))).ToList();
        var crossings = trials.Zip(trials.Skip(1)).Where(pair => pair.First.side != pair.Second.side).ToList();
        if (crossings.Count == 0)
        {
            var hint = trials[0].side ? (Phrase)"The test may have stopped too early. Try PileLoadTest.Hyperbola."
                : (Phrase)"The readings bend more sharply than this curve can. If the pile plunged, its greatest load is the ultimate one.";
            throw new CalculationException($"No ultimate load between {test.Loads[^1]} and ten times that puts the fitted line through the origin.", hint);
        }

        if (crossings.Count > 1) Method.Warn("More than one ultimate load fits the readings. The least was taken.");

        var (lower, upper) = crossings[0];
        var root = Halving.Root(excess => IsAbove(excess) == upper.side, lower.excess, upper.excess);
        var ultimate = m.Step("Q_lim", test.Loads[0].WithSi(most * (1 + root)), "Ultimate load, found by trial");
        var logs = Logs(root);
        if (m.IsRecording)
        {
            m.Show(test.Loads.Select((Q, i) => new { Q, w = test.Settlements[i], y = logs[i] }),
                "The readings, and y = ln(1 − Q/Qlim), whose least-squares line on w passes through the origin");
        }

        var alpha = m.Step("α", (1 / test.Settlements[0]).WithSi(-new LineSums(test.W, logs).Slope),
            "Minus the slope of that line");
        return new ExponentialPileFit(test, ultimate, Reach(m, test, ultimate), alpha);
    }

    /// <summary>Davisson's offset: 0.15 inch and a 120th of the pile's width.</summary>
    /// <param name="D">The diameter or width of the pile.</param>
    public static Quantity DavissonOffset(Quantity D)
    {
        using var m = Method.Begin(OffsetLimit);
        return Offset(m, D);
    }

    /// <summary>The load at which the settlement first exceeds the pile's elastic shortening by Davisson's offset. It is never extrapolated.</summary>
    /// <param name="loads">The loads, above zero; they may level off or fall at the end.</param>
    /// <param name="settlements">The settlement of the head under each, above zero and rising.</param>
    /// <param name="D">The diameter or width of the pile.</param>
    /// <param name="L">Its length.</param>
    /// <param name="E">Its elastic modulus.</param>
    /// <param name="A">The area of its section; a full circle if left out.</param>
    public static DavissonLimit Davisson(IEnumerable<Quantity> loads, IEnumerable<Quantity> settlements, Quantity D, Quantity L, Quantity E, Quantity? A = null)
    {
        using var m = Method.Begin(OffsetLimit);
        var test = Read(loads, settlements, loadsRise: false);
        var offset = Offset(m, D);
        var area = A is { } given ? m.Given("A", given, Area, nameof(A)) : m.Step("A", Pi * Pow(D, 2) / 4);
        var flexibility = m.Given("L", L, Valid.Length) / (m.Given("E", E, Valid.Strength) * area);
        flexibility = m.Step("f", flexibility.In($"{test.Settlements[0].DisplayUnit.Text}/({test.Loads[0].DisplayUnit.Text})"),
            "Elastic shortening per unit load");
        var beyond = Enumerable.Range(0, test.Q.Length).FirstOrDefault(i => test.W[i] >= offset.Si + flexibility.Si * test.Q[i], -1);
        if (beyond < 0)
        {
            throw new CalculationException(
                $"The test ends at {test.Loads[^1]} and {test.Settlements[^1]}, but the offset line is there at {offset + flexibility * test.Loads[^1]}: the limit was not reached.");
        }

        var Q1 = m.Step("Q_1", beyond == 0 ? test.Loads[0].WithSi(0) : test.Loads[beyond - 1], "The readings on either side of the offset line");
        var w1 = m.Step("w_1", beyond == 0 ? test.Settlements[0].WithSi(0) : test.Settlements[beyond - 1]);
        var (Q2, w2) = (m.Step("Q_2", test.Loads[beyond]), m.Step("w_2", test.Settlements[beyond]));
        var ultimate = m.Step("Q_lim", Q1 + (Q2 - Q1) * ((offset + flexibility * Q1 - w1) / (w2 - w1 - flexibility * (Q2 - Q1))), "Ultimate load");
        return new DavissonLimit(test, ultimate, Reach(m, test, ultimate), offset, flexibility);
    }

    private static Quantity Offset(Method m, Quantity D)
    {
        D = m.Given("D", D, Valid.Length);
        if (D > 610.mm) Method.Warn($"D = {D}, but Davisson's limit was made for piles up to 610 mm. For a wider one it is too low.");
        return m.Step("x",
            D.DisplayUnit.System == UnitSystem.Us ? (0.15.inch + D / 120).In("in")
            : (3.81.mm + D / 120).In("mm"), "Davisson's offset");
    }

    private static Quantity Reach(Method m, PileReadings test, Quantity ultimate)
    {
        var ratio = m.Step("r", ultimate / m.Step("Q_max", test.Loads.MaxBy(load => load.Si), "Greatest load of the test"), "Ultimate over greatest load");
        if (ratio > Trusted) Method.Warn($"The ultimate load of {ultimate} is {ratio} times the greatest load of the test. Beyond {Trusted} it is a guess.");
        return ratio;
    }

    private static PileReadings Read(IEnumerable<Quantity> loads, IEnumerable<Quantity> settlements, bool loadsRise = true)
    {
        var applied = GivenLists.Read(loads, nameof(loads));
        if (applied[0].Si == 0)
        {
            throw new CalculationException($"loads[0] = {applied[0]}, but it must be more than 0.",
                "Leave out the reading before loading, with .Skip(1) on both lists.");
        }

        var (forces, movements) = (GivenLists.Read(applied, Force, nameof(loads)), GivenLists.Read(settlements, Movement, nameof(settlements)));
        GivenLists.RequireCount(movements.Count, nameof(settlements), forces.Count, nameof(loads));
        if (forces.Count < 3) throw new CalculationException($"loads has {forces.Count} items, but a load test needs at least 3.");
        Phrase hint = "Give the points of first loading only, without unloading and reloading.";
        if (loadsRise) GivenLists.RequireRising(forces, nameof(loads), hint);
        GivenLists.RequireRising(movements, nameof(settlements), hint);
        return new PileReadings(forces, movements);
    }
}
