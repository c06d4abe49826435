namespace GeoSheets.Reports.Archive;

/// <summary><paramref name="Before"/> is null for what was added, and <paramref name="After"/> for what was removed.</summary>
internal sealed record Change(string Subject, string? Before, string? After, string Note = "")
{
    public bool IsMove { get; private init; }

    /// <summary>The step or the check that it is about, if any.</summary>
    public StepPair? Steps { get; init; }

    /// <summary>Where each page has the picture: the id of its step, or the SHA-256 of an image. Null unless it is one.</summary>
    public (string? Old, string? New)? Pictures { get; init; }

    public static Change Move(string subject, string text, Language language) =>
        new(subject, text, text, ((Phrase)"moved").In(language)) { IsMove = true };

    /// <summary>How many characters two texts share at their start, and then at their end.</summary>
    public static (int Start, int End) Shared(string a, string b)
    {
        var (start, end) = (a.AsSpan().CommonPrefixLength(b), 0);
        while (end < Math.Min(a.Length, b.Length) - start && a[^(end + 1)] == b[^(end + 1)]) end++;
        return (start, end);
    }
}

internal sealed record ChangeGroup(Phrase Title, IReadOnlyList<Change> Changes);
