using System.Collections.Immutable;

namespace GeoSheets.Geotechnics;

/// <summary>A code's combinations, by structure and situation. What it has no entry for, it does not cover.</summary>
internal sealed class CodeTable(ImmutableDictionary<(Structure, Situation), ImmutableArray<Combination>> entries)
{
    private static readonly Combination Unfactored = new("SLS", new("–", 1, 1, 1), new("–", 1, 1, 1), new("–"));

    /// <summary>The structures whose limit states are those of the ground's strength.</summary>
    public static ImmutableArray<Structure> InGround { get; } =
        [Structure.EmbeddedWall, Structure.RetainingWall, Structure.Footing, Structure.Slope];

    /// <summary>What every code shares: no factors for serviceability.</summary>
    public static CodeTable Start { get; } = new CodeTable([]).With(InGround, Situation.Serviceability, Unfactored);

    private ImmutableDictionary<(Structure, Situation), ImmutableArray<Combination>> Entries => entries;

    public ImmutableArray<Combination> this[Structure structure, Situation situation] => entries[(structure, situation)];

    /// <summary>One list for every structure in the ground, with or without an earthquake.</summary>
    public static CodeTable Uniform(ImmutableArray<Combination> combinations) =>
        Start.With(InGround, Situation.Persistent, combinations).With(InGround, Situation.Seismic, combinations);

    public bool Has(Structure structure, Situation situation) => entries.ContainsKey((structure, situation));

    public CodeTable With(Structure structure, Situation situation, params ImmutableArray<Combination> combinations) =>
        combinations.IsEmpty || combinations.Contains(null!)
            ? throw new CalculationException("A design code needs at least one combination.")
            : new(entries.SetItem((structure, situation), combinations));

    public CodeTable With(IEnumerable<Structure> structures, Situation situation, params ImmutableArray<Combination> combinations) =>
        structures.Aggregate(this, (table, structure) => table.With(structure, situation, combinations));

    public CodeTable Plus(CodeTable other) => new(entries.SetItems(other.Entries));
}
