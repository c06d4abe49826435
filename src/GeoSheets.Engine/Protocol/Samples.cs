using GeoSheets.Codecs;

namespace GeoSheets.Engine.Protocol;

/// <summary>Values to run a sheet with, one set after another, each in the unit that its input is set to.</summary>
internal sealed record Samples(IReadOnlyList<string> Names, double[] Values)
{
    public int Count => Values.Length / Names.Count;

    public static Samples Code(Codec c, Samples? x) => new(c.Texts(x?.Names), c.Doubles(x?.Values));
}

/// <summary>Something that some samples had in common: a failing check, a warning or a refusal. <paramref name="First"/> is the earliest of them.</summary>
internal sealed record Tally(string Key, string Text, int Line, int First, int Count)
{
    /// <summary>The reason with which the sheet accepted a warning, or "".</summary>
    public string Accepted { get; init; } = "";

    /// <summary>A warning's numbers change from run to run, so its message is no part of what makes it the same.</summary>
    public static string KeyOf(Diagnostic warning) => $"{warning.Code} {warning.Place} {warning.Accepted}";

    public static Tally Code(Codec c, Tally? x) =>
        new(c.Text(x?.Key), c.Text(x?.Text), c.Int(x?.Line), c.Int(x?.First), c.Int(x?.Count)) { Accepted = c.Text(x?.Accepted) };
}

/// <summary>For each sample, its <see cref="Status"/> and its greatest utilisation, which is NaN if it has none.</summary>
internal sealed record SampleOutcomes(byte[] Statuses, double[] Utilisations, IReadOnlyList<Tally> Failures,
    IReadOnlyList<Tally> Refusals, IReadOnlyList<Tally> Warnings)
{
    public static SampleOutcomes Code(Codec c, SampleOutcomes? x) =>
        new(c.Bytes(x?.Statuses), c.Doubles(x?.Utilisations), c.List(x?.Failures, Tally.Code), c.List(x?.Refusals, Tally.Code),
            c.List(x?.Warnings, Tally.Code));
}
