using static GeoSheets.Geotechnics.LabReadings;

namespace GeoSheets.Geotechnics;

/// <summary>The kinds of limitation, in the order in which they take priority.</summary>
public enum LandHazard
{
    /// <summary>Subclass e: slope, and erosion past or to come.</summary>
    Erosion,

    /// <summary>Subclass w: poor drainage, high water, flooding.</summary>
    Wetness,

    /// <summary>Subclass s: a shallow, stony, dry, poor or saline soil.</summary>
    RootZone,

    /// <summary>Subclass c: cold or drought.</summary>
    Climate,
}

/// <summary>One property of the land, and the best capability class that it allows.</summary>
/// <param name="Name">The property.</param>
/// <param name="Hazard">The kind of limitation.</param>
/// <param name="BestClass">The class, from 1 to 8.</param>
/// <param name="Finding">The reason for that class.</param>
public sealed record LandLimitation(string Name, LandHazard Hazard, int BestClass, string Finding);

/// <summary>The land capability classes I to VIII. Each region sets its own limits, so the sheet gives them.</summary>
public static class LandCapability
{
    private static readonly Source Classification = new(
        "Land capability classification",
        ["Klingebiel, A. A. and Montgomery, P. H. (1961). Land-capability classification. USDA Handbook 210. As in " + SoilSurvey.Handbook + ", part 622."],
        ["The most severe limitation decides the class. Between equal ones, the subclass is the first of e, w, s and c.",
            "The limits of the capability classes are those that the sheet gives."],
        "Classes I to VIII.");

    private static readonly string[] Numerals = ["I", "II", "III", "IV", "V", "VI", "VII", "VIII"];

    /// <summary>Rates a measured property against a regional table. A value on a limit takes the poorer class.</summary>
    /// <param name="name">The property, such as "Slope".</param>
    /// <param name="hazard">The kind of limitation.</param>
    /// <param name="value">What was measured.</param>
    /// <param name="limits">The table's limits, ascending.</param>
    /// <param name="classes">The class below the first limit, then the class above each limit.</param>
    public static LandLimitation Rate(string name, LandHazard hazard, Quantity value, IEnumerable<Quantity> limits, IEnumerable<int> classes)
    {
        var unit = value.IsPlainZero ? (limits = Bounded(limits, nameof(limits))).FirstOrDefault().DisplayUnit.Text : value.DisplayUnit.Text;
        var kind = Limits.Of(unit);
        var bounds = Of(limits, kind).Select(limit => limit.ValueIn(unit)).ToArray();
        var ranks = Bounded(classes, nameof(classes));
        value = kind.Require(value);
        if (ranks.Count != bounds.Length + 1)
        {
            throw new CalculationException($"limits has {bounds.Length} values, so classes needs {bounds.Length + 1}, but it has {ranks.Count}.");
        }

        if (bounds.Zip(bounds.Skip(1)).Any(pair => pair.First >= pair.Second)) throw new CalculationException("limits must be in ascending order.");
        ranks.ForEach(RequireClass);

        var ladder = new ClassLadder(unit, bounds, [.. bounds.Where((_, i) => ranks[i] > ranks[i + 1])]);
        return new LandLimitation(name, hazard, ranks[ladder.IndexOf(value)], ladder.Rule(value).Spoken());
    }

    /// <summary>The class and subclass, such as IIIe.</summary>
    /// <param name="limitations">Each property that was rated or judged.</param>
    public static FieldClass Classify(params IEnumerable<LandLimitation> limitations)
    {
        using var m = Method.Begin(Classification);
        var all = Listed(limitations, nameof(limitations));
        foreach (var limitation in all)
        {
            RequireClass(limitation.BestClass);
            Chosen(limitation.Hazard, nameof(limitation.Hazard));
        }

        m.Show(all, "The class that each property allows");
        var worst = all.OrderByDescending(limitation => limitation.BestClass).ThenBy(limitation => limitation.Hazard).First();
        Phrase[] names =
        [
            "arable, with slight limitations", "arable, with moderate limitations", "arable, with severe limitations", "arable, with very severe limitations",
            "pasture or forest, with little hazard of erosion", "pasture or forest, with severe limitations",
            "grazing or forest, with very severe limitations", "unfit for commercial crops",
        ];
        return worst.BestClass == 1
            ? FieldClass.Decided(m, "I", names[0], "Every property allows class I", printsSymbol: true)
            : FieldClass.Decided(m, Numerals[worst.BestClass - 1] + "ewsc"[(int)worst.Hazard], names[worst.BestClass - 1],
                $"The most severe limitation: {worst.Name}, {worst.Finding}", printsSymbol: true);
    }

    private static void RequireClass(int rank)
    {
        if (rank is < 1 or > 8) throw new CalculationException($"A capability class is {rank}, but it must be from 1 to 8.");
    }
}
