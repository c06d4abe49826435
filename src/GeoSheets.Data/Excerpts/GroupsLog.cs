using System.Collections.Concurrent;

namespace GeoSheets.Data.Excerpts;

/// <summary>Notes which groups of an AGS4 file a sheet asks for.</summary>
internal sealed class GroupsLog(IGroups groups) : IGroups
{
    private readonly ConcurrentDictionary<string, TableLog?> sought = [];
    private IReadOnlyList<string>? names;

    public int Count => groups.Count;

    public IReadOnlyList<string> Names => names ??= groups.Names;

    public IReadOnlyList<string>? NamesForHint => groups.NamesForHint;

    public IEnumerable<TableLog> Tables => Sought.Select(group => group.Value).OfType<TableLog>();

    private IEnumerable<KeyValuePair<string, TableLog?>> Sought =>
        sought.ToArray().OrderBy(group => group.Key, StringComparer.Ordinal);

    public Table? Find(string name) =>
        sought.GetOrAdd(name.ToUpperInvariant(), key => groups.Find(key) is { } table ? new TableLog(table) : null)?.Watched();

    public GroupsExcerpt ToExcerpt() =>
        new(Count, Sought.ToDictionary(group => group.Key, group => group.Value?.ToExcerpt()), names);
}
