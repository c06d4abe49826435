namespace GeoSheets.Reports.Html;

/// <summary>Writes the sheet's text, with its blocks of working in their places.</summary>
internal sealed class ProseWriter(Page page, StepWriter steps)
{
    private readonly List<(int Level, Markup Title)> headings = [];
    private readonly List<Block> hidden = [];
    private readonly HashSet<int> citedNotes = [];

    /// <summary>The headings written so far; the anchor of the first is h1.</summary>
    public IReadOnlyList<(int Level, Markup Title)> Headings => headings;

    public Markup Write(Prose prose) => prose.Kind switch
    {
        ProseKind.Text => Markup.Of($"{prose.Text}"),
        ProseKind.Paragraph => Element("p", prose),
        ProseKind.Heading => Heading(prose),
        ProseKind.Quote => Element("blockquote", prose),
        ProseKind.BulletList => Element("ul", prose),
        ProseKind.NumberedList => Markup.Of($"<ol start=\"{prose.Number}\">{Inside(prose)}</ol>\n"),
        ProseKind.Item => Element("li", prose),
        ProseKind.Rule => Markup.Of($"<hr>"),
        ProseKind.CodeBlock => Code(prose.Text),
        ProseKind.Table =>
            Markup.Of($"<div class=\"scroll\"><table class=\"data\"><thead>{Rows(prose, ProseKind.HeaderRow, "th")}</thead><tbody>{Rows(prose, ProseKind.Row, "td")}</tbody></table></div>\n"),
        ProseKind.Footnotes => Markup.Of($"<ol class=\"footnotes\">{Inside(prose)}</ol>"),
        ProseKind.Footnote => Markup.Of($"<li id=\"f{prose.Number}\" value=\"{prose.Number}\">{Inside(prose)}</li>"),
        ProseKind.FootnoteMark =>
            Markup.Of($"<sup><a href=\"#f{prose.Number}\"{Markup.If(citedNotes.Add(prose.Number), $" id=\"m{prose.Number}\"")}>{prose.Number}</a></sup>"),
        ProseKind.Block => Write(page.Calculation.Blocks[prose.Number]),
        ProseKind.Value => Value(page.Calculation.InlineValues[prose.Number]),
        ProseKind.Emphasis => Element("em", prose),
        ProseKind.Strong => Element("strong", prose),
        ProseKind.Struck => Element("s", prose),
        ProseKind.Code => Markup.Of($"<code>{prose.Text}</code>"),
        ProseKind.Math or ProseKind.DisplayMath => TexWriter.Write(prose),
        ProseKind.LineBreak => Markup.Of($"<br>"),
        ProseKind.Link when prose.Text.Length > 0 => Markup.Of($"<a href=\"{prose.Text}\" rel=\"noopener noreferrer\">{Inside(prose)}</a>"),
        ProseKind.Image =>
            prose.Picture is { } picture ? Image(picture, prose.Text) : Markup.Of($"<span class=\"missing\">{page.Say($"Missing image: {prose.Text}")}</span>"),
        _ => Inside(prose),
    };

    /// <summary>As the source of an img element, even an SVG can neither run script nor fetch anything.</summary>
    public static Markup Image(Picture picture, string description) =>
        $"<img src=\"data:{picture.MediaType};base64,{Markup.Trusted(Convert.ToBase64String(picture.Bytes))}\" alt=\"{description}\">";

    /// <summary>Call this after the document has been written.</summary>
    public Markup HiddenAppendix() => Markup.If(hidden.Count > 0, $"""
        <section class="appendix"><h2>{page.Say("Appendix B. Hidden blocks")}</h2>{hidden.Select((block, i) => Markup.Of($"<h3 id=\"b{i + 1}\">B.{i + 1} {page.Say($"Line {block.Line}")}</h3>{Anchors(block)}{Code(block.Code)}"))}</section>
        """);

    private static Markup Code(string code) => $"<pre><code>{code}</code></pre>\n";

    private static bool ShowsWhenHidden(Step step) => step.Kind is StepKind.Check or StepKind.Shown;

    /// <summary>Keeps the trace whole where the working is not shown.</summary>
    private static Markup Anchors(Block block)
    {
        var shown = Visible(block).SelectMany(step => step.WithInnerSteps()).Select(step => step.Id).ToHashSet();
        return Markup.Join(block.Steps.SelectMany(step => step.WithInnerSteps()).Where(step => !shown.Contains(step.Id))
            .Select(step => Markup.Of($"<span id=\"s{step.Id}\" data-uses=\"{string.Join(' ', step.Uses)}\"></span>")));
    }

    private static IEnumerable<Step> Visible(Block block) => block.Steps.SelectMany(Visible);

    private static IEnumerable<Step> Visible(Step step) =>
        ShowsWhenHidden(step) ? [step] : step.Workings.SelectMany(working => working.Steps).SelectMany(Visible);

    private Markup Inside(Prose prose) => Markup.Join(prose.Children.Select(Write));

    private Markup Element(string tag, Prose prose) => $"<{tag}>{Inside(prose)}</{tag}>";

    private Markup Rows(Prose table, ProseKind kind, string tag) => Markup.Join(table.Children.Where(row => row.Kind == kind).Select(row => Markup.Of(
        $"<tr>{row.Children.Select(cell => Markup.Of($"<{tag}{Markup.If(cell.Text.Length > 0, $" style=\"text-align:{cell.Text}\"")}>{cell.Children.Select(Inside)}</{tag}>"))}</tr>")));

    private Markup Heading(Prose heading)
    {
        var (level, title) = (Math.Clamp(heading.Number, 2, 6), Inside(heading));
        headings.Add((heading.Number,
            Markup.Join(heading.SelfAndDescendants().Where(part => part.Kind is ProseKind.Text or ProseKind.Code or ProseKind.Math or ProseKind.Value)
            .Select(part => part.Kind == ProseKind.Value
                ? Markup.Of($"{page.Text(page.Calculation.InlineValues[part.Number].Value ?? NoDatum.Instance)}")
                : Write(part)))));
        return $"<h{level} id=\"h{headings.Count}\">{title}</h{level}>\n";
    }

    private Markup Value(InlineValue inline) => inline switch
    {
        { Value: null } => Markup.Of($"<span class=\"missing\">{inline.Code}: {page.Say("not evaluated")}</span>"),
        { Value: MatrixDatum matrix } when Formulas.PrintedMatrix.Fits(matrix) =>
            Markup.Of($"<span class=\"value\" title=\"{inline.Code}\">{page.Flow.Of(new Literal(matrix))}</span>"),
        { Uses: [var step] } when page.Index.Find(step) is not null =>
            Markup.Of($"<a class=\"value\" href=\"#s{step}\" title=\"{inline.Code}\">{page.Text(inline.Value)}</a>"),
        _ => Markup.Of($"<span class=\"value\" title=\"{inline.Code}\">{page.Text(inline.Value)}</span>"),
    };

    public Markup Write(Block block)
    {
        if (block.Mode == BlockMode.Skip) return $"{Code(block.Code)}<p class=\"note\">{page.Say("This code is shown only. It was not run.")}</p>";
        if (block.Mode == BlockMode.Hide) hidden.Add(block);
        var lead = block.Mode switch
        {
            BlockMode.Source => Code(block.Code),
            BlockMode.Hide =>
                Markup.Of($"<p class=\"note hidden-block\">{page.Say($"The working of the block at line {block.Line} is hidden.")} <a href=\"#b{hidden.Count}\">{page.Say($"Its code is in B.{hidden.Count}.")}</a></p>"),
            _ => default,
        };
        var errors = page.Calculation.Diagnostics.Where(diagnostic => diagnostic.Severity == Severity.Error && page.IsIn(block, diagnostic));
        var rest = Markup.If(block.NotEvaluated.Length > 0,
            $"<div class=\"not-evaluated\"><b>{page.Say("Not evaluated:")}</b>{Code(block.NotEvaluated)}</div>");
        return $"<div class=\"block\">{lead}\n{(block.Mode == BlockMode.Hide ? Visible(block) : block.Steps).Select(steps.Write)}{errors.Select(error => VerdictWriter.Diagnostic(page, error))}{rest}</div>\n";
    }
}
