namespace GeoSheets.Reports.Html;

/// <summary>
/// The markup of a verdict, a check's outcome and a diagnostic. The audit of a stored report writes these again and compares
/// them with its page, so a change here must leave the reports of released versions as they were.
/// </summary>
internal static class VerdictWriter
{
    /// <summary>Beyond this, the table keeps every failure but only the highest of the passes.</summary>
    private const int MaxChecks = 60;

    public static Markup Banner(Page page, Verdict verdict)
    {
        Phrase warnings = verdict.AcceptedWarnings > 0
            ? (Phrase)$"Accepted warnings: {verdict.AcceptedWarnings}"
            : (Phrase)$"Warnings: {verdict.Warnings}";
        Markup[] caveats =
        [
            Markup.If(verdict.NotChecked > 0, $"<a href=\"#not-checked\">{page.Say($"Not checked: {verdict.NotChecked}")}</a>"),
            Markup.If(verdict.Warnings > 0, $"<a href=\"#diagnostics\">{page.Say(warnings)}</a>"),
            Markup.If(verdict.IsOverridden, $"<a href=\"#inputs\">{page.Say("Inputs overridden")}</a>"),
            Markup.If(!verdict.IsReproducible, $"<a href=\"#diagnostics\">{page.Say("Not reproducible")}</a>"),
        ];
        return Banner(page, verdict, verdict.Sentence, $" <span class=\"caveats\">{Markup.Join(caveats, $" · ")}</span>");
    }

    public static Markup Banner(Page page, Verdict verdict, Phrase sentence, Markup caveats = default) => $"""
        <div class="verdict {StyleOf(verdict)}" role="status"><b>{SignOf(verdict)}{page.Say(verdict.Headline)}</b><span>{page.Say(sentence)}</span>{caveats}</div>

        """;

    /// <summary>The verdict of one case among many.</summary>
    public static Markup Badge(Page page, Verdict verdict)
    {
        var style = verdict.Status == Status.Error ? "fail" : StyleOf(verdict);
        return $"<span class=\"badge {style}\">{SignOf(verdict)}{page.Say(verdict.Headline)}</span>";
    }

    /// <summary>A status is told by its word, its sign and its fill, so it survives a black and white printer.</summary>
    public static Markup Badge(Page page, CheckStatus status) => status switch
    {
        CheckStatus.Pass => Markup.Of($"<span class=\"badge pass\">✓ {page.Say(Words.Of(status))}</span>"),
        CheckStatus.Fail => Markup.Of($"<span class=\"badge fail\">✗ {page.Say(Words.Of(status))}</span>"),
        _ => Markup.Of($"<span class=\"badge open\">{page.Say(Words.Of(status))}</span>"),
    };

    /// <summary>What ends a check in the body of the calculation.</summary>
    public static Markup Outcome(Page page, CheckResult check)
    {
        var utilisation = check.Utilisation is { } ratio
            ? page.Say($"utilisation {page.Language.Number(Words.Utilisation(ratio))}")
            : "";
        return $"<span class=\"outcome\">{utilisation} {Badge(page, check.Status)}</span>";
    }

    /// <summary>The table of checks. <paramref name="rows"/> writes those that it lists.</summary>
    public static Markup Table(Page page, Func<IReadOnlyList<CheckResult>, Markup> rows)
    {
        var all = page.Calculation.Checks;
        if (all.Count == 0) return default;
        var kept = all.Index().OrderBy(check => check.Item.Status == CheckStatus.Pass)
            .ThenByDescending(check => check.Item.Utilisation)
            .Take(Math.Max(MaxChecks, all.Count(check => check.Status != CheckStatus.Pass)))
            .OrderBy(check => check.Index).Select(check => check.Item).ToList();
        return $"""
            <div class="scroll"><table class="checks"><thead><tr><th>{page.Say("Check")}</th><th class="num">{page.Say("Demand")}</th><th class="num">{page.Say("Capacity")}</th><th class="num">{page.Say("Utilisation")}</th><th>{page.Say("Result")}</th></tr></thead><tbody>
            {rows(kept)}</tbody></table></div>{Markup.If(kept.Count < all.Count, $"<p class=\"note\">{page.Say($"{all.Count - kept.Count} more checks pass with a lower utilisation; they are in the calculation.")}</p>")}

            """;
    }

    /// <summary><paramref name="label"/> is the number of the check's step, or null if the page has none for it.</summary>
    public static Markup Row(Page page, CheckResult check, string? label, string demand, string capacity)
    {
        var name = label is not null
            ? Markup.Of($"<a href=\"#s{check.Step}\">{check.Name} <span class=\"where\">({label})</span></a>")
            : Markup.Of($"{check.Name}");
        var utilisation = check.Utilisation is { } ratio
            ? Markup.Of($"<span class=\"gauge\"><span style=\"width:{100 * Math.Min(ratio, 1)}%\"></span></span>{page.Language.Number(Words.Utilisation(ratio))}")
            : Markup.Of($"–");
        return $"<tr{Markup.If(check.Status == CheckStatus.Fail, $" class=\"failed\"")}><td>{name}</td><td class=\"num\">{demand}</td><td class=\"num\">{capacity}</td><td class=\"num\">{utilisation}</td><td>{Badge(page, check.Status)}</td></tr>\n";
    }

    public static Markup Diagnostics(Page page) =>
        $"<div id=\"diagnostics\">{page.Calculation.Diagnostics.Select(diagnostic => Diagnostic(page, diagnostic))}</div>\n";

    public static Markup Diagnostic(Page page, Diagnostic diagnostic)
    {
        var style = diagnostic.Severity == Severity.Error ? "error" : diagnostic.IsOpenWarning ? "warning" : "warning accepted";
        var advice = diagnostic.Accepted is { } reason
            ? Markup.Of($"<span class=\"why\">{page.Say(Words.Reason(reason))}</span>")
            : Markup.Of($"<span class=\"hint\">{diagnostic.Hint}</span>");

        // The lines of a notebook's sheet mean nothing to its author.
        var (file, line, column, _) = diagnostic.Place;
        var place = Markup.If(!page.IsFragment || file != page.Calculation.FileName, $"{file}:{line}:{column} · ");
        return $"""
            <div class="diagnostic {style}"><b>{page.Say(Words.Of(diagnostic))}</b> {diagnostic.Message} {advice} <span class="where">{place}{diagnostic.Code}</span></div>

            """;
    }

    private static string StyleOf(Verdict verdict) => verdict.IsInDoubt ? "warned" : verdict.Status.ToString().ToLowerInvariant();

    private static string SignOf(Verdict verdict) =>
        verdict.IsInDoubt ? "! " : verdict.Status switch { Status.Pass => "✓ ", Status.Unchecked => "", _ => "✗ " };
}
