using System.Text;
using System.Text.Json;
using GeoSheets.Reports.Archive;

namespace GeoSheets.Reports.Reviews;

/// <summary>
/// What a report prints that does not come from its sheet: the checker's comments, and what changed since an earlier
/// report. It is carried in the archive, so that the report can be audited and made again without either file.
/// </summary>
internal sealed record Review
{
    public static readonly Review None = new();

    public CommentFile? Comments { get; init; }

    /// <summary>The section that lists the changes.</summary>
    public Node? Changes { get; init; }

    public ChangeMarks Marks { get; init; } = ChangeMarks.None;

    /// <exception cref="InvalidDataException">What the report carries is damaged.</exception>
    public static Review Of(ReportArchive archive)
    {
        if (archive.Review is not { } stored) return None;
        try
        {
            var hasChanges = stored.TryGetProperty("changes", out var changes);
            return new Review
            {
                Comments = stored.TryGetProperty("comments", out var comments)
                    ? CommentFile.Read(ReportArchive.Text(comments, "name"),
                        Encoding.UTF8.GetBytes(ReportArchive.Text(comments, "text")))
                    : null,
                Changes = hasChanges ? StoredNodes.Read(changes.GetProperty("list")) : null,
                Marks = hasChanges ? ChangeMarks.Read(changes) : ChangeMarks.None,
            };
        }
        catch (Exception error) when (error is KeyNotFoundException or InvalidOperationException or FormatException)
        {
            throw new InvalidDataException("is damaged: its comments or its list of changes cannot be read");
        }
    }

    /// <summary>As a field of the archive, or not at all.</summary>
    public void Write(Utf8JsonWriter json)
    {
        if (Comments is null && Changes is null) return;
        json.WriteStartObject("review");
        if (Comments is not null)
        {
            json.WriteStartObject("comments");
            json.WriteString("name", Comments.Name);
            json.WriteString("text", Comments.Source);
            json.WriteEndObject();
        }

        if (Changes is not null)
        {
            json.WriteStartObject("changes");
            Marks.Write(json);
            json.WritePropertyName("list");
            StoredNodes.Write(json, Changes);
            json.WriteEndObject();
        }

        json.WriteEndObject();
    }
}
