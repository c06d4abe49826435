using System.Runtime.CompilerServices;
using GeoSheets.Engine.Serving;

namespace GeoSheets.Worker;

/// <summary>The engine as a process, with the one thing that it should not know: Plotly.NET.</summary>
internal static class Program
{
    private static void Main(string[] arguments) => WorkerLoop.Serve(arguments, PlotlyJsonOf);

    /// <summary>Plotly.NET is loaded only when a sheet has built a chart with it.</summary>
    private static string? PlotlyJsonOf(object value) =>
        value.GetType().FullName?.StartsWith("Plotly.NET.GenericChart", StringComparison.Ordinal) == true ? JsonOf(value) : null;

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static string JsonOf(object chart) => Plotly.NET.GenericChart.toFigureJson((Plotly.NET.GenericChart)chart);
}
