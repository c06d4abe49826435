using System.Text;
using GeoSheets.Files;
using GeoSheets.Reports.Formulas;
using GeoSheets.Reports.Layout;

namespace GeoSheets.Reports.Reviews;

/// <param name="Id">The step in this run.</param>
/// <param name="Key">Its file, its callers and its name, and which one it is if there are several: "wall/K_a #2/4".</param>
/// <param name="Form">A hash of its formula and description, without name or numbers. Empty if that tells too little.</param>
/// <param name="Stamp">A hash of all that it and its working say.</param>
internal sealed record StepKey(int Id, string Key, string Form, string Stamp)
{
    /// <summary>As a comment or a tick records it.</summary>
    public string Seen => $"{Form}-{Stamp}";
}

/// <summary>
/// Knows steps by what they are, so that a comment finds its step in a later revision. review-file.js finds them the same way.
/// Users' files hold these keys and hashes: a change to how they are made loses their comments' places, and all their ticks.
/// </summary>
internal sealed class StepKeys(Page page)
{
    private const int LongestWords = 60, FormLength = 8, StampLength = 16;

    private static readonly CalculatorNotation Notation = CalculatorNotation.Invariant;

    public List<StepKey> All => field ??= Make();

    private ILookup<string, StepKey> Families => field ??= All.ToLookup(step => FamilyOf(step.Key));

    /// <summary>Null if the step has gone, or can no longer be told from others.</summary>
    public StepKey? Find(string key, string seen)
    {
        var (form, stamp) = seen.Split('-') is [var first, var second] ? (first, second) : ("", "");
        var family = Families[FamilyOf(key)].ToList();
        if (family.Count == 0) return form.Length == 0 ? null : Only(All.Where(step => step.Form == form));
        var same = family.Find(step => step.Key == key);
        return Only(family.Where(step => step.Stamp == stamp))
            ?? (same?.Form == form ? same : null)
            ?? Only(family.Where(step => form.Length > 0 && step.Form == form))
            ?? same;
    }

    public static string FamilyOf(string key) =>
        key.LastIndexOf(" #", StringComparison.Ordinal) is >= 0 and var end ? key[..end] : key;

    private static StepKey? Only(IEnumerable<StepKey> steps) => steps.Take(2).ToList() is [var only] ? only : null;

    private static string Hash(int length, params IEnumerable<string> parts) =>
        Hashes.Sha256(Encoding.UTF8.GetBytes(string.Join('\n', parts)))[..length];

    private static string NameOf(Step step, string formula, bool isInner)
    {
        var kind = step.Kind == StepKind.Shown && step.Result is Figure ? "figure" : step.Kind.ToString().ToLowerInvariant();
        var words = step switch
        {
            { Kind: StepKind.Check } => isInner ? Archive.StepMatching.LimitStateOf(step.Name) : step.Name,
            { Description.Length: > 0 } => step.Description,
            _ => formula,
        };
        var name = step.Name.Length > 0 && step.Kind is not (StepKind.Check or StepKind.Shown)
            ? step.Name
            : $"{kind} {Spelling.Shorten(Spelling.Squeezed(words), LongestWords)}".TrimEnd();

        // The sign is kept for counting steps of one name.
        return name.Replace('#', '_');
    }

    private List<StepKey> Make()
    {
        var keys = new List<StepKey>();
        foreach (var step in page.Calculation.Blocks.SelectMany(block => block.Steps))
        {
            // Two sheets of a pack may load one file.
            string[] files = [page.Index[step.Id].Sheet, step.Place.File];
            var others = files.Distinct().Where(name => name.Length > 0 && name != page.Calculation.FileName);
            var file = string.Concat(others.Select(name => name.Replace('#', '_') + ":"));
            Add(step, file, path: file, keys);
        }

        foreach (var family in Enumerable.Range(0, keys.Count).GroupBy(i => keys[i].Key).Select(same => same.ToList()).ToList())
        {
            if (family.Count == 1) continue;
            foreach (var (n, i) in family.Index()) keys[i] = keys[i] with { Key = $"{keys[i].Key} #{n + 1}/{family.Count}" };
        }

        return keys;
    }

    /// <summary>Returns the step's stamp.</summary>
    private string Add(Step step, string file, string path, List<StepKey> keys)
    {
        var entry = page.Index[step.Id];
        var formula = JsonReport.FormulaOf(entry);
        var key = path + NameOf(step, formula, isInner: entry.Parent is not null);
        List<string> said = [key, step.Name, formula, entry.Worked.Texts[1], JsonReport.ResultOf(entry),
            step.Description, step.Reference];
        foreach (var decision in step.Decisions)
        {
            var worked = Worked.Condition(decision.Condition, entry.Digits);
            said.Add($"{Notation.Of(worked.Formula)} {Notation.Of(worked.Numbers)} {decision.Holds}");
        }

        foreach (var working in step.Workings)
        {
            if (working.Passes is { } passes) said.Add($"{working.Count} {Notation.Of(new Literal(passes))}");
            foreach (var inner in working.Steps) said.Add(Add(inner, file, key + "/", keys));
        }

        // Many inputs are 10 m, so a bare value does not show that a step of another name is the same one.
        var isBare = step.Description.Length == 0 && (formula.Length == 0 || step.Formula is Literal or Variable);
        var form = isBare ? "" : Hash(FormLength, file, $"{step.Kind} {entry.Parent is null}", formula, step.Description);
        keys.Add(new StepKey(step.Id, key, form, Hash(StampLength, said)));
        return keys[^1].Stamp;
    }
}
