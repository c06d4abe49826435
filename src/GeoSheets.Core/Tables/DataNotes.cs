using GeoSheets.Tracing;

namespace GeoSheets.Tables;

/// <summary>A note or a warning, in the words of the report.</summary>
internal sealed record Remark(string Text, bool IsWarning = false, string? Hint = null);

/// <summary>What the running sheet's report says about its data.</summary>
internal static class DataNotes
{
    [ThreadStatic]
    private static List<Remark>? heard;

    public static void Warn(Phrase message, Phrase hint = default)
    {
        heard?.Add(new Remark(message.Spoken(), IsWarning: true, hint.Spoken()));
        Recorder.Ambient?.Warn(Codes.DoubtfulData, message, hint);
    }

    /// <summary>Says, among the report's assumptions, how a file was read.</summary>
    public static void Note(Phrase note)
    {
        heard?.Add(new Remark(note.Spoken()));
        Method.Assume(note);
    }

    public static void Cite(Phrase origin) => Recorder.Current?.Cite(origin);

    public static void Repeat(Remark remark)
    {
        if (remark.IsWarning) Warn(Phrase.Verbatim(remark.Text), Phrase.Verbatim(remark.Hint ?? ""));
        else Note(Phrase.Verbatim(remark.Text));
    }

    /// <summary>Adds to a list what a reader says while it works, so that an excerpt of the file can say it again.</summary>
    public static T Overhear<T>(List<Remark> remarks, Func<T> read)
    {
        var outer = heard;
        heard = remarks;
        try
        {
            return read();
        }
        finally
        {
            heard = outer;
        }
    }
}
