namespace GeoSheets.Reports.Html;

/// <summary>The register of all that enters the calculation: inputs, fixed data and files.</summary>
internal sealed class RegisterWriter(Page page)
{
    private const int LongestValue = 300;

    private readonly Calculation calculation = page.Calculation;

    public Markup Write()
    {
        var used = calculation.AllSteps.SelectMany(step => step.Uses).Concat(calculation.InlineValues.SelectMany(value => value.Uses)).ToHashSet();
        var rows = Markup.Join(calculation.Blocks.SelectMany(block => block.Steps).SelectMany(step => Rows(step, used)));
        var files = Markup.Join(calculation.Files.Where(file => file.Role is FileRole.Data or FileRole.Loaded or FileRole.Library)
            .Select(file => Markup.Of($"<tr><td>{file.Path}{Carried(file)}</td><td class=\"hash\">{file.Sha256}</td></tr>")));
        Markup inputs = $"""
            <div class="scroll"><table class="register"><thead><tr><th>{page.Say("Symbol")}</th><th class="num">{page.Say("Value")}</th><th>{page.Say("Unit")}</th><th>{page.Say("Description")}</th><th>{page.Say("Source")}</th></tr></thead><tbody>
            {rows}</tbody></table></div>
            """;
        return Markup.If(!rows.IsEmpty || !files.IsEmpty, $"""
            <section id="inputs"><h2>{page.Say("Input register")}</h2>{Markup.If(!rows.IsEmpty, inputs)}{Markup.If(!files.IsEmpty, $"<table class=\"register\"><thead><tr><th>{page.Say("File")}</th><th>SHA-256</th></tr></thead><tbody>{files}</tbody></table>")}</section>

            """);
    }

    private Markup Carried(UsedFile file)
    {
        if (file.Role != FileRole.Data) return default;
        var columns = Spelling.Shorten(file.ColumnsRead, LongestValue);
        var carried = file.Excerpt is null ? page.Say("The report carries only its hash.")
            : columns.Length == 0 ? page.Say("The report carries only what the sheet read of it.")
            : page.Say($"The report carries only what the sheet read of it: {columns}.");
        var origin = page.Say("This run had only an excerpt from an earlier report, not the file itself.");
        return $"<br>{carried}{Markup.If(file.IsFromExcerpt, $" <mark>{origin}</mark>")}";
    }

    private IEnumerable<Markup> Rows(Step step, HashSet<int> used)
    {
        if (step is { Kind: StepKind.Input or StepKind.Data, Result: { } value })
        {
            Markup[] marks =
            [
                step.Replaced is { } old ? Markup.Of($"<mark>{page.Say($"overridden; the sheet has {page.Text(old)}")}</mark>") : default,
                Markup.If(step.Kind == StepKind.Data, $"<span class=\"tag\">{page.Say("fixed")}</span>"),
                Markup.If(!used.Contains(step.Id) && calculation.Status != Status.Error, $"<span class=\"tag unused\">{page.Say("not used")}</span>"),
            ];
            return [Row(step, step.Name, value, $"{step.Description} {Markup.Join(marks, $" ")}", isInput: true)];
        }

        if (step.Formula is null || IsArithmetic(step.Formula)) return [];
        var terms = (step.Result is Figure ? [] : step.Formula.SelfAndDescendants()).ToList();
        var rows = terms.Where(term => term is Operation { Op: Op.Matrix }).SelectMany(matrix => matrix.Children);
        terms.RemoveAll(new HashSet<Term>(rows, ReferenceEqualityComparer.Instance).Contains);
        var lists = terms.OfType<Call>().SelectMany(call => call.Arguments).Where(argument => argument.Value is Sequence).ToList();
        return terms.SelectMany(term => Fixed(term, lists.Find(argument => ReferenceEquals(argument.Value, term))?.Parameter ?? "")).Select(data => Row(
            step, data.Name.Length > 0 ? data.Name : step.Name, data.Value,
            $"{data.Owner} {page.LinkTo(step.Id)} <span class=\"tag\">{page.Say("fixed")}</span>", isInput: false));
    }

    /// <summary>The literals in lists and in the arguments of library calls.</summary>
    private IEnumerable<(string Name, Datum Value, string Owner)> Fixed(Term term, string parameter) => term switch
    {
        Call call when call.IsLibrary || call is { Value: RecordDatum, Name.Length: > 0 } =>
            call.Arguments.Where(argument => argument.Value is Literal && argument.Parameter != "name")
                .Select(argument => (argument.Parameter, page.Math.ValueOf(call, argument).Known!, Owner(call))),
        Sequence list when list.Items.Select(Typed).OfType<Datum>().ToList() is { Count: > 0 } values => [(parameter, new ListDatum(values, true), "")],
        Operation { Op: Op.Matrix } matrix when TypedElements(matrix) is { Count: > 0 } values =>
            [("", new ListDatum(values, true), "")],
        _ => [],
    };

    /// <summary>The zeros of a matrix, and plain whole numbers such as the 1 of [1, x, y], belong to its formula.</summary>
    private static List<Datum> TypedElements(Operation matrix) =>
    [
        .. matrix.Operands.SelectMany(row => row.Children).OfType<Literal>().Select(element => element.Value).OfType<NumberDatum>()
            .Where(number => number.Si != 0 && (number.Unit.Text.Length > 0 || !double.IsInteger(number.Si))),
    ];

    private static bool IsArithmetic(Term term) => term is Literal or Variable || (term is Operation operation && operation.Operands.All(IsArithmetic));

    private static Datum? Typed(Term item) => item switch
    {
        Literal literal => literal.Value,
        Call { Name: "" } tuple when tuple.Children.All(part => part is Literal) =>
            new RecordDatum("", [.. tuple.Arguments.Select(part => new NamedDatum(part.Parameter, part.Value.Known!))]),
        _ => null,
    };

    private static string Owner(Call call) =>
        call.Arguments.FirstOrDefault(argument => argument.Parameter == "name")?.Value.Known is TextDatum name ? name.Text : call.Name;

    private Markup Row(Step step, string name, Datum value, Markup description, bool isInput)
    {
        var (figure, unit) = value is NumberDatum number ? (number with { Unit = UnitLabel.None }, page.Unit(number.Unit)) : (value, "");
        var symbol = name.Length > 0 ? page.Flow.Of(new Variable(name, null, step.Id)) : default;
        var source = step.Place.File == calculation.FileName ? step.Reference : $"{step.Reference} {step.Place.File}".Trim();
        return $"<tr{Markup.If(isInput, $" data-input=\"{step.Id}\"")}><td>{symbol}</td><td class=\"{(value is NumberDatum ? "num" : "text")}\">{Spelling.Shorten(page.Text(figure), LongestValue)}</td><td>{unit}</td><td>{description}</td><td>{source}</td></tr>\n";
    }
}
