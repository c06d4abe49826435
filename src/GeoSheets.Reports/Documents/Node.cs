namespace GeoSheets.Reports.Documents;

/// <summary>What only some nodes have.</summary>
internal sealed record Traits
{
    public static readonly Traits None = new();

    /// <summary>Words that tell the kinds of one role apart.</summary>
    public string Variant { get; init; } = "";
    public string Id { get; init; } = "";

    /// <summary>An id for a link within the document, and an address for an outer one.</summary>
    public string Target { get; init; } = "";

    /// <summary>Words for whoever points at it, or cannot see it.</summary>
    public string Tip { get; init; } = "";

    /// <summary>The ids of the steps on which this one depends, with spaces between. Null unless it is a step.</summary>
    public string? Uses { get; init; }

    /// <summary>See the <see cref="Role"/>.</summary>
    public double? Number { get; init; }

    /// <summary>"left", "center" or "right", where an author chose.</summary>
    public string Alignment { get; init; } = "";
    public Picture? Picture { get; init; }
}

/// <summary>A part of a document. Its text comes before its children, and is never markup but in a drawing.</summary>
internal sealed record Node(Role Role, string Text, IReadOnlyList<Node> Children)
{
    public Traits Traits { get; init; } = Traits.None;

    public bool IsEmpty => Role is Role.Group or Role.Text && Text.Length == 0 && Children.Count == 0;

    public static implicit operator Node(string text) => new(Role.Text, text, []);

    /// <summary>The parts one after another; null if there is none.</summary>
    public static Node? All(params ReadOnlySpan<Node?> parts) => Present(parts) switch
    {
        [] => null,
        [var only] => only,
        var several => new Node(Role.Group, "", several),
    };

    /// <inheritdoc cref="All(ReadOnlySpan{Node})"/>
    public static Node? All(IEnumerable<Node?> parts, string separator = "") =>
        All([.. parts.Where(part => part is { IsEmpty: false }).SelectMany(part => (Node?[])[separator, part]).Skip(1)]);

    public static Node[] Present(ReadOnlySpan<Node?> parts)
    {
        var (present, count) = (new Node[parts.Length], 0);
        foreach (var part in parts)
        {
            if (part is { IsEmpty: false }) present[count++] = part;
        }

        return count == present.Length ? present : present[..count];
    }

    public Node As(string variant) => variant.Length == 0 ? this : this with { Traits = Traits with { Variant = variant } };

    public Node At(string id) => this with { Traits = Traits with { Id = id } };

    public Node To(string target) => this with { Traits = Traits with { Target = target } };

    public Node Telling(string tip) => this with { Traits = Traits with { Tip = tip } };

    public Node Numbered(double number) => this with { Traits = Traits with { Number = number } };

    /// <summary>Its text as a node, and its children, with each group replaced by what it holds.</summary>
    public IEnumerable<Node> Parts()
    {
        var inner = Children.SelectMany(child => child.Role == Role.Group ? child.Parts() : [child]);
        return Text.Length > 0 ? inner.Prepend(Text) : inner;
    }

    public IEnumerable<Node> SelfAndDescendants()
    {
        var pending = new Stack<Node>([this]);
        while (pending.TryPop(out var node))
        {
            yield return node;
            for (var i = node.Children.Count - 1; i >= 0; i--) pending.Push(node.Children[i]);
        }
    }
}

internal static class Roles
{
    public static Node Of(this Role role, string text) => new(role, text, []);

    public static Node Of(this Role role, params ReadOnlySpan<Node?> parts) => new(role, "", Node.Present(parts));

    public static Node Of(this Role role, IEnumerable<Node?> parts) => role.Of([.. parts]);

    /// <summary>Null where there would be nothing in it.</summary>
    public static Node? Around(this Role role, Node? content) => content is { IsEmpty: false } ? role.Of(content) : null;
}
