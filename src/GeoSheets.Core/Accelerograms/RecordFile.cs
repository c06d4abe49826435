using System.Globalization;
using System.Text;
using GeoSheets.Files;

namespace GeoSheets.Accelerograms;

/// <summary>Writes a record as two columns of text. A sheet runs in its own folder, so a relative path starts there.</summary>
internal static class RecordFile
{
    private const string Header = "t (s)\ta (m/s^2)\n";

    private static readonly string[] Extensions = [".txt", ".csv", ".tsv"];

    public static void Save(string path, double[] samples, double dt)
    {
        if (!Extensions.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase))
        {
            throw new CalculationException($"path = '{path}', but it must end in .txt, .csv or .tsv.");
        }

        try
        {
            var (full, bytes) = (Path.GetFullPath(path.Replace('\\', '/')), Bytes(samples, dt));
            if (File.Exists(full))
            {
                var old = FileDoor.ReadUpTo(full, FileDoor.MaxDataBytes) ?? [];
                if (old.AsSpan().SequenceEqual(bytes)) return;
                if (!IsOurs(old))
                {
                    throw new CalculationException(
                        $"'{path}' exists and is not a record that a sheet saved, so it is left as it is.", "Choose another name, or delete the file.");
                }
            }

            Directory.CreateDirectory(Path.GetDirectoryName(full)!);
            AtomicFile.Write(full, bytes);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new CalculationException($"The record cannot be saved as '{path}'.", "Check the name, the folder's permissions and the free space.");
        }
    }

    /// <summary>Seventeen digits give back the very same numbers.</summary>
    private static byte[] Bytes(double[] samples, double dt)
    {
        var (text, step) = (new StringBuilder(Header), double.Parse(dt.ToString("G15", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture));
        for (var i = 0; i < samples.Length; i++) text.Append(CultureInfo.InvariantCulture, $"{i * step:G15}\t{samples[i]:E16}\n");
        return Encoding.UTF8.GetBytes(text.ToString());
    }

    /// <summary>The header alone proves nothing: the file is ours if writing its numbers again gives its every byte.</summary>
    private static bool IsOurs(byte[] bytes)
    {
        static double Number(string text) => double.TryParse(text, CultureInfo.InvariantCulture, out var value) ? value : double.NaN;
        if (!bytes.AsSpan().StartsWith(Encoding.UTF8.GetBytes(Header))) return false;
        var rows = Encoding.UTF8.GetString(bytes).Split('\n')[1..^1].Select(line => line.Split('\t')).ToList();
        return rows.Count >= 2 && bytes.AsSpan().SequenceEqual(Bytes([.. rows.Select(row => Number(row[^1]))], Number(rows[1][0])));
    }
}
