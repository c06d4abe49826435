using GeoSheets.Engine.Compilation.Instrumentation;

namespace GeoSheets.Engine.Compilation.Guards;

/// <summary>
/// The traps of C# that only a run can decide. Each guard here inserts a call to its part of <see cref="Running.Tap"/>,
/// which hands the value on, or stops the sheet where the wrong number does arise.
/// </summary>
internal static class SheetGuards
{
    public static void Add(Plan plan)
    {
        new AngleGuards(plan).Add();
        new RoundingGuards(plan).Add();
        new PercentGuards(plan).Add();
        new LookUpGuards(plan).Add();
        new ZipGuards(plan).Add();
        new KeyGuards(plan).Add();
        new SetGuards(plan).Add();
        new ClosureGuards(plan).Add();
        new UnassignedGuards(plan).Add();
        new ComparisonGuards(plan).Add();
        new CheckGuards(plan).Add();
    }
}
