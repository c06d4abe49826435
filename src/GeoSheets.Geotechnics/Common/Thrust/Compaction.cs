namespace GeoSheets.Geotechnics;

/// <summary>The pressure that a roller locks into a fill.</summary>
internal static class Compaction
{
    private static readonly Source Ingold = new(
        "Pressure from compaction",
        ["Ingold, T. S. (1979). The effects of compaction on retaining walls. Géotechnique 29(3). Source not checked."],
        [
            "The roller comes up to the wall. Its load includes its centrifugal force.",
            "The earth pressure is nowhere less than the lesser of pc and the fill's effective weight over Ka.",
        ],
        "Drained fill.");

    public static Quantity Pressure(Method caller, Ground ground, Quantity roller)
    {
        if (ground.Layers[0].IsUndrained)
        {
            throw new CalculationException("The method for compaction needs a drained fill, but the top layer is undrained.",
                "Give the pressure of a compacted clay as minimumFluid, or as its own Ka.");
        }

        Quantity pressure;
        using (caller.IsRecording ? default : Method.Quiet())
        using (var m = Method.Begin(Ingold))
        {
            var gamma = m.Read("γ", ground.Layers[0].Gamma, ground.Describe(0));
            pressure = m.Step("p_c", Sqrt(2 * roller * gamma / Tracing.NamedNumbers.Pi));
        }

        return caller.Step("p_c", pressure, "Pressure locked in by the roller");
    }
}
