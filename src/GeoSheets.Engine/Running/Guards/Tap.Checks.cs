using GeoSheets.Quantities;
using GeoSheets.Units;

namespace GeoSheets.Engine.Running;

#pragma warning disable CS1591 // Only generated code calls these; Compilation/Guards says where each goes.

// The guards on checks.
public static partial class Tap
{
    public static T LeftSide<T>(int site, T value)
    {
        Trace?.Sides.Keep(site, QuantityIn(value));
        return value;
    }

    /// <summary>The right side of a comparison on which a check rests.</summary>
    public static T Checked<T>(int site, bool isDemandLeft, bool isSignMeant, T value)
    {
        if (Trace?.Sides.Take(site) is not { } left) return value;
        var (demand, capacity) = isDemandLeft ? (left, QuantityIn(value)) : (QuantityIn(value), left);

        if (!isSignMeant && demand.Dimension != Dimension.Temperature) DoubtSign(site, demand, capacity);
        if (demand.Hint == Unit.OfEmptySum)
        {
            Warn(site, Codes.CheckNeverRan, "The demand is the sum of no values, which passes any check.",
                "Check the filter or the file that made the list.");
        }

        if (Percentages.IsFarBelowFraction(demand, capacity))
        {
            var (message, hint) = Percentages.Words(demand, capacity.Si);
            Warn(site, Codes.Doubtful, message, hint);
        }

        return value;
    }

    /// <summary>A list or a value under the Max that gives a demand. The least may be larger still, but for its sign.</summary>
    public static T UnderMax<T>(int check, T list)
    {
        if (Trace is not { } trace) return list;
        var values = list switch
        {
            Column column => column.PresentValues(),
            IReadOnlyCollection<Quantity> quantities => quantities,
            IReadOnlyCollection<double> numbers => numbers.Select(number => (Quantity)number),
            Quantity or double => [QuantityIn(list)],
            _ => [],
        };
        foreach (var value in values) trace.Sides.NoteUnderMax(check, value);
        return list;
    }

    /// <summary>A condition that no check takes.</summary>
    public static bool Unchecked(int site, bool holds)
    {
        if (!holds)
        {
            Warn(site, Codes.Doubtful, $"{CodeAt(site)} does not hold, but is no check.",
                "If it is a requirement, write Check(…, \"Name\").");
        }

        return holds;
    }

    /// <summary>A list whose items are checked one by one. It may be left early only once a check has failed.</summary>
    public static IEnumerable<T> ToTheEnd<T>(int site, IEnumerable<T> list)
    {
        var trace = Trace;
        var checks = trace?.Recorder.Findings.Checks ?? [];
        var (before, earlierError) = (checks.Count, trace?.LastThrow);
        using var items = list.GetEnumerator();
        var isAtEnd = false;
        try
        {
            while (items.MoveNext()) yield return items.Current;
            isAtEnd = true;
        }
        finally
        {
            var allPassed = checks.Count > before && checks.Skip(before).All(check => check.Status == CheckStatus.Pass);
            if (!isAtEnd && allPassed && trace!.LastThrow == earlierError && items.MoveNext()) RefuseEarlyStop(site);
        }
    }

    /// <summary>A task or a thread, which the run waits for.</summary>
    public static T Started<T>(T work)
        where T : class
    {
        AnyTrace?.Pump.WaitFor(work);
        return work;
    }

    private static void DoubtSign(int site, Quantity demand, Quantity capacity)
    {
        var underMax = Trace!.Sides.TakeUnderMax(site);
        if (capacity.Si <= 0 || demand.Si > capacity.Si) return;
        Phrase hint = "If its size matters, check Abs(…) of it. If the sign is meant, say so with Accept.";
        if (demand.Si < 0)
        {
            Warn(site, Codes.Doubtful, $"The demand, {demand}, is negative, so it passes whatever its size.", hint);
            return;
        }

        if (underMax is not var (least, greatest) || least.Dimension == Dimension.Temperature || greatest.Si <= 0) return;

        // The highest of some levels is meant with its sign. No limit on a movement is as large as half a metre.
        var isLevel = least.Dimension == Dimension.Length && capacity.Dimension == Dimension.Length && capacity.Si >= 0.5;
        if (isLevel) return;

        // The demand is in proportion to the greatest.
        if (-least.Si / greatest.Si * demand.Si <= capacity.Si) return;
        Warn(site, Codes.Doubtful, $"Max passes over {least}, which is beyond the capacity but for its sign.", hint);
    }

    private static void RefuseEarlyStop(int site) =>
        throw Refusal(site, Codes.LostCheck, UnreachedChecks.EarlyStop.Problem, UnreachedChecks.EarlyStop.Hint);
}
