using System.Xml.Linq;
using static GeoSheets.Reports.Word.Xml;

namespace GeoSheets.Reports.Word;

/// <summary>
/// A note of plain paragraphs goes to the foot of the page that first cites it, under the number that it has in the report.
/// Any other stays in the list at the end: Word has no footnote in a footnote, and a table or a list is better read there.
/// </summary>
internal sealed class Footnotes
{
    private readonly Dictionary<string, Node> notes = [];
    private readonly HashSet<string> cited = [];
    private readonly List<(Node Note, string Mark)> atFoot = [];

    public Footnotes(Node content)
    {
        static bool IsPlain(Node note) => note.Parts().All(part => part.Role == Role.Paragraph || part.IsBlank())
            && !note.SelfAndDescendants().Any(part => part.Role == Role.FootnoteMark);
        var items = content.SelfAndDescendants().Where(node => node.Role == Role.Footnotes).SelectMany(list => list.Parts());
        foreach (var note in items.Where(note => note.Traits.Id.Length > 0 && IsPlain(note))) notes.TryAdd(note.Traits.Id, note);
    }

    public bool IsEmpty => atFoot.Count == 0;

    /// <summary>Makes the note a footnote here. Null if it is not to be one, or is one already.</summary>
    public XElement? Cite(Node mark)
    {
        var id = mark.SelfAndDescendants().Select(part => part.Traits.Target).FirstOrDefault(notes.ContainsKey);
        if (id is null || !cited.Add(id)) return null;
        atFoot.Add((notes[id], mark.Words()));
        var reference = W("footnoteReference", With("customMarkFollows", 1), With("id", atFoot.Count));
        return W("r", W("rPr", Setting("rStyle", "FootnoteReference")), reference, Text(Main + "t", mark.Words()));
    }

    /// <summary>Whether the item is left to the list, which from now on has it for good.</summary>
    public bool StaysInList(Node item) => !notes.Remove(item.Traits.Id) || !cited.Contains(item.Traits.Id);

    public XElement Part(Func<Node, List<XElement>> write)
    {
        static XElement Separator(string kind, int id) =>
            W("footnote", With("type", kind), With("id", id), W("p", W("r", W(kind))));
        var root = Root("footnotes", Separator("separator", -1), Separator("continuationSeparator", 0));
        foreach (var (index, (note, mark)) in atFoot.Index())
        {
            var paragraphs = write(note);
            paragraphs[0].Element(Main + "pPr")!.AddAfterSelf(Run(mark, Setting("rStyle", "FootnoteReference")), Run(" "));
            root.Add(W("footnote", With("id", index + 1), paragraphs));
        }

        return root;
    }
}
