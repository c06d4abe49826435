using System.Xml.Linq;

namespace GeoSheets.Reports.Word;

/// <summary>Where a block stands, and what it takes over from those around it.</summary>
/// <param name="Part">The part of the file, which owns its links and pictures.</param>
/// <param name="Width">That of the page's text, or of the cell.</param>
internal sealed record Place(string Part, int Width)
{
    /// <summary>However deep the nesting, so much is left to write in.</summary>
    private const int LeastRoom = 4500;

    public string Style { get; init; } = "BodyText";
    public int Indent { get; init; }
    public string Alignment { get; init; } = "";
    public int ListDepth { get; init; }
    public bool IsStrong { get; init; }
    public bool KeepsWithNext { get; init; }
    public Change Change { get; init; }

    public int Room => Width - Indent;

    public Place Styled(string style) => this with { Style = style };

    public Place Indented(int more) => Room - more < Math.Min(LeastRoom, Width / 2) ? this : this with { Indent = Indent + more };

    /// <summary>The inside of a cell, whose row carries any change bar.</summary>
    public Place Cell(int width) => new(Part, width) { Style = "TableText", Change = Change.ShownByRow };
}

internal enum Change { None, Changed, ShownByRow }

/// <summary>The variant "changed" on any node gives a bar to the left of its paragraphs or rows.</summary>
internal static class ChangeBar
{
    public static Place Within(Node node, Place place) =>
        place.Change == Change.None && node.Is("changed") ? place with { Change = Change.Changed } : place;

    /// <summary>The left border of a paragraph or a row that holds these nodes; null if nothing changed.</summary>
    public static XElement? Beside(IEnumerable<Node> content, Place place)
    {
        var isChanged = place.Change == Change.Changed
            || (place.Change == Change.None
                && content.SelectMany(node => node.SelfAndDescendants()).Any(node => node.Is("changed")));
        return isChanged ? Xml.Border("left", 18, "000000", gapInPoints: 8) : null;
    }
}
