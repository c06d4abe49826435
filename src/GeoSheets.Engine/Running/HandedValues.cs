using GeoSheets.Tracing;

namespace GeoSheets.Engine.Running;

/// <summary>Tells, of the steps that a statement uses, which it handed to the calls that it made.</summary>
internal static class HandedValues
{
    /// <param name="formula">The statement's formula.</param>
    /// <param name="uses">All the steps that it uses.</param>
    /// <param name="hidden">Those that it reads outside its formula, as it does the receiver of a call.</param>
    /// <param name="need">Whether a number that is itself an argument counts.</param>
    public static List<int> Of(Term? formula, List<int> uses, List<int> hidden, Need need)
    {
        var (handed, beside) = (new List<int>(hidden), new HashSet<int>());
        var leastDepth = need == Need.Arguments ? 1 : 2;
        if (formula is not null) Sort(formula, 0);
        return [.. handed.Union(uses.Where(id => !beside.Contains(id)))];

        void Sort(Term term, int depth)
        {
            if (term is Variable variable)
            {
                if (variable.Value is NumberDatum && depth < leastDepth) beside.Add(variable.Origin);
                else handed.Add(variable.Origin);
            }

            var deeper = term switch { Call or Sequence => depth + 1, Binder => leastDepth, _ => depth };
            foreach (var child in term.Children) Sort(child, deeper);
        }
    }
}
