using GeoSheets.Reports.Layout;

namespace GeoSheets.Reports.Reviews;

/// <summary>Adds a review to a finished document: its bars, its notes, and its sections after the first page.</summary>
internal static class ReviewLayout
{
    public static Document Of(Document document, Page page, Review review, StepKeys keys)
    {
        if (review is { Comments: null, Changes: null }) return document;
        var content = review.Changes is null ? document.Content : review.Marks.Apply(document.Content);
        var comments = review.Comments is { } file ? new CommentLayout(page, file, keys, new Quotation(content)) : null;
        if (comments is not null) content = WithNotes(content, comments);

        var (parts, sections) = (content.Parts().ToList(), Node.Present([comments?.Section(), review.Changes]));
        var contents = parts.FindIndex(part => part.Role == Role.Contents);
        if (contents >= 0) parts[contents] = Listing(parts[contents], sections);
        parts.InsertRange(1 + Math.Max(contents, parts.FindIndex(part => part.Role == Role.Diagnostics)), sections);
        var notice = CommentLayout.Notice(page, review.Comments);
        if (notice is not null) parts.Insert(1 + parts.FindIndex(part => part.Role == Role.Verdict), notice);
        return document with { Content = Role.Group.Of(parts) };
    }

    private static Node WithNotes(Node node, CommentLayout comments)
    {
        if (node.Children.Count == 0 || node.Role == Role.Step) return node;
        Node? NoteAfter(Node part) =>
            part.Role is Role.Step or Role.Shown ? comments.NoteAt(ChangeMarks.StepOf(part.Traits.Id)) : null;
        return node with { Children = [.. node.Children.SelectMany(child => Node.Present([WithNotes(child, comments), NoteAfter(child)]))] };
    }

    private static Node Listing(Node contents, Node[] sections)
    {
        var entries = sections.SelectMany(section => section.Children.Take(1))
            .Select(heading => Role.Item.Of(Role.Link.Of(heading.Text).To(heading.Traits.Id)));
        Node Extended(Node part) => part.Role == Role.Bullets ? part with { Children = [.. entries, .. part.Children] } : part;
        return contents with { Children = [.. contents.Children.Select(Extended)] };
    }
}
