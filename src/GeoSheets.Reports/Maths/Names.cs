namespace GeoSheets.Reports.Maths;

/// <summary>
/// A name of C# in parts: what is meant, and whose it is. wall.Layers[1].Thickness is the thickness of "wall, layers, 1",
/// and EmbeddedWall.Design is the design of the type "EmbeddedWall".
/// </summary>
internal sealed record Names(string Member, string Type, IReadOnlyList<string> Owners)
{
    public static bool IsCompound(string name) => name.AsSpan().ContainsAny('.', '[', '<');

    /// <summary>False for a name with other code before its last dot, which words cannot say.</summary>
    public static bool IsPath(string name) => !name.AsSpan().ContainsAny('(', '{');

    public static Names Of(string name)
    {
        // The type arguments of Cast<double> say nothing to a reader.
        var path = name.IndexOf('<', StringComparison.Ordinal) is > 0 and var open && name.EndsWith('>') ? name[..open] : name;
        var parts = Split(path);
        var member = parts.FindLastIndex(part => !part.IsIndex);
        var isOfType = parts is [{ IsIndex: false, Text: [>= 'A' and <= 'Z', ..] first }, { IsIndex: false }, ..]
            && first.Length > 2;
        var owners = parts.Where((_, i) => i != member && (i > 0 || !isOfType)).Select(part => part.Text);
        return new Names(member < 0 ? path : parts[member].Text, isOfType ? parts[0].Text : "", [.. owners]);
    }

    /// <summary>A quoted index, as in table["qc"], is a name like any other.</summary>
    private static List<(string Text, bool IsIndex)> Split(string path)
    {
        var (parts, start, depth) = (new List<(string, bool)>(), 0, 0);
        for (var at = 0; at <= path.Length; at++)
        {
            var sign = at < path.Length ? path[at] : '.';
            var isEnd = sign == ']' ? --depth == 0 : sign == '[' ? depth++ == 0 : sign == '.' && (depth == 0 || at == path.Length);
            if (!isEnd) continue;
            var text = path[start..at].Trim('?', '!', '@', ' ');
            if (text.Length > 0) parts.Add(text is ['"', .. var quoted, '"'] ? (quoted, false) : (text, sign == ']'));
            start = at + 1;
        }

        return parts;
    }
}
