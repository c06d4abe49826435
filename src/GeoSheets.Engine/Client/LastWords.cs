namespace GeoSheets.Engine.Client;

/// <summary>Drains a worker's standard error. A dying runtime writes megabytes of stack trace there, and would block if nobody read it.</summary>
internal sealed class LastWords
{
    private readonly Thread reader;
    private volatile bool isOutOfMemory;

    public LastWords(Stream errors) => (reader = new Thread(() => Drain(errors)) { IsBackground = true }).Start();

    /// <summary>A worker may have no memory left to say so itself. The wait is bounded, because a sheet's child process may hold the pipe.</summary>
    public bool SayOutOfMemory()
    {
        reader.Join(TimeSpan.FromSeconds(1));
        return isOutOfMemory;
    }

    private void Drain(Stream errors)
    {
        var buffer = new byte[64 << 10];
        try
        {
            using var stream = errors;
            while (stream.Read(buffer) is > 0 and var count)
            {
                var text = buffer.AsSpan(0, count);
                if (text.IndexOf("Out of memory."u8) >= 0 || text.IndexOf("OutOfMemoryException"u8) >= 0) isOutOfMemory = true;
            }
        }
        catch (Exception error) when (error is IOException or ObjectDisposedException)
        {
            // The worker is gone.
        }
    }
}
