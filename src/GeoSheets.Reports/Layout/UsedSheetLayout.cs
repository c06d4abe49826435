using GeoSheets.Reports.Formulas;

namespace GeoSheets.Reports.Layout;

/// <summary>
/// What stands in the place of a #use: the values taken. In a pack they link to the used sheet. Elsewhere they are all
/// that the report has of its steps, and its checks follow.
/// </summary>
internal sealed class UsedSheetLayout(Page page, StepLayout steps)
{
    public Node? Of(Block block)
    {
        var (taken, checks) = (TakenValues.Of(block, page.Index), TakenValues.ChecksOf(block));
        var printed = taken.Select(entry => entry.Step.Id).Concat(checks.Select(check => check.Id)).ToHashSet();

        // The rest keep their places in the trace.
        var anchors = Node.All(block.Steps.SelectMany(step => step.WithInnerSteps()).Where(step => !printed.Contains(step.Id))
            .Select(step => Page.PlaceOf(step, Role.Anchor.Of())));
        if (printed.Count == 0) return anchors;

        var source = page.Note($"From {block.Sheet}:").As("used-sheet");
        var isTheirPlace = block.Steps.Count > 0;

        // A ground or a matrix does not fit a row, and outside a pack it is printed nowhere else.
        var large = taken.FindAll(entry => isTheirPlace && TakenValues.ValueOf(entry) is null);
        var table = Table([.. taken.ExceptBy(large.Select(entry => entry.Step.Id), entry => entry.Step.Id)], isTheirPlace);
        var whole = large.Select(entry => entry.Step with { Workings = [] }).Concat(checks);
        return Role.Block.Of([source, anchors, table, .. whole.Select(steps.Of)]);
    }

    private Node? Table(List<StepIndex.Entry> taken, bool isTheirPlace)
    {
        if (taken.Count == 0) return null;
        Node Head(Phrase words, string variant = "") => Role.HeadCell.Of(page.Say(words)).As(variant);
        var head = Role.TableHead.Of(Role.Row.Of(Head("Symbol"), Head("Value", "num"), Head("Description"), Head("Step")));
        var rows = taken.Select(entry => isTheirPlace ? Page.PlaceOf(entry.Step, Row(entry)) : Row(entry));
        return Role.TableFrame.Of(Role.Register.Of(head, Role.TableBody.Of(rows)).As("taken"));
    }

    private Node Row(StepIndex.Entry entry)
    {
        var step = entry.Step;
        var description = step.Description + (step.Reference.Length > 0 ? $" [{step.Reference}]" : "");
        var value = TakenValues.ValueOf(entry);
        return Role.Row.Of(
            Role.Cell.Of(entry.Target is null ? null : page.Flow.Of(entry.Target)),
            Role.Cell.Of(value is null ? "–" : page.Text(value)).As(value is ListDatum or TextDatum ? "text" : "num"),
            Role.Cell.Of(Node.All([description.Trim(), steps.Override(step)], " ")),
            Role.Cell.Of(page.LinkTo(step.Id)));
    }
}
