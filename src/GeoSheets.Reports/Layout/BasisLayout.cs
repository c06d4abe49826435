namespace GeoSheets.Reports.Layout;

/// <summary>What each calculation of the sheet rests on, what is left out, and the sources.</summary>
internal sealed class BasisLayout(Page page)
{
    private readonly DesignBasis basis = page.Calculation.Basis;
    private readonly ILookup<(string, int, int), Step> statements =
        page.Calculation.Blocks.SelectMany(block => block.Steps).ToLookup(step => KeyOf(step.Place));

    public static Node? Citations(Page page, MethodNote method)
    {
        var works = Works(page.Calculation.Basis);
        var numbers = method.Citations.Select(work => works.IndexOf(work) + 1);
        return Node.All(numbers.Select(number => Role.Link.Of($"[{number}]").To($"r{number}")), " ");
    }

    public Node? Basis()
    {
        var own = basis.Assumptions.Except(basis.Parts.SelectMany(part => part.Assumptions)).Select(text => (Node)text);
        var entries = Node.All([Entry(page.Say("This sheet"), null, own), .. Calculations(), NotChecked()]);
        return entries is null ? null : Role.Section.Of(page.Heading(2, "Design basis"), Role.Entries.Of(entries)).As("basis");
    }

    public Node? Bibliography()
    {
        var items = Works(basis).Select((work, i) => Role.Item.Of(work).At($"r{i + 1}")).ToList();
        return items.Count == 0 ? null : Role.Section.Of(page.Heading(2, "Sources"), Role.Numbering.Of(items)).As("bibliography");
    }

    private static List<string> Works(DesignBasis basis) => [.. basis.Methods.SelectMany(method => method.Citations).Distinct()];

    private static Node? Entry(Node? name, Node? lead, IEnumerable<Node?> items, string id = "")
    {
        var content = Node.All(lead, Role.Bullets.Around(Node.All(items.Select(item => Role.Item.Of(item)))));
        return content is null ? null : Node.All(Role.EntryName.Of(name).At(id), Role.EntryValue.Of(content));
    }

    /// <summary>Statements that rest on the same share an entry. What a method always assumes is said at its first use.</summary>
    private IEnumerable<Node?> Calculations()
    {
        var notes = basis.Methods.Where(method => method.Citations.Count + method.Assumptions.Count > 0)
            .ToDictionary(method => method.Title);
        var (assumed, said) = (basis.Assumptions.ToHashSet(), new HashSet<string>());
        foreach (var same in basis.Parts.GroupBy(
            part => string.Join('\n', [.. part.Methods.Where(notes.ContainsKey), "", .. part.Assumptions])))
        {
            var methods = same.First().Methods.Where(notes.ContainsKey).Select(title => notes[title]).ToList();
            Node Lead(MethodNote method) => Role.Paragraph.Of(Node.All(
                [Role.Strong.Of(method.Title), Citations(page, method),
                    said.Add(method.Title) ? Page.Typeset(string.Join(' ', method.Assumptions)) : null], " "));
            var assumptions = same.First().Assumptions.Where(assumed.Contains).Select(Page.Typeset);
            yield return Entry(Node.All(same.Select(part => NameOf(part.Place)), ", "), Node.All(methods.Select(Lead)),
                assumptions);
        }
    }

    private Node? NotChecked()
    {
        var raisedBy = basis.Parts.SelectMany(part => part.NotChecked, (part, text) => (part.Place, text))
            .ToLookup(one => one.text, one => one.Place);
        Node? Line(string text) =>
            Node.All([text, .. raisedBy[text].Select(place => StepAt(place) is { } step ? page.LinkTo(step.Id) : null)],
                " ");
        return Entry(page.Say("Not checked"), null, basis.NotChecked.Select(Line), "not-checked");
    }

    private Node? NameOf(Place place)
    {
        if (StepAt(place) is not { } step || page.LinkTo(step.Id) is not { } link) return page.Say($"Line {place.Line}");
        return page.Index[step.Id].Target is { } name ? Node.All(link, " ", page.Flow.Of(name)) : link;
    }

    private Step? StepAt(Place place) => statements[KeyOf(place)].FirstOrDefault();

    private static (string, int, int) KeyOf(Place place) => (Path.GetFileName(place.File), place.Line, place.Column);
}
