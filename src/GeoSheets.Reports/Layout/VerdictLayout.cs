namespace GeoSheets.Reports.Layout;

/// <summary>
/// A verdict, a check's outcome and a diagnostic. The audit of a stored report writes these again and compares
/// them with its page, so a change here must leave the reports of released versions as they were.
/// </summary>
internal static class VerdictLayout
{
    /// <summary>Beyond this, a sheet's table keeps every failure but only the highest of the passes. A pack's keeps all.</summary>
    private const int MaxChecks = 60;

    public static Node Banner(Page page, Verdict verdict)
    {
        Phrase warnings = verdict.AcceptedWarnings > 0
            ? (Phrase)$"Accepted warnings: {verdict.AcceptedWarnings}"
            : (Phrase)$"Warnings: {verdict.Warnings}";
        Node? Caveat(bool applies, Phrase words, string target) => applies ? Role.Link.Of(page.Say(words)).To(target) : null;
        Node?[] caveats =
        [
            Caveat(verdict.NotChecked > 0, $"Not checked: {verdict.NotChecked}", "not-checked"),
            Caveat(verdict.Warnings > 0, warnings, "diagnostics"),
            Caveat(verdict.IsOverridden, "Inputs overridden", "inputs"),
            Caveat(!verdict.IsReproducible, "Not reproducible", "diagnostics"),
        ];
        return Banner(page, verdict, verdict.Sentence, Node.All(" ", Role.Caveats.Of(Node.All(caveats, " · "))));
    }

    public static Node Banner(Page page, Verdict verdict, Phrase sentence, Node? caveats = null) =>
        Role.Verdict.Of(Role.Strong.Of(SignOf(verdict) + page.Say(verdict.Headline)), Role.Span.Of(page.Say(sentence)), caveats)
            .As(StyleOf(verdict));

    /// <summary>The verdict of one case among many.</summary>
    public static Node Badge(Page page, Verdict verdict) =>
        Role.Badge.Of(SignOf(verdict) + page.Say(verdict.Headline)).As(verdict.Status == Status.Error ? "fail" : StyleOf(verdict));

    /// <summary>A status is told by its word, its sign and its fill, so it survives a black and white printer.</summary>
    public static Node Badge(Page page, CheckStatus status)
    {
        var (sign, variant) = status switch { CheckStatus.Pass => ("✓ ", "pass"), CheckStatus.Fail => ("✗ ", "fail"), _ => ("", "open") };
        return Role.Badge.Of(sign + page.Say(Words.Of(status))).As(variant);
    }

    /// <summary>What ends a check in the body of the calculation.</summary>
    public static Node Outcome(Page page, CheckResult check)
    {
        var utilisation = check.Utilisation is { } ratio
            ? page.Say($"utilisation {page.Language.Number(Words.Utilisation(ratio))}")
            : "";
        return Role.Outcome.Of(utilisation + " ", Badge(page, check.Status));
    }

    /// <summary>The table of checks. <paramref name="rows"/> gives those that it lists.</summary>
    public static Node? Table(Page page, Func<IReadOnlyList<CheckResult>, IEnumerable<Node>> rows)
    {
        var all = page.Calculation.Checks;
        if (all.Count == 0) return null;
        var kept = all.Index().OrderBy(check => check.Item.Status == CheckStatus.Pass)
            .ThenByDescending(check => check.Item.Utilisation)
            .Take(Math.Max(page.Calculation.Pack is null ? MaxChecks : all.Count,
                all.Count(check => check.Status != CheckStatus.Pass)))
            .OrderBy(check => check.Index).Select(check => check.Item).ToList();
        Node Head(Phrase words, string variant = "") => Role.HeadCell.Of(page.Say(words)).As(variant);
        Node[] header = [Head("Check"), Head("Demand", "num"), Head("Capacity", "num"), Head("Utilisation", "num"), Head("Result")];
        Phrase others = $"{all.Count - kept.Count} more checks pass with a lower utilisation; they are in the calculation.";
        return Role.CheckSummary.Of(TableLayout.Framed(Role.Checks, header, rows(kept)),
            kept.Count < all.Count ? page.Note(others) : null);
    }

    /// <summary><paramref name="label"/> is the number of the check's step, or null if the page has none for it.</summary>
    public static Node Row(Page page, CheckResult check, string? label, string demand, string capacity)
    {
        var name = label is null ? check.Name : Role.Link.Of(check.Name + " ", Role.Where.Of($"({label})")).To($"s{check.Step}");
        var utilisation = check.Utilisation is { } ratio
            ? Node.All(Role.Gauge.Of(Role.Filling.Of().Numbered(100 * Math.Min(ratio, 1))),
                page.Language.Number(Words.Utilisation(ratio)))
            : "–";
        static Node Number(Node? content) => Role.Cell.Of(content).As("num");
        var row = Role.Row.Of(Role.Cell.Of(name), Number(demand), Number(capacity), Number(utilisation),
            Role.Cell.Of(Badge(page, check.Status)));
        return row.As(check.Status == CheckStatus.Fail ? "failed" : "");
    }

    public static Node Diagnostics(Page page) =>
        Role.Diagnostics.Of(page.Calculation.Diagnostics.Select(diagnostic => Diagnostic(page, diagnostic)));

    public static Node Diagnostic(Page page, Diagnostic diagnostic)
    {
        var variant = diagnostic.Severity == Severity.Error ? "error" : diagnostic.IsOpenWarning ? "warning" : "warning accepted";
        var advice = diagnostic.Accepted is { } reason
            ? Role.Reason.Of(page.Say(Words.Reason(reason)))
            : Role.Hint.Of(diagnostic.Hint);

        // The lines of a notebook's sheet mean nothing to its author.
        var (file, line, column, _) = diagnostic.Place;
        var place = !page.IsFragment || file != page.Calculation.FileName ? $"{file}:{line}:{column} · " : "";
        var kind = Role.Strong.Of(page.Say(Words.Of(diagnostic)));
        return Role.Diagnostic.Of(kind, $" {diagnostic.Message} ", advice, " ", Role.Where.Of(place + diagnostic.Code)).As(variant);
    }

    private static string StyleOf(Verdict verdict) => verdict.IsInDoubt ? "warned" : verdict.Status.ToString().ToLowerInvariant();

    private static string SignOf(Verdict verdict) =>
        verdict.IsInDoubt ? "! " : verdict.Status switch { Status.Pass => "✓ ", Status.Unchecked => "", _ => "✗ " };
}
