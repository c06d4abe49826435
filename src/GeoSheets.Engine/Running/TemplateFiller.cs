using GeoSheets.Tracing;

namespace GeoSheets.Engine.Running;

/// <summary>Puts the values of one evaluation into a site's template, and keeps only the branches that were taken.</summary>
internal sealed class TemplateFiller(Slots slots, Provenance provenance, Recorder recorder)
{
    /// <summary>Calls that only templates have: the code of an All or an Any, and its condition. No function can have these names.</summary>
    public const string ForAll = "for all", ForAny = "for any";

    private readonly List<int> touched = [];

    public List<Decision> Decisions { get; } = [];

    /// <summary>Steps that the formula depends on without showing them.</summary>
    public List<int> Uses { get; } = [];

    public Term Fill(Term template) => template switch
    {
        Variable variable => Fill(variable),
        Operation operation => new Operation(operation.Op, Fill(operation.Operands)),
        Comparison c => new Comparison(c.Op, Fill(c.Left), Fill(c.Right), Value(c.LeftValue), Value(c.RightValue), Value(c.Value)),
        Call { Name: ForAll or ForAny } quantifier => FillQuantifier(quantifier),
        Call call => Fill(call),
        Sequence sequence => new Sequence(Fill(sequence.Items)),
        Choice choice => Fill(choice),
        Binder binder => binder with { Body = Fill(binder.Body), Bounds = Fill(binder.Bounds), Items = Items(binder), Value = Value(binder.Value) },
        Code code => code with { Value = Value(code.Value), Meaning = code.Meaning is { } meaning ? Fill(meaning) : null },
        _ => template,
    };

    /// <summary>Empties the slots, so that a part which does not run next time shows no stale value.</summary>
    public void Release()
    {
        foreach (var slot in touched) slots.Clear(slot);
    }

    private Term[] Fill(IReadOnlyList<Term> templates)
    {
        var terms = new Term[templates.Count];
        for (var i = 0; i < terms.Length; i++) terms[i] = Fill(templates[i]);
        return terms;
    }

    private Variable Fill(Variable template)
    {
        var value = Value(template.Value);
        var step = provenance.StepOf(template.Origin);
        if (value is null && template.Value is not null) return new Variable(template.Name, null, 0);

        provenance.AddDependencies(template.Origin, Uses);
        var isPath = template.Name.AsSpan().ContainsAny('.', '[');
        var carried = template.Value is Hole hole ? slots.OriginOf(hole.Slot) : 0;
        var origin = !isPath && Gave(step, value) ? step : carried > 0 && Gave(carried, value) ? carried : isPath ? step : 0;
        return new Variable(template.Name, value is not null && origin > 0 ? Slots.AsTyped(value, recorder[origin].Result) : value, origin);
    }

    /// <summary>A link must never lead to a step that shows another number, as it would for a variable changed since.</summary>
    private bool Gave(int step, Datum? value) =>
        step > 0 && (value is not NumberDatum number || (recorder[step].Result is NumberDatum result && result.Si == number.Si));

    private Call Fill(Call template)
    {
        var carried = template.Value is Hole hole ? slots.OriginOf(hole.Slot) : 0;
        provenance.AddDependencies(template.Origin, Uses);
        var value = Value(template.Value);

        // A part that gives its name to a member of a tuple has no tap, but the whole has its value.
        var fields = template.Name.Length == 0 && value is RecordDatum whole && whole.Fields.Count == template.Arguments.Count ? whole.Fields : null;
        Term Part(Term part, int i) => Fill(fields is not null && part is Variable { Value: null } name ? name with { Value = fields[i].Value } : part);
        return template with
        {
            Arguments = [.. template.Arguments.Select((argument, i) => argument with { Value = Part(argument.Value, i) })],
            Value = value,
            Origin = carried > 0 ? carried : provenance.StepOf(template.Origin),
        };
    }

    /// <summary>The item that made All false, or Any true, is shown as a condition before the step.</summary>
    private Term FillQuantifier(Call quantifier)
    {
        var (whole, decidedBy) = (Fill(quantifier.Arguments[0].Value), quantifier.Name == ForAny);
        var last = new TemplateFiller(slots, provenance, recorder);
        var condition = last.Fill(quantifier.Arguments[1].Value);
        touched.AddRange(last.touched);
        if (whole.Holds == decidedBy && condition.Holds == decidedBy) Decisions.AddRange([.. last.Decisions, new Decision(condition, decidedBy)]);
        return whole;
    }

    private Term Fill(Choice choice)
    {
        var condition = Fill(choice.Condition);

        // Only the arm of a switch that matched says so.
        if (condition is Call { Name: Call.Matches, Value: null } && choice.Condition.Known is Hole) return Fill(choice.WhenFalse);
        if (condition.Holds is not { } holds) return new Choice(condition, Fill(choice.WhenTrue), Fill(choice.WhenFalse));
        Decisions.Add(new Decision(condition, holds));
        return Fill(holds ? choice.WhenTrue : choice.WhenFalse);
    }

    private ListDatum? Items(Binder binder) => binder.Items?.Items is [Hole hole] ? Value(hole) as ListDatum : null;

    private Datum? Value(Datum? datum)
    {
        if (datum is not Hole hole) return datum;
        touched.Add(hole.Slot);
        return slots[hole.Slot];
    }
}
