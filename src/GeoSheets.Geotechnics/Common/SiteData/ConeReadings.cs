namespace GeoSheets.Geotechnics;

/// <summary>One scan of a cone, with null for a void.</summary>
internal sealed record ConeScan(int Line, Quantity Z, Quantity? Qc, Quantity? Fs, Quantity? U2, Quantity? Qt);

/// <summary>Takes the scans that lie in soil from a reader's table.</summary>
internal static class ConeReadings
{
    /// <summary>A zero that drifts gives small negative readings. A large one is a mark for a void that the reader was not told of.</summary>
    public static readonly Limits Measured = Limits.Of("MPa").AtLeast(-0.5).AtMost(150);

    private static readonly Limits Sleeve = Limits.Of("MPa").AtLeast(-0.1).AtMost(5), Water = Limits.Of("MPa").AtLeast(-0.5).AtMost(20);

    public static List<ConeScan> Read(Table table, Quantity? preExcavation)
    {
        // The scans in the pre-excavated hole are left out below.
        table = table.Waiving(Tables.Doubt.NotSoil);
        var depths = SoundingFile.Depths(table);
        var qc = SoundingFile.Values(table, SoundingFile.Need(table, "qc", "q_c", "SCPT_RES"), Measured);
        var fs = SoundingFile.Values(table, SoundingFile.Need(table, "fs", "f_s", "SCPT_FRES"), Sleeve);
        var u2 = SoundingFile.Values(table, SoundingFile.Find(table, "u2", "u_2", "SCPT_PWP2"), Water);

        // By its exact name, since Qt is another quantity.
        var qt = SoundingFile.Values(table,
            Array.Find(["qt", "q_t", "SCPT_QT"], table.HasExactly) is { } name ? table[name] : null, Measured);
        var hole = Valid.Depth.Require(preExcavation ?? table.FactOrNull("preExcavation").GetValueOrDefault(),
            nameof(preExcavation));
        var scans = new List<ConeScan>();
        for (var i = 0; i < depths.Length; i++)
        {
            if (depths[i] is { } z && z >= hole) scans.Add(new ConeScan(table.LineOf(i), z, qc[i], fs[i], u2[i], qt[i]));
        }

        if (!scans.Exists(scan => scan.Qc.HasValue))
        {
            throw new CalculationException(Codes.NoValue, $"'{table.File}' has no cone resistance below {hole}.", default);
        }

        if (depths.Count(z => z < hole) is > 0 and var dug)
        {
            Method.Assume($"{table.File}: the {dug} readings in the hole that was pre-excavated to {hole} are left out.");
        }

        if (depths.Count(z => z is null) is > 0 and var lost) Method.Assume($"{table.File}: {lost} readings have no depth, and are left out.");
        return scans;
    }
}
