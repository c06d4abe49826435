namespace GeoSheets.Reports.Layout;

/// <summary>
/// Fits a sheet that was laid out by itself into a pack. Its headings go a level down, under its title, and the ids that
/// every sheet has become its own.
/// </summary>
internal sealed class Nesting
{
    /// <summary>The verdict links to the first overridden input of the whole pack.</summary>
    private const string FirstOverride = "inputs";

    private const int DeepestHeading = 6;

    private bool hasOverride;

    /// <summary>The ids of steps, footnotes and their marks are unique in the pack already.</summary>
    public static string IdIn(int sheet, string id) =>
        id is "" or ['s' or 'f' or 'm', >= '0' and <= '9', ..] ? id : $"{PackLayout.IdOf(sheet)}-{id}";

    /// <summary>The pack's own text is sheet 0, and has no title to stand under.</summary>
    public Node? Of(Node? node, int sheet) => node is null ? null : Fit(node, sheet);

    /// <summary>Most of a sheet is formulas that need no change, and are not copied.</summary>
    private Node Fit(Node node, int sheet)
    {
        var traits = Fit(node.Role, node.Traits, sheet);
        Node[]? children = null;
        for (var i = 0; i < node.Children.Count; i++)
        {
            var child = Fit(node.Children[i], sheet);
            if (!ReferenceEquals(child, node.Children[i])) (children ??= [.. node.Children])[i] = child;
        }

        return children is null && ReferenceEquals(traits, node.Traits)
            ? node
            : node with { Traits = traits, Children = children ?? node.Children };
    }

    private Traits Fit(Role role, Traits traits, int sheet)
    {
        if (traits.Id == FirstOverride && !hasOverride)
        {
            hasOverride = true;
            return traits;
        }

        if (role == Role.Heading && sheet > 0) traits = traits with { Number = Math.Min(DeepestHeading, traits.Number!.Value + 1) };
        var (id, target) = (IdIn(sheet, traits.Id), role == Role.OuterLink ? traits.Target : IdIn(sheet, traits.Target));
        return id == traits.Id && target == traits.Target ? traits : traits with { Id = id, Target = target };
    }
}
