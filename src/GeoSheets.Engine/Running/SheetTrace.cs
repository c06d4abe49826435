using GeoSheets.Engine.Parsing;
using GeoSheets.Engine.Programs;
using GeoSheets.Quantities;
using GeoSheets.Tracing;

namespace GeoSheets.Engine.Running;

/// <summary>Turns the taps of one run into the recorder's steps. This is where the sheet's trace joins the library's.</summary>
internal sealed class SheetTrace
{
    private static readonly AsyncLocal<SheetTrace?> Flowing = new();

    [ThreadStatic]
    private static SheetTrace? current;

    private readonly ParsedSheet sheet;
    private readonly SheetProgram program;
    private readonly InputValues inputs;
    private readonly Provenance provenance;
    private readonly bool[] assigned;
    private readonly int[] branchSteps;
    private LoopTable? shownLoop;

    public SheetTrace(ParsedSheet sheet, SheetProgram program, InputValues inputs, bool isSample, Action<int> onTopLevel)
    {
        (this.sheet, this.program, this.inputs) = (sheet, program, inputs);
        Position = new RunPosition(program.Sites, onTopLevel);
        Recorder = new Recorder(sheet.Front.Language, sheet.Front.Units, () => PlaceOf(Position.Site))
        {
            Door = sheet.Door,
            IsSample = isSample,
            Muted = isSample ? 1 : 0,
            WorksAllCases = sheet.Front.Detail == Detail.Full,
        };
        Recorder.Findings.StatementPlace = () => PlaceOf(Position.TopLevelSite);
        Acceptances = new Acceptances(sheet, program.Sites, Recorder);
        Slots = new Slots(program.SlotCount);
        provenance = new Provenance(program.Variables.Count);
        assigned = new bool[program.Variables.Count];
        branchSteps = new int[program.Sites.Count];
        InlineValues = [.. sheet.InlineCode.Select(code => new InlineValue(code, null, []))];
    }

    /// <summary>The trace of this thread.</summary>
    public static SheetTrace? Current { get => current; set => Flowing.Value = current = value; }

    /// <summary>The trace of the run, on a thread that the sheet started too.</summary>
    public static SheetTrace? Ambient => Flowing.Value;

    public IReadOnlyList<Site> Sites => program.Sites;
    public Recorder Recorder { get; }
    public RunPosition Position { get; }
    public Slots Slots { get; }
    public Acceptances Acceptances { get; }
    public AwaitPump Pump { get; } = new();
    public LeftSides Sides { get; } = new();
    public InlineValue[] InlineValues { get; }

    /// <summary>The table of the loop that is being shown, for as long as it takes rows.</summary>
    public LoopTable? Table { get; private set; }

    /// <summary>The latest exception, and the site at which it was thrown.</summary>
    public (Exception Error, int Site)? LastThrow { get; set; }

    public Place PlaceOf(int site) => site < 0 ? sheet.Start : sheet.PlaceOf(Sites[site].Span);

    public Datum InputValue(int hole) => inputs.Values[hole];

    public bool IsAssigned(int variable) => assigned[variable];

    public void MarkAssigned(int variable) => assigned[variable] = true;

    public Step? LastStepOf(int variable) => provenance.StepOf(variable) is > 0 and var id ? Recorder[id] : null;

    public TemplateFiller NewFiller() => new(Slots, provenance, Recorder);

    public void RequireAssigned(int site)
    {
        if (assigned[Sites[site].Variable]) return;
        Position.At(site);
        throw new CalculationException(Codes.ReadTooEarly, $"'{Sites[site].Name}' is read before it has a value.",
            "Assign it first, in every branch that leads here.");
    }

    /// <summary>A sheet may recover from an error, but not in silence, and not at the cost of a check.</summary>
    public void Caught(int site, bool skipsChecks)
    {
        if (LastThrow is not var (error, origin)) return;
        Pump.Handled(RunErrors.Innermost(error));
        var refusal = RunErrors.Explain(RunErrors.Innermost(error));
        if (skipsChecks)
        {
            Position.At(origin < 0 ? site : origin);
            throw new CalculationException(refusal.Code, refusal.Problem,
                "A catch cannot pass over a Check or a Require. Move them out of the try, or make a failing Check in the catch.");
        }

        Position.At(site);
        Recorder.Warn(Codes.Doubtful, $"The sheet went on after an error: {refusal.Problem}",
            "Test for this case with an if, so that the report shows the condition.");
    }

    public void OpenLoop(int site)
    {
        lock (Recorder.Gate)
        {
            Recorder.Open(new Working(WorkingKind.Loop, "", []));
            Table = shownLoop = new LoopTable(site, this);
        }
    }

    /// <summary>Records the loop that is being shown, if there is one, with the passes that it has made.</summary>
    public void CloseLoop()
    {
        lock (Recorder.Gate)
        {
            if (shownLoop is not { } table) return;
            Table = shownLoop = null;
            Recorder.Close(
                working => working with { Passes = table.ToList(), Count = Position.OuterPasses, WorkedPass = table.WorkedPass });
            if (!Recorder.IsFull) RecordAction(table.Loop);
        }
    }

    public void NextPass()
    {
        var loop = Position.NextPass();
        if (Table is { } table && table.Loop == loop && !table.StartPass()) Table = null;
    }

    /// <summary>Records a line of a loop's body, if it is a formula that gives its result. No other step depends on it.</summary>
    public bool RecordInPass(Site site, Datum result)
    {
        var filler = NewFiller();
        var formula = filler.Fill(site.Template!);
        filler.Release();
        if (formula is Code || DividesByZero(formula) || (result is NumberDatum number && !Explains(formula, number))) return false;

        var step = new Step(StepKind.Pass, site.Name, formula,
            result)
        { Place = sheet.PlaceOf(site.Span), Decisions = filler.Decisions };
        Recorder.Add(step, takesWorkings: false);
        return true;
    }

    /// <summary>A step that nobody records still gives its variable a value.</summary>
    public T Unrecorded<T>(int index, T value)
    {
        if (Recorder.IsSample && Sites[index].Variable is >= 0 and var variable) assigned[variable] = true;
        return Tap.Finite(value);
    }

    public T Record<T>(int index, T value)
    {
        var site = Sites[index];
        var result = site.Kind == StepKind.Input ? AsInput(site, value) : ResultOf(site, value);
        if (Snapshot.FirstNotFinite(result) is { } wrong)
        {
            if (!site.Has(SiteTraits.TopLevel)) Position.At(index);
            throw CalculationException.NotFinite(wrong);
        }

        var step = Build(site, result);
        if (site.Kind == StepKind.Input) step = step with { Formula = new Literal(result), Replaced = inputs.Replaced.GetValueOrDefault(site.Index) };

        // The source is that of the sheet's own value.
        if (step.Replaced is { } own && !IsSame(own, result)) step = step with { Reference = "" };
        step = Add(index, step);
        return value is Quantity quantity && site.Kind != StepKind.Outcome
            ? (T)(object)quantity.WithOrigin(new Variable(step.Name, step.Result, step.Id))
            : value;
    }

    public void RecordAction(int index)
    {
        var site = Sites[index];
        if (site.Kind != StepKind.Action || site.Template is not null || Recorder.HasPendingWorkings) Add(index, Build(site, null));
        else if (Recorder.HasWaitingSteps) HandOver(site, null, []);
    }

    public void RecordInline<T>(int index, T value)
    {
        if (Recorder.IsSample) return;
        var result = Slots.OfValue(value, ResultOf(Sites[index], value));
        Snapshot.RequireFinite(result);
        var step = Build(Sites[index], result);
        var uses = step.Uses.Where(id => id > 0).Distinct().ToList();
        InlineValues[Sites[index].Index] = InlineValues[Sites[index].Index] with { Value = step.Result, Uses = uses };
    }

    public Quantity WithFormula(int index, Quantity value)
    {
        var formula = NewFiller().Fill(Sites[index].Template!);

        // A template's number serves every call of its function, so each gets a copy by which to be known.
        if (formula is Literal number) Recorder.NoteTyped((Literal)(formula = number with { }));
        return formula is Literal or Variable or Operation or NamedConstant ? value.WithOrigin(formula) : value;
    }

    public void Announce<T>(int index, T value)
    {
        var site = Sites[index];
        if (Recorder.IsSample && site.Kind != StepKind.Check) return;
        var step = Build(site, site.Kind != StepKind.Shown ? null : value is IShowable showable ? showable.InFull() : ResultOf(site, value));
        if (step.Result is not null) Snapshot.RequireFinite(step.Result);
        if (step.Result is Figure) step = step with { Formula = null, Decisions = [] };
        if (step.Formula?.Holds is { } holds && value is bool actual && holds != actual) step = step with { Formula = new Code(TextOf(site), null) };
        if (!Recorder.IsListening && Position.TopLevelSite >= 0)
        {
            var uses = new List<int>(step.Uses);
            foreach (var variable in Sites[Position.TopLevelSite].Reads) provenance.AddDependencies(variable, uses);
            step = step with { Uses = uses };
        }

        Recorder.Announced = step;
    }

    /// <summary>Gives the elements of tuples the names they have in the code.</summary>
    public static Datum WithTupleNames(Datum datum, IReadOnlyList<string> names) => datum switch
    {
        _ when names.Count == 0 => datum,
        RecordDatum { TypeName: "" } tuple when tuple.Fields.Count == names.Count =>
            tuple with { Fields = [.. tuple.Fields.Select((field, i) => field with { Name = names[i] })] },
        ListDatum list => list with { Items = [.. list.Items.Select(item => WithTupleNames(item, names))] },
        _ => datum,
    };

    private static bool IsSame(Datum a, Datum b) => (a, b) is (NumberDatum x, NumberDatum y) ? x.Si == y.Si : a == b;

    private static Datum ResultOf<T>(Site site, T value) =>
        value is Quantity quantity ? NumberDatum.Of(quantity) : WithTupleNames(Snapshot.Whole(value), site.Names);

    private Datum AsInput<T>(Site site, T value) => value is float or decimal ? ResultOf(site, value) : inputs.Values[site.Index];

    private Step Build(Site site, Datum? result)
    {
        var filler = NewFiller();
        var formula = site.Template is null ? null : filler.Fill(site.Template);
        filler.Release();
        foreach (var variable in site.Reads) provenance.AddDependencies(variable, filler.Uses);
        if (site.Guard >= 0) filler.Uses.Add(branchSteps[site.Guard]);
        if (Recorder is { HasWaitingSteps: true, IsListening: true }) HandOver(site, formula, filler.Uses);

        // Min(1, a / 0) is finite, but no checker could work it out.
        if (formula is not null && DividesByZero(formula)) throw CalculationException.NotFinite(double.PositiveInfinity);
        if (formula is Literal or Variable && result is not null) result = Slots.AsTyped(result, formula.Known);
        if (formula is Operation { Op: Op.Matrix } written && result is MatrixDatum matrix)
        {
            result = matrix.AsTyped(written.Operands.SelectMany(row => row.Children).Select(element => element.Known));
        }

        if (formula is Operation && result is NumberDatum number && !Explains(formula, number)) formula = new Code(ValueTextOf(site), result);
        return new Step(site.Kind, site.Name, formula, result)
        {
            Place = sheet.PlaceOf(site.Span),
            Description = site.Description,
            Reference = site.Reference,
            Uses = filler.Uses,
            Decisions = filler.Decisions,
            Outline = site.Outline.Count == 0 ? [] : [.. site.Outline.Select(Link)],
        };
    }

    private void HandOver(Site site, Term? formula, List<int> uses)
    {
        var hidden = new List<int>();
        foreach (var variable in site.Reads) provenance.AddDependencies(variable, hidden);
        Recorder.HandOver(HandedValues.Of(formula, uses, hidden, Need.Arguments),
            HandedValues.Of(formula, uses, hidden, Need.Objects));
    }

    /// <summary>What is printed must be what was computed. A formula that does not give the result is shown as its code instead.</summary>
    private static bool Explains(Term formula, NumberDatum result)
    {
        var (value, error) = Evaluator.Evaluate(formula);
        return double.IsNaN(value) || Math.Abs(value - result.Si) <= 1e-6 * Math.Abs(result.Si) + 100 * error;
    }

    private static bool DividesByZero(Term term) => term is Operation or Comparison
        && ((term is Operation { Op: Op.Divide, Operands: [_, var divisor] } && Evaluator.Evaluate(divisor).Value == 0)
            || term.Children.Any(DividesByZero));

    private OutlineLine Link(OutlineLine line) =>
        line with { Target = Link(line.Target), Formula = Link(line.Formula), Meaning = Link(line.Meaning) };

    private Term? Link(Term? template) => template is null ? null : NewFiller().Fill(template);

    private string TextOf(Site site) => sheet.Units[site.Span.Unit].TextOf(site.Span);

    /// <summary>A step prints its own name, so "var x =" is left out.</summary>
    private string ValueTextOf(Site site)
    {
        var text = TextOf(site).TrimEnd(';');
        return site.Name.Length > 0 && text.Split('=', 2, StringSplitOptions.TrimEntries) is [var target, var value]
            && target.EndsWith(site.Name, StringComparison.Ordinal)
            ? value
            : text;
    }

    private Step Add(int index, Step step)
    {
        var site = Sites[index];
        step = Recorder.Add(step);
        if (site.Kind == StepKind.Branch)
        {
            branchSteps[index] = step.Id;
            foreach (var variable in site.Writes) provenance.Guard(variable, step.Id);
            return step;
        }

        foreach (var variable in site.Writes) provenance.Define(variable, step.Id);
        if (site.Variable >= 0)
        {
            provenance.Define(site.Variable, step.Id);
            assigned[site.Variable] = true;
        }

        return step;
    }
}
