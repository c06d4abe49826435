namespace GeoSheets.Reports.Reviews;

/// <summary>
/// What a page printed, made fit to stand in another. An earlier report also stores much that it does not print, so the
/// list of changes repeats nothing of it but what is on its page.
/// </summary>
internal sealed class Quotation(Node page)
{
    private const int MostRows = 25;

    private readonly Dictionary<int, List<Node>> printed = Printed(page);

    public bool Prints(int step) => printed.ContainsKey(step);

    /// <summary>The formulas of a step, and its table unless that is long.</summary>
    public Node? Of(int step)
    {
        static IEnumerable<Node> Content(Node node) => node.Role switch
        {
            Role.Line => [node],
            Role.TableFrame or Role.Table =>
                node.SelfAndDescendants().Count(part => part.Role == Role.Row) <= MostRows ? [node] : [],
            Role.Working or Role.Method or Role.ChartFallback => [],
            _ => node.Children.SelectMany(Content),
        };
        return Node.All(printed.GetValueOrDefault(step, []).SelectMany(Content).Select(Detached));
    }

    /// <summary>Without links, which would lead astray, and without a check's badge, which would be taken for today's.</summary>
    public static Node? Detached(Node node)
    {
        if (node.Role is Role.Outcome or Role.Badge or Role.FootnoteMark or Role.Image or Role.Drawing or Role.Chart) return null;
        var role = node.Role is Role.Link or Role.LinkedValue or Role.OuterLink ? Role.Group : node.Role;
        var variant = string.Join(' ', node.Traits.Variant.Split(' ').Where(word => word != ChangeMarks.Variant));
        return new Node(role, node.Text, [.. node.Children.Select(Detached).OfType<Node>()])
        {
            Traits = role == Role.Group ? Traits.None : new Traits { Variant = variant, Number = node.Traits.Number },
        };
    }

    /// <summary>Each step that is in view, with what stands under it.</summary>
    private static Dictionary<int, List<Node>> Printed(Node page)
    {
        var (printed, last) = (new Dictionary<int, List<Node>>(), new List<Node>());
        foreach (var node in page.SelfAndDescendants())
        {
            // A value that is taken from another sheet has only a row.
            if (node.Role is Role.Step or Role.Shown or Role.Row && node.Traits.Uses is not null)
            {
                printed.TryAdd(ChangeMarks.StepOf(node.Traits.Id), last = [node]);
            }

            if (node.Role == Role.Under) last.Add(node);
        }

        printed.Remove(0);
        return printed;
    }
}
