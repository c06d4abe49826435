namespace GeoSheets.Reports.Documents;

/// <summary>What a reader sees, in no format. Layout has made every choice of content, order and wording.</summary>
internal sealed record Document(Language Language, string Title, Paper Paper, Margins Margins, Node Content);

/// <summary>What stands on every printed page. The last two are the words of "page n of N".</summary>
internal sealed record Margins(string TopLeft, string DraftMark, string TopRight, string BottomLeft, string Page, string Of);
