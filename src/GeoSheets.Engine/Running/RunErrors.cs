namespace GeoSheets.Engine.Running;

/// <summary>Says in a sheet's terms what an exception of .NET means.</summary>
internal static class RunErrors
{
    public static Exception Innermost(Exception error) =>
        error is AggregateException or System.Reflection.TargetInvocationException or TypeInitializationException or InvalidOperationException
            && error.InnerException is { } inner
            ? Innermost(inner)
            : error;

    public static CalculationException Explain(Exception error) => error switch
    {
        CalculationException refusal => refusal,
        OverflowException =>
            new(Codes.IntegerOverflow, "A whole number has grown too large for its type.", "Write the numbers with a decimal point, as in 210000.0."),
        DivideByZeroException => new(Codes.NotFinite, "A whole number is divided by zero.", "Check the divisor."),
        OutOfMemoryException => Protocol.WorkerErrors.OutOfMemory(),
        IndexOutOfRangeException or ArgumentOutOfRangeException { ParamName: "index" } =>
            new(Codes.Exception, "The index is outside the list.", "The first item is [0] and the last is [^1]."),
        NullReferenceException => new(Codes.Exception, "A value that is used here is null.", "Give it a value before this line."),
        FileNotFoundException { FileName: { } name } when name.Split(", Version=") is [var assembly, _] =>
            new(Codes.Load, $"The code needs the library {assembly}.", "Name its DLL with #r too."),
        FileNotFoundException { FileName: { } path } =>
            new(Codes.FileNotRead, $"The file '{Path.GetFileName(path)}' does not exist.", "A path is relative to the file that names it."),
        _ => new(Codes.Exception, $"The code stopped with {error.GetType().Name}: {Spelling.Shorten(error.Message.ReplaceLineEndings(" "), 500)}",
            "Check the values that this line is given."),
    };
}
