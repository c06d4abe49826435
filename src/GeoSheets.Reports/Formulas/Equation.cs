namespace GeoSheets.Reports.Formulas;

/// <summary>The members of a printed line, without any that would only repeat its neighbour.</summary>
internal static class Equation
{
    public static List<Term> Members(Worked worked, bool hasTable = false)
    {
        var members = new List<Term>(3);
        var isData = worked.Formula is Sequence or Call { IsLibrary: false } && worked.Result is Literal { Value: ListDatum or RecordDatum };
        var result = hasTable || (isData && worked.Formula is Call && worked.Result is Literal { Value: RecordDatum { Fields.Count: 0 } })
            ? null
            : worked.Result;
        var (previous, repeatsTable) = ("",
            hasTable && worked.Formula?.SelfAndDescendants().All(IsData) == true);
        var isPlainCall = isData && worked.Formula is Call && !Worked.HasWorkedMembers(worked.Formula);
        Term?[] parts = [repeatsTable ? null : worked.Formula, repeatsTable || isPlainCall ? null : worked.Numbers, result];
        for (var i = 0; i < parts.Length; i++)
        {
            if (parts[i] is not { } member || worked.Texts[i] == previous) continue;

            // A record of literals is said once, in the form that names its fields.
            if (isData && member == result && members is [Call typed] && typed.Children.All(part => part is Literal)) members.Clear();
            members.Add(member);
            previous = worked.Texts[i];
        }

        return members;
    }

    private static bool IsData(Term part) =>
        part is Sequence or Literal or Operation { Op: Op.Matrix } or Call { Value: RecordDatum or null };
}
