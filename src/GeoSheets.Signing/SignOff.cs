using System.Globalization;
using System.Net;
using System.Text.RegularExpressions;

namespace GeoSheets.Signing;

/// <summary>In the order in which they sign.</summary>
internal enum Role { Prepared, Checked, Approved }

/// <summary>
/// What one signature says, and the visible row that says it. Verification writes the row again and compares bytes, so
/// every character here is part of format 1 and can never change.
/// </summary>
internal sealed partial record SignOff(Role Role, string Name, DateTimeOffset Time, string Comment, string Reason)
{
    private const string LiftDraft = "<style>.draft{display:none}@page{@top-center{content:none}}</style>\n";

    public string RoleName => Role.ToString().ToLowerInvariant();

    public string When => Spell(Time);

    /// <summary>What the reason answers for; <see cref="Flaw.None"/> where there is no reason.</summary>
    public Flaw Despite { get; init; }

    public static string Spell(DateTimeOffset time) =>
        time.UtcDateTime.ToString("yyyy-MM-dd HH:mm:ss 'UTC'", CultureInfo.InvariantCulture);

    /// <summary>Takes the role, the comment and the reason from a row. The name and the time come from the signature itself.</summary>
    public static SignOff? Read(string row, string name, DateTimeOffset time, string language)
    {
        if (Row().Match(row) is not { Success: true, Groups: var parts }) return null;
        var role = Enum.Parse<Role>(parts["role"].Value, ignoreCase: true);
        return new SignOff(role, name, time, WebUtility.HtmlDecode(parts["comment"].Value),
            WebUtility.HtmlDecode(parts["reason"].Value))
        {
            Despite = !parts["reason"].Success ? Flaw.None
                : parts["despite"].Value == Lead(Flaw.OpenWarnings, language) ? Flaw.OpenWarnings
                : Flaw.FailingCheck,
        };
    }

    public string ToHtml(string language)
    {
        string[] words = language == "it" ? ["Redatto", "Controllato", "Approvato"] : ["Prepared", "Checked", "Approved"];
        var comment = Comment.Length > 0 ? $"<span class=\"comment\">{Escaped(Comment)}</span>" : "";
        var reason = Reason.Length > 0 ? $"<span class=\"reason\"><b>{Lead(Despite, language)}</b> {Escaped(Reason)}</span>" : "";
        return $"<div class=\"signature {RoleName}\"><b>{words[(int)Role]}</b> <bdi>{Escaped(Name)}</bdi> <time>{When}</time>{comment}{reason}</div>\n{LiftDraft}";
    }

    private static string Lead(Flaw despite, string language) => (despite, language) switch
    {
        (Flaw.OpenWarnings, "it") => "Firmato nonostante gli avvisi aperti:",
        (Flaw.OpenWarnings, _) => "Signed despite open warnings:",
        (_, "it") => "Firmato nonostante una verifica non soddisfatta:",
        _ => "Signed despite a failing check:",
    };

    /// <summary>A row is one line, so line breaks and other control characters become spaces.</summary>
    private static string Escaped(string text) => string.Concat(text.Select(c => c switch
    {
        '<' => "&lt;",
        '>' => "&gt;",
        '&' => "&amp;",
        '"' => "&quot;",
        _ => char.IsControl(c) ? " " : c.ToString(),
    }));

    [GeneratedRegex("""^<div class="signature (?<role>prepared|checked|approved)">[^\n]*?</time>(<span class="comment">(?<comment>[^<]*)</span>)?(<span class="reason"><b>(?<despite>[^<]*)</b> (?<reason>[^<]*)</span>)?""")]
    private static partial Regex Row();
}
