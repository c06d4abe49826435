using System.Globalization;
using GeoSheets.Units;
using GeoSheets.Wording;

namespace GeoSheets.Geotechnics;

/// <summary>Reads Aztec's text of a section: the number of polygons, then for each the number of its vertices and a line "x y" for each vertex.</summary>
internal sealed class SectionText(string text, Phrase origin)
{
    private ReadOnlyMemory<char> rest = text.ReplaceLineEndings("\n").AsMemory().TrimStart('\uFEFF');
    private int line;

    /// <summary>Each polygon, with the line on which it starts.</summary>
    public List<(int Line, List<(Quantity X, Quantity Y)> Vertices)> Read(string unit)
    {
        var length = UnitParser.Parse(unit);
        if (length.Dimension != Dimension.Length)
        {
            throw new CalculationException(Codes.UnitMismatch, $"unit is '{unit}', but it must be a unit of length, such as cm.", default);
        }

        var polygons = new List<(int, List<(Quantity, Quantity)>)>();
        var (count, room) = (Count("the number of polygons", 1, PolygonSection.MostVertices / 3), PolygonSection.MostVertices);
        for (var polygon = 1; polygon <= count; polygon++)
        {
            var size = Count($"the number of vertices of polygon {polygon}", 3, PolygonSection.MostVertices);
            if ((room -= size) < 0) throw Fault($"a section may have {PolygonSection.MostVertices} vertices at most");
            var (start, vertices) = (line, new List<(Quantity, Quantity)>());
            while (vertices.Count < size)
            {
                var words = Next($"x and y of vertex {vertices.Count + 1} of polygon {polygon}", 2);
                vertices.Add((Quantity.From(Number(words[0]), length), Quantity.From(Number(words[1]), length)));
            }

            polygons.Add((start, vertices));
        }

        return Words() is null ? polygons : throw Fault($"the text goes on after the last of its {count} polygons");
    }

    private string[]? Words()
    {
        while (!rest.IsEmpty)
        {
            var length = rest.Span.IndexOf('\n') + 1 is > 0 and var end ? end : rest.Length;
            var next = rest[..length].ToString();
            rest = rest[length..];
            line++;
            if (!string.IsNullOrWhiteSpace(next)) return next.Split((char[]?)null, 4, StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        }

        return null;
    }

    private string[] Next(Phrase wanted, int count) => Words() switch
    {
        null => throw Fault($"the text ends before {wanted}"),
        var words when words.Length != count => throw Fault($"expected {wanted}, but found '{Spelling.Shorten(string.Join(' ', words))}'"),
        var words => words,
    };

    private int Count(Phrase wanted, int least, int most)
    {
        var word = Next(wanted, 1)[0];
        return int.TryParse(word, NumberStyles.None, CultureInfo.InvariantCulture, out var count) && count >= least && count <= most
            ? count
            : throw Fault($"{wanted} is '{Spelling.Shorten(word)}', but it must be a whole number from {least} to {most}");
    }

    /// <summary>A comma is refused, because 1,250 may be a decimal or a thousand.</summary>
    private double Number(string word) => double.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) && double.IsFinite(value)
        ? value
        : throw Fault($"'{Spelling.Shorten(word)}' is not a number",
            word.Contains(',', StringComparison.Ordinal) ? (Phrase)"Write decimals with a point, and part x from y by a space." : default);

    private CalculationException Fault(Phrase cause, Phrase hint = default) => new(Codes.FileNotRead, $"Line {Math.Max(line, 1)} of {origin}: {cause}.", hint);
}
