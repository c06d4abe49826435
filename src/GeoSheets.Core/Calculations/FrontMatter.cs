using GeoSheets.Wording;

namespace GeoSheets.Calculations;

internal enum Paper { A4, Letter }

/// <summary>How much of the working is printed. Inputs, checks and warnings always are.</summary>
internal enum Detail { Standard, Summary, Full }

internal sealed record FrontMatter
{
    public string Title { get; init; } = "";
    public string Project { get; init; } = "";
    public string Client { get; init; } = "";
    public string Job { get; init; } = "";
    public string Revision { get; init; } = "";
    public string Date { get; init; } = "";
    public string Author { get; init; } = "";
    public Picture? Logo { get; init; }
    public Language Language { get; init; } = Language.English;
    public UnitSystem Units { get; init; } = UnitSystem.Si;
    public int Digits { get; init; } = NumberText.DefaultDigits;
    public Paper Paper { get; init; }
    public Detail Detail { get; init; }
    public IReadOnlyList<RevisionNote> Revisions { get; init; } = [];

    /// <summary>The sheets that make this file a pack.</summary>
    public IReadOnlyList<NamedFile> Sheets { get; init; } = [];

    /// <summary>The PDF files that follow the calculation.</summary>
    public IReadOnlyList<NamedFile> Appendices { get; init; } = [];

    /// <summary>The keys that have a value, as text.</summary>
    public IEnumerable<(string Key, string Value)> Entries() => new[]
    {
        ("title", Title), ("project", Project), ("client", Client), ("job", Job), ("revision", Revision), ("date", Date),
        ("author", Author), ("lang", Language.Code),
        ("units", Units.ToString().ToLowerInvariant()), ("digits", $"{Digits}"), ("paper", Paper.ToString().ToLowerInvariant()),
        ("detail", Detail.ToString().ToLowerInvariant()),
        ("sheets", string.Join("; ", Sheets.Select(sheet => sheet.Path))),
        ("appendices", string.Join("; ", Appendices.Select(file => file.Path))),
        ("revisions", string.Join("; ", Revisions.Select(note => $"{note.Revision} {note.Date} {note.Description} {note.Author}".Trim()))),
    }.Where(entry => entry.Item2.Length > 0);
}

internal sealed record RevisionNote(string Revision, string Date, string Description, string Author);

/// <summary>A file by its path from the sheet's folder, and where the front matter names it.</summary>
internal sealed record NamedFile(string Path, Place Place);
