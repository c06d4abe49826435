namespace GeoSheets.Wording;

/// <summary>A value whose text takes the decimal sign of the phrase that holds it.</summary>
internal interface IWrittenAsNumber;

/// <summary>A number that has been written out, but for the decimal sign of a language.</summary>
internal sealed record Figures(string Text);
