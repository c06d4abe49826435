using GeoSheets.Engine.Parsing;
using GeoSheets.Engine.Programs;
using GeoSheets.Units;

namespace GeoSheets.Engine.Running;

/// <summary>Finds the operator at which units clashed, by replaying the dimensions of the operands that were captured.</summary>
internal sealed class MismatchLocator(Slots slots)
{
    private static readonly Code Unknown = new("", null);

    private Term? culprit;

    /// <summary>True after a sum or a comparison whose dimensions are not known, and which may be the one that clashed.</summary>
    private bool isInDoubt;

    public static bool CanClash(Term term) => term is Operation { Op: Op.Add or Op.Subtract } or Comparison;

    public CodeSpan? Find(Site site)
    {
        if (site.Template is null) return null;
        DimensionOf(site.Template);
        var index = site.Template.SelfAndDescendants().Where(CanClash).ToList().FindIndex(term => ReferenceEquals(term, culprit));
        return index >= 0 && index < site.Operators.Count ? site.Operators[index] : null;
    }

    private Dimension? DimensionOf(Term term)
    {
        var parts = term.Children.Select(DimensionOf).ToArray();
        var compared = term.Children.Zip(parts).Where(side => side.Second is not null && Number(side.First) is not { Si: 0, Unit.Text: "" })
            .Select(side => side.Second).Distinct().ToList();

        // Functions refuse units too. The search must end at them, because a variable's slot is full even in a later sum that never ran.
        var clashes = term switch
        {
            Operation { Op: Op.Add or Op.Subtract } => parts is [{ } left, { } right] && left != right,
            Comparison or Operation { Op: Op.Min or Op.Max or Op.Atan2 } => compared.Count > 1,
            Operation { Op: Op.Power or Op.Exp or Op.Ln or Op.Log10 or Op.Asin or Op.Acos or Op.Atan } => parts[^1] is { IsNone: false },
            _ => false,
        };
        if (clashes) culprit ??= isInDoubt ? Unknown : term;
        isInDoubt |= (CanClash(term) || term is Operation { Op: Op.Min or Op.Max or Op.Atan2 }) && Array.Exists(parts, part => part is null);
        return (term, parts) switch
        {
            _ when culprit is not null => null,
            (Operation { Op: Op.Multiply }, [{ } a, { } b]) => a * b,
            (Operation { Op: Op.Divide }, [{ } a, { } b]) => a / b,
            (Operation { Op: Op.Power } power, [{ } a, _]) =>
                a.IsNone ? a : Number(power.Operands[1]) is { } exponent && a.TryPow(exponent.Si, out var raised) ? raised : null,
            (Operation { Op: Op.Sqrt }, [{ } a]) => a.TryPow(0.5, out var root) ? root : null,
            (Operation { Op: Op.Cbrt }, [{ } a]) => a.TryPow(1.0 / 3, out var root) ? root : null,
            (Operation { Op: Op.Min or Op.Max }, _) => Array.Exists(parts, part => part is null) ? null : compared.FirstOrDefault(Dimension.None),
            (Operation { Op: Op.Add or Op.Subtract or Op.Negate or Op.Abs or Op.Round or Op.Floor or Op.Ceiling }, [var a, ..]) => a,
            (Operation { Op: Op.Sin or Op.Cos or Op.Tan or Op.Cot or Op.Exp or Op.Ln or Op.Log10 }, _) or (NamedConstant, _) => Dimension.None,
            _ => Number(term)?.Unit.Dimension,
        };
    }

    private NumberDatum? Number(Term term) => (term.Known is Hole hole ? slots[hole.Slot] : term.Known) as NumberDatum;
}
