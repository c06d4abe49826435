namespace GeoSheets.Wording;

/// <summary>A value whose text takes the decimal sign of the phrase that holds it.</summary>
internal interface IWrittenAsNumber;
