using System.Globalization;
using System.Text;

namespace GeoSheets.Engine.Serving;

/// <summary>Keeps the start of what a sheet prints, so that it can neither flood the terminal nor corrupt the JSON.</summary>
internal sealed class ConsoleCapture() : TextWriter(CultureInfo.InvariantCulture)
{
    private const int Limit = 16 << 10;

    private readonly StringBuilder text = new();

    public override Encoding Encoding => Encoding.Unicode;

    public override void Write(char value)
    {
        lock (text)
        {
            if (text.Length < Limit) text.Append(value);
        }
    }

    public override string ToString()
    {
        lock (text) return text.Length < Limit ? text.ToString() : text + "…\n";
    }
}
