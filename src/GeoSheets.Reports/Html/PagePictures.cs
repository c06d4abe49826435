using GeoSheets.Files;
using GeoSheets.Reports.Layout;

namespace GeoSheets.Reports.Html;

/// <summary>The figures of a document by the id of their step, and its images by their SHA-256.</summary>
internal sealed class PagePictures
{
    public static readonly PagePictures None = new(Role.Group.Of());

    private readonly Dictionary<string, Node> pictures = [];

    public PagePictures(Node content)
    {
        foreach (var node in content.SelfAndDescendants())
        {
            if (node.Traits.Picture is { } image) pictures.TryAdd(Hashes.Sha256(image.Bytes), node);
            if (node.Role == Role.Shown && node.Parts().FirstOrDefault(part => part.Role == Role.Figure) is { } figure)
            {
                pictures.TryAdd(node.Traits.Id, Role.Group.Of(figure.Parts().Where(part => part.Role != Role.Caption)));
            }
        }
    }

    public static PagePictures Of(Calculation calculation) => new(ReportLayout.Of(new Page(calculation)).Content);

    /// <summary>Null if the page does not show it. The prefix keeps its hatches apart from those of another page.</summary>
    public Node? At(string? place, string prefix) => place is not null && pictures.TryGetValue(place, out var picture)
        ? picture with { Children = [.. picture.Children.Select(part => part.Role == Role.Drawing ? Prefixed(part, prefix) : part)] }
        : null;

    private static Node Prefixed(Node drawing, string prefix) => drawing with
    {
        Text = drawing.Text.Replace("<pattern id=\"", "<pattern id=\"" + prefix, StringComparison.Ordinal)
            .Replace("fill=\"url(#", "fill=\"url(#" + prefix, StringComparison.Ordinal),
    };
}
