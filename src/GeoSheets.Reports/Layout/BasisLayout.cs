namespace GeoSheets.Reports.Layout;

/// <summary>What the calculation rests on: its methods, its assumptions, what it leaves out, and its sources.</summary>
internal sealed class BasisLayout(Page page)
{
    private readonly DesignBasis basis = page.Calculation.Basis;

    public static Node? Citations(Page page, MethodNote method)
    {
        var works = Works(page.Calculation.Basis);
        var numbers = method.Citations.Select(work => works.IndexOf(work) + 1);
        return Node.All(numbers.Select(number => Role.Link.Of($"[{number}]").To($"r{number}")), " ");
    }

    public Node? Basis()
    {
        var methods = basis.Methods.Where(method => method.Citations.Count + method.Assumptions.Count > 0)
            .Select(method => Node.All(method.Title + " ", Citations(page, method)));
        var assumptions = basis.Assumptions.Concat(basis.Methods.SelectMany(method => method.Assumptions)).Distinct();
        var parts = Node.All(
            Part("Codes and methods", "methods", methods),
            Part("Assumptions", "assumptions", assumptions.Select(text => (Node)text)),
            Part("Not checked", "not-checked", basis.NotChecked.Select(text => (Node)text)));
        return parts is null ? null : Role.Section.Of(page.Heading(2, "Design basis"), Role.Entries.Of(parts)).As("basis");
    }

    public Node? Bibliography()
    {
        var items = Works(basis).Select((work, i) => Role.Item.Of(work).At($"r{i + 1}")).ToList();
        return items.Count == 0 ? null : Role.Section.Of(page.Heading(2, "Sources"), Role.Numbering.Of(items)).As("bibliography");
    }

    private static List<string> Works(DesignBasis basis) => [.. basis.Methods.SelectMany(method => method.Citations).Distinct()];

    private Node? Part(Phrase title, string id, IEnumerable<Node?> items) => Node.All(items.Select(item => Role.Item.Of(item))) is { } list
        ? Node.All(Role.EntryName.Of(page.Say(title)).At(id), Role.EntryValue.Of(Role.Bullets.Of(list)))
        : null;
}
