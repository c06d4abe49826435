using GeoSheets.Calculations;
using GeoSheets.Wording;

namespace GeoSheets;

/// <summary>Neutral units, such as seconds and degrees, belong to both systems.</summary>
internal enum UnitSystem { Neutral, Si, Us }

/// <summary>What a quantity needs to know of the run that it is part of. The recorder is the whole of it.</summary>
internal abstract class RunContext(Language language, UnitSystem units)
{
    private static readonly AsyncLocal<RunContext?> Flowing = new();

    [ThreadStatic]
    private static RunContext? traced;

    /// <summary>The run that this thread traces.</summary>
    public static RunContext? Traced => traced;

    /// <summary>The run, on whichever of its threads.</summary>
    public static RunContext? Running => traced ?? Flowing.Value;

    public static bool IsTracingMethod => traced is { Muted: 0, TracesArithmetic: true };

    public Language Language => language;

    /// <summary>The code of a used sheet runs in that sheet's units.</summary>
    public UnitSystem Units { get; set; } = units;

    /// <summary>How many muted regions enclose the running code.</summary>
    public int Muted { get; set; }

    /// <summary>How many library methods are running, muted or not.</summary>
    public int MethodDepth { get; set; }

    /// <summary>How many solvers are trying values.</summary>
    public int Trying { get; set; }

    protected abstract bool TracesArithmetic { get; }

    public static void Stop() => Flowing.Value = traced = null;

    public void Start() => Flowing.Value = traced = this;

    /// <summary>Warns at <paramref name="place"/>, or else at the statement that is running.</summary>
    public abstract void Warn(string code, Phrase message, Phrase hint = default, Place? place = null);
}

internal static class SpokenPhrases
{
    /// <summary>The phrase in the language of the running sheet.</summary>
    public static string Spoken(this Phrase phrase) => phrase.In(RunContext.Running?.Language ?? Language.English);
}
