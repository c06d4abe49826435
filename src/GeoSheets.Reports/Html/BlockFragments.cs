using GeoSheets.Reports.Layout;

namespace GeoSheets.Reports.Html;

/// <summary>Each block of a calculation as HTML for a notebook's cell: the report's own steps, with styles that stay inside it.</summary>
internal static class BlockFragments
{
    public static Markup Style => Markup.Trusted(
        $"<style>{HtmlReport.FontFace}.geosheets {{ {Assets.Text("page.css").Replace(":root", "&", StringComparison.Ordinal)}{Assets.Text("steps.css")}"
        + "& { max-width: 52rem; padding: 0.3rem; background: #fff; color: var(--ink); font: 15px/1.45 sans-serif; } }</style>");

    public static List<string> Write(Calculation calculation)
    {
        var page = new Page(calculation, isFragment: true);
        var (blocks, verdict, writer) = (new BlockLayout(page), Verdict.Of(calculation), new HtmlWriter { FrameChart = Framed });
        Node? Cell(Block block) =>
            Node.All([blocks.Of(block with { NotEvaluated = "" }), .. Warnings(page, block),
                Doubt(page, block, verdict)]);
        return [.. calculation.Blocks.Select(
            block => Markup.Of($"<div class=\"geosheets\">{writer.Write(Cell(block))}</div>").ToString())];
    }

    /// <summary>A frame keeps Plotly apart from the notebook's own scripts.</summary>
    private static Markup Framed(Markup chart) => Markup.Of($"""
        <iframe sandbox="allow-scripts" style="width:100%;height:500px;border:0" srcdoc="{Markup.Of($"<body style=\"margin:0\">{chart}{PageScript.Elements(PageScript.Charts)}").ToString()}"></iframe>
        """);

    /// <summary>A warning that stands in no block, such as one of a loaded file, goes with the last.</summary>
    private static IEnumerable<Node> Warnings(Page page, Block block)
    {
        var blocks = page.Calculation.Blocks;
        Block HomeOf(Diagnostic warning) => blocks.FirstOrDefault(one => page.IsIn(one, warning)) ?? blocks[^1];
        return page.Calculation.Diagnostics
            .Where(diagnostic => diagnostic.Severity == Severity.Warning && ReferenceEquals(HomeOf(diagnostic), block))
            .Select(warning => VerdictLayout.Diagnostic(page, warning));
    }

    /// <summary>A notebook has no first page, so a check's PASS would stand alone while another cell has a warning.</summary>
    private static Node? Doubt(Page page, Block block, Verdict verdict) =>
        verdict.IsInDoubt && block.Steps.SelectMany(step => step.WithInnerSteps()).Any(step => step.Kind == StepKind.Check)
            ? VerdictLayout.Banner(page, verdict, verdict.Sentence)
            : null;
}
