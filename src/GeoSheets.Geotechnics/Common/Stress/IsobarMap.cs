namespace GeoSheets.Geotechnics;

/// <summary>A field sampled on a grid, and its contours by marching squares.</summary>
internal sealed class IsobarMap
{
    private const int Halvings = 8;

    private readonly double[] xs, zs;
    private readonly double[][] values;
    private readonly Func<double, double, double> field;

    public IsobarMap(double[] xs, double[] zs, Func<double, double, double> field) =>
        (this.xs, this.zs, this.field, values) = (xs, zs, field, Array.ConvertAll(xs, x => Array.ConvertAll(zs, z => field(x, z))));

    public List<List<(double X, double Z)>> Lines(double level)
    {
        var links = new Dictionary<Edge, List<Edge>>();
        for (var i = 0; i + 1 < xs.Length; i++)
        {
            for (var j = 0; j + 1 < zs.Length; j++)
            {
                var crossed = Array.FindAll<Edge>([new(i, j, i + 1, j), new(i + 1, j, i + 1, j + 1), new(i, j + 1, i + 1, j + 1), new(i, j, i, j + 1)],
                    edge => values[edge.I1][edge.J1] > level != values[edge.I2][edge.J2] > level);
                for (var k = 0; k < crossed.Length; k++)
                {
                    links.TryAdd(crossed[k], []);
                    links[crossed[k]].Add(crossed[k ^ 1]);
                }
            }
        }

        // Open lines are followed from one of their ends; what is then left are loops.
        List<List<(double, double)>> lines = [];
        foreach (var start in links.Keys.OrderBy(edge => links[edge].Count).ToList().Where(edge => links[edge].Count > 0))
        {
            List<(double, double)> line = [Crossing(start, level)];
            for (var at = start; links[at] is [var next, ..]; at = next)
            {
                links[at].Remove(next);
                links[next].Remove(at);
                line.Add(Crossing(next, level));
            }

            lines.Add(line);
        }

        return lines;
    }

    /// <summary>Found on the field itself, which near the edge of a load is far from linear.</summary>
    private (double X, double Z) Crossing(Edge edge, double level)
    {
        var (a, b, startsAbove) = ((X: xs[edge.I1], Z: zs[edge.J1]), (X: xs[edge.I2], Z: zs[edge.J2]), values[edge.I1][edge.J1] > level);
        for (var round = 0; ; round++)
        {
            var middle = (X: (a.X + b.X) / 2, Z: (a.Z + b.Z) / 2);
            if (round == Halvings) return middle;
            (a, b) = field(middle.X, middle.Z) > level == startsAbove ? (middle, b) : (a, middle);
        }
    }

    private readonly record struct Edge(int I1, int J1, int I2, int J2);
}
