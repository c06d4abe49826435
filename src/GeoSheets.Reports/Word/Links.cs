using System.Text;
using System.Xml.Linq;
using static GeoSheets.Reports.Word.Xml;

namespace GeoSheets.Reports.Word;

/// <summary>A bookmark for every id, and the links to those and to addresses.</summary>
internal sealed class Links
{
    /// <summary>Word's limits.</summary>
    private const int LongestName = 40, LongestAddress = 2000;

    private readonly Package package;
    private readonly Dictionary<string, string> names = [];
    private readonly HashSet<string> placed = [];
    private readonly List<string> waiting = [];
    private int lastId;

    public Links(Node content, Stationery stationery)
    {
        (package, lastId) = (stationery.Package, stationery.LastId);
        foreach (var id in content.SelfAndDescendants().Select(node => node.Traits.Id).Where(id => id.Length > 0))
        {
            // Word ignores the case of a name, and hides one that begins with an underscore.
            var isPlain = id.Length < LongestName && id.All(letter => char.IsAsciiLetterLower(letter) || char.IsAsciiDigit(letter));
            names.TryAdd(id, isPlain ? "_" + id : $"_id_{names.Count}");
        }
    }

    public bool HasWaiting => waiting.Count > 0;

    public string? NameOf(string id) => names.GetValueOrDefault(id);

    /// <summary>Its bookmark will open the next paragraph.</summary>
    public void Mark(Node node)
    {
        if (node.Traits.Id is { Length: > 0 } id && placed.Add(id)) waiting.Add(names[id]);
    }

    public void MarkAll(Node node)
    {
        foreach (var part in node.SelfAndDescendants()) Mark(part);
    }

    public List<XElement> TakeBookmarks()
    {
        var marks = new List<XElement>();
        foreach (var name in waiting)
        {
            marks.Add(W("bookmarkStart", With("id", ++lastId), With("name", name)));
            marks.Add(W("bookmarkEnd", With("id", lastId)));
        }

        waiting.Clear();
        return marks;
    }

    /// <summary>The attribute that gives a hyperlink its target; null if the link can lead nowhere.</summary>
    public XAttribute? TargetOf(Node link, string part)
    {
        var target = link.Traits.Target;
        if (link.Role != Role.OuterLink || target.StartsWith('#'))
        {
            return NameOf(target.TrimStart('#')) is { } name ? With("anchor", name) : null;
        }

        return AddressOf(target) is { } address
            ? new XAttribute(Related + "id", package.Relate(part, "hyperlink", address, isExternal: true))
            : null;
    }

    /// <summary>A relationship whose target is no URI makes the whole file unreadable.</summary>
    private static string? AddressOf(string typed)
    {
        // Word would take two slashes for a folder on a server.
        var address = Escaped(typed.StartsWith("//", StringComparison.Ordinal) ? "https:" + typed : typed);
        var hasScheme = address.Split('/', '?', '#')[0].Contains(':', StringComparison.Ordinal);
        var isSound = Uri.TryCreate(address, hasScheme ? UriKind.Absolute : UriKind.Relative, out var uri)
            && (!hasScheme || uri.Scheme is "http" or "https" or "mailto");
        return isSound && address.Length is > 0 and <= LongestAddress ? address : null;
    }

    private static string Escaped(string address)
    {
        var (bytes, escaped) = (Encoding.UTF8.GetBytes(address), new StringBuilder());
        var fragment = Array.IndexOf(bytes, (byte)'#');
        for (var i = 0; i < bytes.Length; i++)
        {
            var letter = (char)bytes[i];
            var isEscape = letter == '%' && i + 2 < bytes.Length
                && char.IsAsciiHexDigit((char)bytes[i + 1]) && char.IsAsciiHexDigit((char)bytes[i + 2]);
            var isAllowed = char.IsAsciiLetterOrDigit(letter) || "-._~:/?@!$&'()*+,;=[]".Contains(letter, StringComparison.Ordinal);
            if (isAllowed || isEscape || i == fragment) escaped.Append(letter);
            else escaped.Append('%').Append(Convert.ToHexString(bytes, i, 1));
        }

        return escaped.ToString();
    }
}
