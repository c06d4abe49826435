using Markdig.Extensions.Footnotes;
using Markdig.Extensions.Mathematics;
using Markdig.Extensions.Tables;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;
using MarkdownBlock = Markdig.Syntax.Block;

namespace GeoSheets.Engine.Parsing;

/// <summary>Turns Markdig's tree into plain <see cref="Prose"/>, and collects the code in the order in which it stands.</summary>
internal sealed class ProseBuilder(ParsedSheet sheet, SourceFile file, SheetParser parser)
{
    private int depth;
    private bool wasTooDeep;

    public Prose Build(MarkdownDocument document) => new(ProseKind.Document) { Children = Children(document) };

    private List<Prose> Children(MarkdownObject parent)
    {
        var children = new List<Prose>();
        if (depth > SheetParser.MaxMarkdownDepth + 2)
        {
            if (!wasTooDeep) SheetParser.ReportTooDeep(sheet, PlaceOf(parent));
            wasTooDeep = true;
            return children;
        }

        // An item and its list, or a cell and its row, are one level to the author.
        var levels = parent is ListItemBlock or TableRow or TableCell ? 0 : 1;
        depth += levels;
        if (parent is ContainerBlock blocks)
        {
            foreach (var block in blocks)
            {
                var first = sheet.Blocks.Count;
                if (block is not LinkReferenceDefinitionGroup) children.Add(Convert(block));
                for (var piece = first + 1; block is FencedCodeBlock && piece < sheet.Blocks.Count; piece++)
                {
                    children.Add(new Prose(ProseKind.Block, Number: piece));
                }
            }
        }
        else if ((parent as ContainerInline ?? (parent as LeafBlock)?.Inline) is { } inlines)
        {
            foreach (var inline in inlines) Add(inline, children);
        }

        depth -= levels;
        return children;
    }

    private Prose Container(ProseKind kind, MarkdownObject node, string text = "", int number = 0) => new(kind, text, number) { Children = Children(node) };

    private Prose Convert(MarkdownBlock block)
    {
        if (block is ParagraphBlock or CodeBlock and not FencedCodeBlock)
        {
            Fence.ReportNotRun(SourceOf(block), sheet, PlaceOf(block));
        }

        if (block is HeadingBlock && SourceOf(block).Split('\n')[0].Trim('#', ' ') is { Length: > 0 } title)
        {
            sheet.Headings.Add((title, PlaceOf(block) with { Length = 1 }));
        }

        return block switch
        {
            MathBlock math => Maths(ProseKind.DisplayMath, math.Lines.ToString(), math),
            FencedCodeBlock fenced when Fence.Read(fenced, file, sheet) is { } fence => AddBlock(fence, file.NumberOf(fenced.Line + 1)),
            CodeBlock code => new Prose(ProseKind.CodeBlock, code.Lines.ToString()),
            HeadingBlock heading => Container(ProseKind.Heading, heading, number: heading.Level),
            ThematicBreakBlock => new Prose(ProseKind.Rule),
            QuoteBlock => Container(ProseKind.Quote, block),
            ListBlock { IsOrdered: true } list => Container(ProseKind.NumberedList, list, number: int.TryParse(list.OrderedStart, out var first) ? first : 1),
            ListBlock => Container(ProseKind.BulletList, block),
            ListItemBlock => Container(ProseKind.Item, block),
            Markdig.Extensions.Tables.Table => Container(ProseKind.Table, block),
            TableRow row => Container(row.IsHeader ? ProseKind.HeaderRow : ProseKind.Row, row),
            TableCell cell => Container(ProseKind.Cell, cell, AlignmentOf(cell)),
            FootnoteGroup => Container(ProseKind.Footnotes, block),
            Footnote note => Container(ProseKind.Footnote, note, number: note.Order),
            _ => Container(ProseKind.Paragraph, block),
        };
    }

    private void Add(Inline inline, List<Prose> siblings)
    {
        if (inline is FootnoteLink { IsBackLink: true }) return;
        if (inline is DelimiterInline unmatched)
        {
            siblings.Add(new Prose(ProseKind.Text, unmatched.ToLiteral()));
            siblings.AddRange(Children(unmatched));
            return;
        }

        siblings.Add(inline switch
        {
            ValueInline value => AddValue(value),
            MathInline math => Maths(math.DelimiterCount > 1 ? ProseKind.DisplayMath : ProseKind.Math, math.Content.ToString(), math),
            CodeInline code => new Prose(ProseKind.Code, code.Content),
            LineBreakInline line => line.IsHard ? new Prose(ProseKind.LineBreak) : new Prose(ProseKind.Text, "\n"),
            EmphasisInline mark =>
                Container(mark.DelimiterChar == '~' ? ProseKind.Struck : mark.DelimiterCount > 1 ? ProseKind.Strong : ProseKind.Emphasis, mark),
            LinkInline { IsImage: true } image => Image(image),
            LinkInline link => Link(link.Url ?? "", Children(link), link),
            AutolinkInline link => Link(link.IsEmail ? "mailto:" + link.Url : link.Url, [new Prose(ProseKind.Text, link.Url)], link),
            FootnoteLink mark => new Prose(ProseKind.FootnoteMark, Number: mark.Footnote.Order),
            HtmlEntityInline entity => new Prose(ProseKind.Text, entity.Transcoded.ToString()),
            LiteralInline literal => new Prose(ProseKind.Text, literal.Content.ToString()),
            _ => new Prose(ProseKind.Text, SourceOf(inline)),
        });
    }

    private Prose AddBlock(Fence fence, int line)
    {
        var index = sheet.Blocks.Count;
        parser.AddFence(file, fence, line);
        return new Prose(ProseKind.Block, Number: index);
    }

    private Prose AddValue(ValueInline value)
    {
        if (string.IsNullOrWhiteSpace(value.Code))
        {
            sheet.Error(Codes.Syntax, PlaceOf(value), "Double braces must hold an expression and be closed.",
                @"Write {{name}} for a value, or \{\{ for the braces themselves.");
            return new Prose(ProseKind.Text, SourceOf(value));
        }

        var offset = value.Span.Start + 2;
        if (!parser.IsWithinLimits(new CodeScanner(value.Code), newStatements: 1, file, offset)) return new Prose(ProseKind.Text, SourceOf(value));
        return new Prose(ProseKind.Value, Number: parser.AddInline(file, offset, value.Code));
    }

    private Prose Maths(ProseKind kind, string tex, MarkdownObject node)
    {
        // After a command or a script sign, two braces are TeX's own.
        if (tex.Split("{{").SkipLast(1).Any(before => before is "" or [.., ' ' or '=' or '<' or '>' or '+' or '-' or '('])
            && tex.Contains("}}", StringComparison.Ordinal))
        {
            sheet.Warn(Codes.Markup, PlaceOf(node), "A value is not put in between dollar signs: there the braces are TeX's.",
                "Close the TeX before the value's braces.");
        }

        var said = new HashSet<string>();
        var parts = new Tex.TexParser(tex, (message, hint) =>
        {
            if (said.Add(message.ToString())) sheet.Warn(Codes.Markup, PlaceOf(node), message, hint);
        }).Parse();
        return new Prose(kind, tex) { Children = parts };
    }

    private Prose Image(LinkInline image)
    {
        var words = string.Concat(image.Descendants<LiteralInline>().Select(literal => literal.Content.ToString()));
        return new Prose(ProseKind.Image, words) { Picture = Pictures.Load(Uri.UnescapeDataString(image.Url ?? ""), file, PlaceOf(image), sheet) };
    }

    /// <summary>Only addresses that cannot run code are kept.</summary>
    private Prose Link(string address, List<Prose> words, Inline node)
    {
        var scheme = address.Split('/', '?', '#')[0] is var head && head.Contains(':', StringComparison.Ordinal) ? head.Split(':')[0].ToLowerInvariant() : null;
        var isSafe = scheme is null or "http" or "https" or "mailto";
        if (!isSafe)
        {
            sheet.Warn(Codes.Markup, PlaceOf(node), $"The link to '{Spelling.Shorten(address)}' is shown as text.",
                "A link may lead to http, https, mailto or a relative path.");
        }

        return new Prose(ProseKind.Link, isSafe ? address : "") { Children = words };
    }

    private static string AlignmentOf(TableCell cell) =>
        cell.Parent is TableRow { Parent: Markdig.Extensions.Tables.Table table } row
            ? table.ColumnDefinitions.ElementAtOrDefault(row.IndexOf(cell))?.Alignment?.ToString().ToLowerInvariant() ?? ""
            : "";

    private Place PlaceOf(MarkdownObject node) => file.PlaceOf(node.Span.Start, node.Span.Length);

    private string SourceOf(MarkdownObject node) =>
        node.Span is { Start: >= 0, Length: > 0 } span && span.End < file.Text.Length ? file.Text.Substring(span.Start, span.Length) : "";
}
