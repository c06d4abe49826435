using System.Text.RegularExpressions;
using GeoSheets.Reports.Layout;

namespace GeoSheets.Reports.Audit;

/// <summary>
/// Reads the body of a report, up to its footer. It must be well nested, keep to the <see cref="Vocabulary"/>, and show each
/// stored check once, in plain view, with its own outcome.
/// </summary>
internal sealed partial class BodyAudit(PageCursor cursor, Page page, StoredResults stored)
{
    private const string Body = "its body", PrintedAppendix = "section.appendix print-only", LibraryCall = "details.working method";

    private const string ChangedFigure = "div.shown " + Reviews.ChangeMarks.Variant;

    /// <summary>What a check may stand in. None of these hides it.</summary>
    private static readonly string[] Surroundings =
        ["main.", "section.sheet", "blockquote.", "ul.", "ol.", "ol.footnotes", "li.", "div.block", "div.working",
            "div.calls", "div.shown"];

    private readonly Dictionary<string, CheckResult> unseen = stored.Calculation.Checks
        .Where(check => stored.LabelOf(check) is not null).ToDictionary(check => $"s{check.Step}");

    private readonly ILookup<string?, CheckResult> byLabel = stored.Calculation.Checks.ToLookup(stored.LabelOf);

    /// <summary>The elements that are open, each as name.class.</summary>
    private readonly List<string> open = [];

    /// <summary>The check being read, until its outcome is found, and the depth of its element.</summary>
    private (CheckResult Check, int Depth)? awaited;

    public void Read()
    {
        cursor.Part = Body;
        bool IsAtFooter() => open.Count == 0 && cursor.Rest.StartsWith("<footer>", StringComparison.Ordinal);
        for (cursor.TakeUntil("<"); !IsAtFooter(); cursor.TakeUntil("<"))
        {
            var tag = cursor.Peek(Tag());
            if (!tag.Success) throw cursor.Refusal();
            if (tag.Groups["end"].Success) Close(tag);
            else Open(tag);
        }

        if (unseen.Values.FirstOrDefault() is { } missing)
        {
            throw new InvalidDataException($"the check '{Spelling.Shorten(missing.Name)}' is missing from its body");
        }
    }

    private void Close(Match tag)
    {
        var isInnermost = open.Count > 0 && open[^1].StartsWith(tag.Groups["name"].Value + ".", StringComparison.Ordinal);
        if (!isInnermost || open.Count == awaited?.Depth) throw cursor.Refusal();
        open.RemoveAt(open.Count - 1);
        cursor.Take(Tag());
    }

    private void Open(Match tag)
    {
        var (name, attributes) = (tag.Groups["name"].Value, new Dictionary<string, string>());
        foreach (var (key, value) in tag.Groups["key"].Captures.Zip(tag.Groups["value"].Captures))
        {
            if (!Vocabulary.HasAttribute(key.Value, value.Value) || !attributes.TryAdd(key.Value, value.Value))
            {
                throw cursor.Refusal();
            }
        }

        var style = attributes.GetValueOrDefault("class", "");
        var classes = style.Split(' ');
        if (style == "outcome" || classes.Contains("badge"))
        {
            ReadOutcome();
            return;
        }

        // Outside a drawing or a formula, a browser takes <x/> for <x>.
        var isEmpty = tag.Groups["empty"].Success;
        if (!Vocabulary.HasElement(name) || (isEmpty && !open.Exists(Vocabulary.IsForeign))
            || (isEmpty && !Vocabulary.MayBeEmpty(name)))
        {
            throw cursor.Refusal();
        }

        cursor.Take(Tag());
        if (classes.Contains("check")) ReadCheck($"{name}.{style}", attributes.GetValueOrDefault("id"));
        else if (!isEmpty && !Vocabulary.IsVoid(name)) open.Add($"{name}.{style}");
    }

    /// <summary>A check without an id is the copy of one for the printed appendix, which reports of 0.1.0 have.</summary>
    private void ReadCheck(string element, string? id)
    {
        cursor.Part = "a check in its body";
        var check = id is null ? ReadCopy() : ReadOriginal(id);
        var expected = check.Status == CheckStatus.Fail ? "div.step check failed" : "div.step check";
        if (stored.Review.Marks.Steps.Contains(check.Step)) expected += " " + Reviews.ChangeMarks.Variant;
        if (awaited is not null || element != expected) throw cursor.Refusal();
        open.Add(element);
        awaited = (check, open.Count);
        open.AddRange(["div.body", "div.desc"]);
    }

    private CheckResult ReadOriginal(string id)
    {
        if (!unseen.Remove(id, out var check)) throw cursor.Refusal();
        var label = stored.LabelOf(check)!;
        var isInView = open.TrueForAll(element => Surroundings.Contains(element) || element == ChangedFigure
            || (element == LibraryCall && label.Contains('.')));
        if (!isInView) throw cursor.Refusal();
        cursor.Expect($"<a class=\"n\" href=\"#{id}\">{label}</a>{Heading(check)}");
        return check;
    }

    private CheckResult ReadCopy()
    {
        if (open is not [PrintedAppendix, ..]) throw cursor.Refusal();
        cursor.Expect($"<span class=\"n\">");
        var label = cursor.TakeUntil("<");
        cursor.Expect($"</span>");
        return byLabel[label].FirstOrDefault(check => cursor.TrySkip(Heading(check).ToString())) ?? throw cursor.Refusal();
    }

    private Markup Heading(CheckResult check) =>
        $"<div class=\"body\"><div class=\"desc\"><b>{page.Say($"Check: {check.Name}")}</b>";

    private void ReadOutcome()
    {
        if (awaited is not var (check, depth) || open[depth..] is not ["div.body", "div.eq condition"]) throw cursor.Refusal();
        cursor.ExpectPart(VerdictLayout.Outcome(page, check));
        (awaited, cursor.Part) = (null, Body);
    }

    [GeneratedRegex("""\G<(?:(?<end>/)(?<name>[a-z1-6]+)|(?<name>[a-z1-6]+)(?: (?<key>[A-Za-z-]+)="(?<value>[^"<>]*)")*(?<empty>/)?)>""")]
    private static partial Regex Tag();
}
