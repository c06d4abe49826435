namespace GeoSheets.Wording;

/// <summary>Helps messages to quote and to suggest names.</summary>
internal static class Spelling
{
    private const int LongestQuote = 80;

    /// <summary>The candidate that a typing slip most likely stands for, if any is near enough.</summary>
    public static string? Nearest(string typed, IEnumerable<string> candidates)
    {
        if (typed.Length > LongestQuote) return null;
        var plain = Plain(typed);
        var limit = typed.Length <= 1 ? 0 : typed.Length <= 4 ? 1 : 2;
        string? best = null;
        var bestScore = int.MaxValue;
        foreach (var candidate in candidates)
        {
            if (candidate == typed || Math.Abs(candidate.Length - typed.Length) > limit + 2) continue;
            var distance = Distance(plain, Plain(candidate));
            var score = 100 * distance + Distance(typed, candidate);
            if (distance <= limit && score < bestScore) (best, bestScore) = (candidate, score);
        }

        return best;
    }

    public static string Shorten(string text, int longest = LongestQuote) =>
        text.Length <= longest ? text : text[..(char.IsHighSurrogate(text[longest - 1]) ? longest - 1 : longest)] + "…";

    /// <summary>Runs of blanks of any kind become one space.</summary>
    public static string Squeezed(string text) => string.Join(' ', text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));

    private static string Plain(string name) => name.Replace("_", "", StringComparison.Ordinal).ToLowerInvariant();

    /// <summary>Edit distance in which swapping two neighbours counts once.</summary>
    private static int Distance(string a, string b)
    {
        var cost = new int[a.Length + 1, b.Length + 1];
        for (var i = 0; i <= a.Length; i++)
        {
            for (var j = 0; j <= b.Length; j++)
            {
                if (i == 0 || j == 0)
                {
                    cost[i, j] = i + j;
                    continue;
                }

                cost[i, j] = Math.Min(Math.Min(cost[i - 1, j], cost[i, j - 1]) + 1, cost[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) cost[i, j] = Math.Min(cost[i, j], cost[i - 2, j - 2] + 1);
            }
        }

        return cost[a.Length, b.Length];
    }
}
