namespace GeoSheets.Geotechnics;

/// <summary>A formula for bearing capacity.</summary>
public enum BearingMethod
{
    /// <summary>Hansen (1970), the usual choice.</summary>
    Hansen,

    /// <summary>Vesic (1973, 1975).</summary>
    Vesic,

    /// <summary>Meyerhof (1963), for a level base and level ground.</summary>
    Meyerhof,

    /// <summary>Terzaghi (1943), for a central vertical load only.</summary>
    Terzaghi,

    /// <summary>Annex D of Eurocode 7, for level ground. It is not among the four that are compared.</summary>
    Eurocode7,
}

public static partial class BearingCapacity
{
    private static readonly Source SideBySide = new("Bearing capacity by four methods", [], [],
        "Each method within its own range; one that does not apply is left out, with the reason.");

    private static readonly BearingMethod[] ByAge = [BearingMethod.Terzaghi, BearingMethod.Meyerhof, BearingMethod.Hansen, BearingMethod.Vesic];

    /// <summary>By all four formulas, each worked in full. A formula that does not cover the case is left out, and the report says why.</summary>
    /// <inheritdoc cref="Terzaghi"/>
    public static BearingComparison Compare(Footing footing, Ground ground, FootingLoad? load = null)
    {
        using var m = Method.Begin(SideBySide);
        var (results, refusals) = (new OrderedDictionary<BearingMethod, BearingResistance>(), new Dictionary<BearingMethod, CalculationException>());
        foreach (var method in ByAge)
        {
            // A trial first, so that a refusal leaves no half of a working in the report.
            try
            {
                using var quiet = Method.Quiet();
                results[method] = By(method, footing, ground, load);
            }
            catch (CalculationException refusal)
            {
                refusals[method] = refusal;
                continue;
            }

            if (!m.IsRecording) continue;
            results[method] = By(method, footing, ground, load);
            m.Step($"q_ult_{method.ToString()[0]}", results[method].Ultimate, $"{method}");
        }

        if (results.Count == 0) throw refusals[BearingMethod.Hansen];
        foreach (var (method, refusal) in refusals) Method.NotChecked($"Bearing capacity after {method}, which does not apply. {refusal.Problem}");
        var pressures = results.Values.Select(result => result.Ultimate).ToList();
        return new BearingComparison(results, m.Step("q_min", Min(pressures), "Least ultimate pressure"),
            m.Step("q_max", Max(pressures), "Greatest ultimate pressure"));
    }
}

/// <summary>One footing by the four formulas for bearing capacity. There is no factor on resistance.</summary>
public sealed record BearingComparison
{
    private readonly OrderedDictionary<BearingMethod, BearingResistance> results;

    internal BearingComparison(OrderedDictionary<BearingMethod, BearingResistance> results, Quantity least, Quantity greatest) =>
        (this.results, LeastUltimate, GreatestUltimate) = (results, least, greatest);

    /// <summary>The least ultimate pressure of the methods that apply.</summary>
    public Quantity LeastUltimate { get; }

    /// <summary>The greatest.</summary>
    public Quantity GreatestUltimate { get; }

    /// <summary>The result of one method, or null if it does not cover the case.</summary>
    /// <param name="method">The method.</param>
    public BearingResistance? By(BearingMethod method) => results.GetValueOrDefault(method);

    /// <summary>A table for <c>Show</c>, with a column for each method and a row for each factor. A gap is a factor or a method that is not used.</summary>
    public IReadOnlyList<object> FactorTable()
    {
        var symbols = results.Values.SelectMany(result => result.Factors.Keys).Distinct()
            .OrderBy(symbol => "sdmibg".IndexOf(symbol[0], StringComparison.Ordinal)).ThenBy(symbol => symbol, StringComparer.Ordinal);
        return
        [
            Line("Nc", result => result.Nc), Line("Nq", result => result.Nq), Line("Nγ", result => result.Ngamma),
            .. symbols.Select(symbol => Line(symbol.Replace("_", "", StringComparison.Ordinal),
                result => result.Factors.TryGetValue(symbol, out var factor) ? factor : (Quantity?)null)),
            Line($"qult ({LeastUltimate.DisplayUnit.Text})", result => result.Ultimate.ValueIn(LeastUltimate.DisplayUnit.Text)),
        ];

        object Line(string symbol, Func<BearingResistance, Quantity?> pick)
        {
            Quantity? Of(BearingMethod method) => By(method) is { } result ? pick(result) : null;
            return new
            {
                Symbol = symbol,
                Terzaghi = Of(BearingMethod.Terzaghi),
                Meyerhof = Of(BearingMethod.Meyerhof),
                Hansen = Of(BearingMethod.Hansen),
                Vesic = Of(BearingMethod.Vesic),
            };
        }
    }

    /// <summary>The ultimate pressures as bars.</summary>
    public Plot Plot() =>
        new Plot(default, "Ultimate bearing pressure").Bar(results.Keys.Select(method => method.ToString()), results.Values.Select(result => result.Ultimate));
}
