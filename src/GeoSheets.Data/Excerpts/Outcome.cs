namespace GeoSheets.Data.Excerpts;

/// <summary>What a reader said while it worked, and why it refused if it did.</summary>
internal sealed record Outcome(List<Remark>? Remarks = null, Refusal? Refusal = null)
{
    /// <summary>The remarks reach the report as they are made. The refusal waits for <see cref="Require"/>.</summary>
    public static (Outcome Outcome, T? Result) Of<T>(Func<T> read)
        where T : class
    {
        var (remarks, result, refusal) = (new List<Remark>(), default(T), default(Refusal));
        try
        {
            result = DataNotes.Overhear(remarks, read);
        }
        catch (CalculationException error)
        {
            refusal = Refusal.Of(error);
        }

        return (new Outcome(remarks.Count > 0 ? remarks : null, refusal), result);
    }

    public void Require()
    {
        if (Refusal is not null) throw Refusal.ToException();
    }

    public void Repeat()
    {
        Remarks?.ForEach(DataNotes.Repeat);
        Require();
    }
}

internal sealed record Refusal(string Code, string Message, string Hint)
{
    /// <summary>The error as it was raised, with any hint that an excerpt must not carry.</summary>
    private CalculationException? raised;

    public static Refusal Of(CalculationException error) =>
        new(error.Code, error.Problem.Spoken(), Codes.HintListsData(error.Code) ? "" : error.Advice.Spoken()) { raised = error };

    public CalculationException ToException() => raised is null
        ? new CalculationException(Code, Phrase.Verbatim(Message), Hint.Length > 0 ? Phrase.Verbatim(Hint) : default)
        : new CalculationException(Code, raised.Problem, raised.Advice);
}
