namespace GeoSheets.Engine.Protocol;

/// <summary>What either side of the pipe may have to say of a worker.</summary>
internal static class WorkerErrors
{
    public static CalculationException OutOfMemory(long? megabytes = null) => new(Codes.Memory,
        $"The sheet needs more memory than its limit of {megabytes ?? (GC.GetGCMemoryInfo().TotalAvailableMemoryBytes >> 20)} MB.",
        "Look for a list that grows without end, or raise the limit with --memory.");

    public static CalculationException Stopped() => new(Codes.Stopped,
        "The process that runs the sheet stopped without an answer.",
        "Look for endless recursion, an error on another thread, too little memory, or code that ends the process.");

    public static CalculationException CompilerStopped() => new(Codes.Stopped,
        "The compiler stopped without an answer.", "Split the longest formula, or the deepest nest of brackets, into steps.");
}
