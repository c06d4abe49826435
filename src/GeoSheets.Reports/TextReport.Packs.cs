using GeoSheets.Reports.Formulas;

namespace GeoSheets.Reports;

/// <summary>The sheets of a pack, and what a sheet takes from those that it uses.</summary>
internal sealed partial class TextReport
{
    private void Write(Pack pack)
    {
        Append(pack.Own, calculation.Front.Title);
        foreach (var sheet in pack.Sheets) Append(sheet.Calculation, $"{sheet.Number}  {sheet.Title}");
        foreach (var sheet in pack.Sheets)
        {
            var verdict = new Verdict(sheet.Status, sheet.Calculation.OpenWarnings);
            Lines($"{Say($"Sheet {sheet.Number}")}, {sheet.Title} ({sheet.Name}): {Say(verdict.Headline)}", 0);
        }

        text.Append('\n');
    }

    private void Append(Calculation part, string title)
    {
        var report = new TextReport(part, index);
        report.WriteBody(title);
        var body = report.text.ToString().TrimEnd('\n');
        if (body.Length > 0) text.Append(body).Append("\n\n");
    }

    private string StepInPack(CheckResult check) =>
        calculation.Pack is not null && index.Find(check.Step) is { } entry ? $"({entry.Label}) " : "";

    private void WriteUsed(Block block)
    {
        var taken = TakenValues.Of(block, index);
        var checks = TakenValues.ChecksOf(block);
        if (taken.Count + checks.Count == 0) return;

        Lines(Say($"From {block.Sheet}:"), Margin);
        foreach (var entry in taken)
        {
            var value = TakenValues.ValueOf(entry) is { } datum ? notation.Of(datum) : "";
            var equation = string.Join(" = ", new[] { notation.Of(entry.Target), value }.Where(side => side.Length > 0));
            var description = entry.Step.Description.Length > 0 ? $"    // {entry.Step.Description}" : "";
            var replaced = entry.Step.Replaced is { } old ? $" ({Say($"overridden; the sheet has {notation.Of(old)}")})" : "";
            Lines($"({entry.Label})  {equation}{description}{replaced}", Margin);
        }

        foreach (var check in checks) Write(check, 0);
        text.Append('\n');
    }
}
