using System.Text.RegularExpressions;

namespace GeoSheets.Reports.Archive;

/// <summary>
/// The lines of code that differ, apart from those whose change is listed as a step's. Steps record only what ran, so
/// without this a change in a branch that was not taken, or in what a drawing is made from, would pass unseen.
/// </summary>
internal sealed partial class CodeDiff(StoredCode before, StoredCode after, Language language)
{
    /// <summary>How many removed lines are tried as the earlier self of an added one.</summary>
    private const int MostRivals = 200;

    private static readonly string[] Keywords = ["var", "if", "else", "switch", "new", "return", "show", "check",
        "require", "per", "/"];

    private readonly HashSet<CodeLine> listedBefore = [], listedAfter = [];

    /// <summary>Lists the rest. <paramref name="listed"/> are the changes of steps and of words that have a line already.</summary>
    public List<Change> Besides(IReadOnlyList<Change> listed, IReadOnlyList<StepPair> steps)
    {
        var oldSteps = steps.Select(pair => pair.Old).OfType<StoredStep>().ToLookup(step => (step.File, step.Line));
        var newSteps = steps.Select(pair => pair.New).OfType<StoredStep>().ToLookup(step => (step.File, step.Line));
        foreach (var pair in listed.Select(change => change.Steps).OfType<StepPair>().Distinct())
        {
            if (!IsToldInFull(pair, Told(pair.Old, oldSteps), Told(pair.New, newSteps))) continue;
            listedBefore.UnionWith(pair.Old?.Statement ?? []);
            listedAfter.UnionWith(pair.New?.Statement ?? []);
        }

        var (saidBefore, saidAfter) = (Said(listed, change => change.Before), Said(listed, change => change.After));
        return [.. after.Files.Keys.Where(before.Files.ContainsKey).SelectMany(file => InFile(file, saidBefore, saidAfter))];
    }

    private static string Said(IReadOnlyList<Change> listed, Func<Change, string?> side) => string.Join('\n', listed.Select(side));

    /// <summary>What the steps of one statement say of it.</summary>
    private static string Told(StoredStep? step, ILookup<(string, int), StoredStep> steps) => string.Join('\n',
        (step?.Statement ?? []).SelectMany(line => steps[(line.File, line.Number)])
        .Select(one => $"{one["name"]} {one.Formula} {one.Description} {one["reference"]}"));

    /// <summary>
    /// A step says all of a plain statement. Of one with a branch, or of one that shows something, it may say only a part:
    /// then each word that came or went in the code must have come or gone in its steps.
    /// </summary>
    private static bool IsToldInFull(StepPair pair, string toldBefore, string toldAfter)
    {
        var (was, now) = (pair.Old?.Code ?? "", pair.New?.Code ?? "");
        var isShown = pair is { IsInBoth: true, Latest.Kind: "shown" };
        if (!isShown && !Choice().IsMatch(was) && !Choice().IsMatch(now)) return true;
        var (code, told) = (Edit(was, now), Edit(toldBefore, toldAfter));
        return !code.HasMove && code.Gone.TrueForAll(told.Gone.Remove) && code.Come.TrueForAll(told.Come.Remove);
    }

    private static (List<string> Gone, List<string> Come, bool HasMove) Edit(string was, string now)
    {
        static List<string> Words(string text) => StoredCode.Tokens(text.Replace("//", " ", StringComparison.Ordinal));
        var (olds, news) = (Words(was), Words(now));

        // Only where a whole statement came or went do its keywords say nothing.
        if (olds.Count == 0 || news.Count == 0) (olds, news) = (WithoutKeywords(olds), WithoutKeywords(news));
        var diff = new ListDiff(olds, news);
        return (diff.Removed.ConvertAll(i => olds[i]), diff.Added.ConvertAll(i => news[i]), diff.Moved.Count > 0);
    }

    private static List<string> WithoutKeywords(List<string> words) => words.FindAll(word => !Keywords.Contains(word));

    /// <summary>A comment, or an assumption and its like, whose words are listed as text.</summary>
    private static bool IsSaid(CodeLine line, string said) =>
        OnlyWords().Match(line.Text) is { Success: true } words
            && said.Contains(words.Groups["words"].Value, StringComparison.Ordinal);

    private IEnumerable<Change> InFile(string file, string saidBefore, string saidAfter)
    {
        static List<CodeLine> Worded(List<CodeLine> lines) => lines.FindAll(line => line.Text.Any(char.IsLetterOrDigit));
        var (olds, news) = (Worded(before.Files[file]), Worded(after.Files[file]));
        var diff = new ListDiff(olds.ConvertAll(line => line.Text), news.ConvertAll(line => line.Text));
        var removed = diff.Removed.Select(i => olds[i])
            .Where(line => !listedBefore.Contains(line) && !IsSaid(line, saidBefore)).ToList();
        foreach (var line in diff.Added.Select(i => news[i]).Where(line => !listedAfter.Contains(line) && !IsSaid(line, saidAfter)))
        {
            // An edited line stands under its earlier self, which is the one that begins most like it. Both go by its new number.
            int Likeness(CodeLine other) => other.Text.AsSpan().CommonPrefixLength(line.Text);
            var earlier = removed.Take(MostRivals).MaxBy(Likeness);
            if (earlier is not null && Likeness(earlier) > "var ".Length && removed.Remove(earlier))
            {
                yield return new Change(Place(line), earlier.Text, null);
            }

            yield return new Change(Place(line), null, line.Text);
        }

        foreach (var line in removed) yield return new Change(Place(line), line.Text, null);
        foreach (var line in diff.Moved.Select(i => news[i])) yield return Change.Move(Place(line), line.Text, language);
    }

    private string Place(CodeLine line) =>
        line.File.Length > 0 ? $"{line.File}:{line.Number}" : ((Phrase)$"Line {line.Number}").In(language);

    [GeneratedRegex(@"\b(?:if|else|switch)\b|\?")]
    private static partial Regex Choice();

    [GeneratedRegex("""^(?://+ ?(?<words>.+)|(?:Assume|NotChecked|Accept)\("(?<words>[^"]+)"\);)$""")]
    private static partial Regex OnlyWords();
}
