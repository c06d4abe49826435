using System.Globalization;
using System.Text;

namespace GeoSheets.Reports.Html;

/// <summary>Spells the nodes of a document as HTML with MathML.</summary>
internal sealed class HtmlWriter
{
    /// <summary>In ems, for each level of a line.</summary>
    public const double Indent = 1.5;

    private readonly StringBuilder html = new();

    /// <summary>Only a page with a chart carries Plotly's script.</summary>
    public bool HasChart { get; private set; }

    /// <summary>Gives a chart surroundings of its own, where the page cannot carry the script.</summary>
    public Func<Markup, Markup>? FrameChart { get; init; }

    public static Markup Of(Node? node) => new HtmlWriter().Write(node);

    public Markup Write(Node? node)
    {
        html.Clear();
        if (node is not null) Append(node);
        return Markup.Trusted(html.ToString());
    }

    private static string Digits(double number, int decimals) =>
        (Math.Round(number, decimals) + 0.0).ToString(CultureInfo.InvariantCulture);

    private void Append(Node node)
    {
        switch (node.Role)
        {
            case Role.Drawing:
                html.Append(node.Text);
                return;
            case Role.Chart:
                HasChart = true;
                Markup chart = $"<div class=\"chart\" data-figure=\"{node.Text}\"></div>";
                html.Append((FrameChart?.Invoke(chart) ?? chart).ToString());
                return;
        }

        var element = Element.Of(node.Role);
        var tag = node.Role == Role.Heading ? $"h{node.Traits.Number}" : element.Tag;
        if (tag.Length > 0) Open(tag, element, node);
        AppendText(node.Text);
        AppendChildren(node);
        if (tag.Length > 0 && !element.IsVoid) html.Append("</").Append(tag).Append('>');
        if (element.EndsLine) html.Append('\n');
    }

    private void AppendChildren(Node node)
    {
        if (node.Role != Role.TableBody)
        {
            for (var i = 0; i < node.Children.Count; i++) Append(node.Children[i]);
            return;
        }

        html.Append('\n');
        foreach (var row in node.Parts())
        {
            Append(row);
            html.Append('\n');
        }
    }

    private void Open(string tag, Element element, Node node)
    {
        var variant = node.Traits.Variant;
        html.Append('<').Append(tag);
        Attribute("class", variant.Length == 0 ? element.Class : $"{element.Class} {variant}".TrimStart());
        if (element.Attributes.Length > 0) html.Append(' ').Append(element.Attributes);
        if (!ReferenceEquals(node.Traits, Traits.None)) AppendTraits(node.Role, node.Traits);
        html.Append('>');
    }

    private void AppendTraits(Role role, Traits traits)
    {
        Attribute("id", traits.Id);
        Attribute("href", traits.Target.Length == 0 || role == Role.OuterLink ? traits.Target : "#" + traits.Target);
        if (traits.Uses is { } uses) html.Append(" data-uses=\"").Append(uses).Append('"');
        if (traits.Alignment.Length > 0) Attribute("style", "text-align:" + traits.Alignment);
        if (traits.Number is { } number) AppendNumber(role, number);
        if (traits.Picture is not { } picture)
        {
            Attribute("title", traits.Tip);
            return;
        }

        // As the source of an img element, even an SVG can neither run script nor fetch anything.
        Attribute("src", $"data:{picture.MediaType};base64,{Convert.ToBase64String(picture.Bytes)}");
        html.Append(" alt=\"");
        AppendText(traits.Tip);
        html.Append('"');
    }

    private void AppendNumber(Role role, double number)
    {
        var (name, value) = role switch
        {
            Role.Numbering => ("start", Digits(number, 0)),
            Role.Item => ("value", Digits(number, 0)),
            Role.Space => ("width", Digits(number, 2) + "em"),
            Role.Line => ("style", $"margin-left:{Digits(Indent * number, 1)}em"),
            Role.Filling => ("style", $"width:{Digits(number, 1)}%"),
            _ => ("", ""),
        };
        Attribute(name, value);
    }

    private void Attribute(string name, string value)
    {
        if (value.Length == 0) return;
        html.Append(' ').Append(name).Append("=\"");
        AppendText(value);
        html.Append('"');
    }

    private void AppendText(string text)
    {
        var start = 0;
        for (var i = 0; i < text.Length; i++)
        {
            if (Markup.EscapeOf(text[i]) is not { } escape) continue;
            html.Append(text, start, i - start).Append(escape);
            start = i + 1;
        }

        html.Append(text, start, text.Length - start);
    }
}
