using System.Text.Json;
using GeoSheets.Reports.Archive;

namespace GeoSheets.Reports.Reviews;

/// <summary>What gets a change bar.</summary>
/// <param name="Steps">The ids of steps and checks.</param>
/// <param name="Passages">Indices into the document's <see cref="Passage"/>s.</param>
/// <param name="Unevaluated">The names of checks that have no step.</param>
internal sealed record ChangeMarks(IReadOnlySet<int> Steps, IReadOnlyList<int> Passages, IReadOnlyList<string> Unevaluated)
{
    public const string Variant = "changed";

    public static readonly ChangeMarks None = new(new HashSet<int>(), [], []);

    public static ChangeMarks Read(JsonElement stored)
    {
        IEnumerable<int> Numbers(string name) => stored.GetProperty(name).EnumerateArray().Select(number => number.GetInt32());
        return new ChangeMarks(Numbers("steps").ToHashSet(), [.. Numbers("passages")],
            ReportArchive.TextList(stored, "unevaluated"));
    }

    /// <summary>The step to which an id or a link's target belongs; 0 if it is none's.</summary>
    public static int StepOf(string id) =>
        id is ['s', ..] && int.TryParse(id.AsSpan(1), System.Globalization.CultureInfo.InvariantCulture, out var step) ? step : 0;

    public void Write(Utf8JsonWriter json)
    {
        void List<T>(string name, IEnumerable<T> items, Action<T> write)
        {
            json.WriteStartArray(name);
            foreach (var item in items) write(item);
            json.WriteEndArray();
        }

        List("steps", Steps.Order(), json.WriteNumberValue);
        List("passages", Passages, json.WriteNumberValue);
        List("unevaluated", Unevaluated, name => json.WriteStringValue(name));
    }

    /// <summary>A row of the table of checks, with its bar if it has one. The audit asks for the same.</summary>
    public Node CheckRow(Node row)
    {
        var name = row.Parts().First().Parts().FirstOrDefault();
        var isChanged = name is { Role: Role.Link }
            ? Steps.Contains(StepOf(name.Traits.Target))
            : Unevaluated.Contains(name?.Text ?? "");
        return isChanged ? Marked(row) : row;
    }

    public Node Apply(Node content)
    {
        var all = Passage.AllOf(content);
        var passages = Passages.Select(i => all.ElementAtOrDefault(i)?.Node).ToHashSet(ReferenceEqualityComparer.Instance);
        Node Visit(Node node, bool isInChecks)
        {
            if (passages.Contains(node)) return Marked(node);
            if (isInChecks && node.Role == Role.TableBody) return node with { Children = [.. node.Parts().Select(CheckRow)] };
            if (node is { Role: Role.Register, Traits.Variant: "taken" }) return Taken(node);
            if (node.Children.Count == 0 || node.Role == Role.Line) return node;
            var hasHiddenChange = node.Role == Role.Block
                && node.SelfAndDescendants().Any(part => part.Role == Role.Anchor && IsChanged(part));
            var (children, isUnderChange) = (new List<Node>(), false);
            foreach (var child in node.Children)
            {
                // What stands under a step is its table. The note of a hidden block stands for the steps that are not printed.
                isUnderChange = child.Role == Role.Under
                    ? isUnderChange
                    : child.Role is Role.Step or Role.Shown && IsChanged(child);
                var visited = Visit(child, isInChecks || node.Role == Role.Checks);
                children.Add(isUnderChange
                    || (hasHiddenChange && child.Traits.Variant == "hidden-block") ? Marked(visited) : visited);
            }

            return node with { Children = children };
        }

        return Visit(content, isInChecks: false);
    }

    private static Node Marked(Node node) => node.As($"{node.Traits.Variant} {Variant}".TrimStart());

    /// <summary>The values that a sheet takes from another. Each row is the place of its step, or ends with a link to it.</summary>
    private Node Taken(Node node)
    {
        if (node.Role != Role.Row) return node with { Children = [.. node.Children.Select(Taken)] };
        var isChanged = IsChanged(node) || node.Parts().Last().Parts().Any(link => Steps.Contains(StepOf(link.Traits.Target)));
        return isChanged ? Marked(node) : node;
    }

    private bool IsChanged(Node place) => Steps.Contains(StepOf(place.Traits.Id));
}
