using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;

namespace GeoSheets.Reports.Word;

/// <summary>The zip file of a Word document: its parts, their types, and the relationships by which they find each other.</summary>
internal sealed class Package
{
    /// <summary>The owner of the relationships of the file as a whole.</summary>
    public const string Top = "";

    private const string TypesPart = "[Content_Types].xml";
    private const long MostBytes = 200 << 20;

    private static readonly XNamespace Types = "http://schemas.openxmlformats.org/package/2006/content-types";
    private static readonly XNamespace Links = "http://schemas.openxmlformats.org/package/2006/relationships";

    /// <summary>The earliest that a zip file can say. The time of writing would change the bytes.</summary>
    private static readonly DateTimeOffset NoTime = new(1980, 1, 1, 0, 0, 0, TimeSpan.Zero);

    private readonly Dictionary<string, (string Type, byte[] Bytes)> parts = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, List<Relationship>> relationships = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<(string Owner, string Kind, string Target), string> added = [];
    private readonly HashSet<string> takenIds = [];
    private int lastId;

    /// <exception cref="InvalidDataException">It is no such zip file.</exception>
    /// <exception cref="XmlException">One of its lists is damaged.</exception>
    public static Package Read(byte[] file)
    {
        using var zip = new ZipArchive(new MemoryStream(file));
        if (zip.Entries.Select(entry => (double)entry.Length).Sum() > MostBytes) throw new InvalidDataException();
        var types = Parse(Unpack(zip.GetEntry(TypesPart) ?? throw new InvalidDataException())).Elements().ToList();
        string? TypeBy(string attribute, string value) => (string?)types
            .Find(type => value.Equals((string?)type.Attribute(attribute), StringComparison.OrdinalIgnoreCase))
            ?.Attribute("ContentType");

        var package = new Package();
        foreach (var entry in zip.Entries)
        {
            var name = entry.FullName;
            var type = TypeBy("PartName", "/" + name) ?? TypeBy("Extension", name.Split('.')[^1]);
            if (name.EndsWith(".rels", StringComparison.Ordinal)) package.ReadRelationships(name, Parse(Unpack(entry)));
            else if (type is not null) package.Put(name, type, Unpack(entry));
        }

        return package;
    }

    public bool Has(string name) => parts.ContainsKey(name);

    public string TypeOf(string name) => parts[name].Type;

    public XElement Open(string name) => Parse(parts[name].Bytes);

    public void Put(string name, string type, byte[] bytes) => parts[name] = (type, bytes);

    /// <summary><paramref name="kind"/> is "styles", "header" or the like.</summary>
    public void Put(string name, string kind, XElement root) =>
        Put(name, $"application/vnd.openxmlformats-officedocument.wordprocessingml.{kind}+xml", Xml.Bytes(root));

    /// <summary>A name that no part has.</summary>
    public string NewName(string stem) =>
        Enumerable.Range(0, int.MaxValue).Select(i => i == 0 ? $"{stem}.xml" : $"{stem}{i}.xml").First(name => !Has(name));

    public List<Relationship> RelationshipsOf(string owner) =>
        relationships.TryGetValue(owner, out var known) ? known : relationships[owner] = [];

    public string? PartOf(string owner, string kind) =>
        RelationshipsOf(owner).Find(one => one.Kind == kind && !one.IsExternal)?.Target;

    /// <summary>Returns the id by which the owner refers to the target.</summary>
    public string Relate(string owner, string kind, string target, bool isExternal = false)
    {
        if (added.TryGetValue((owner, kind, target), out var id)) return id;
        do id = $"rId{++lastId}";
        while (takenIds.Contains(id));
        var type = kind.Contains(':', StringComparison.Ordinal) ? kind : $"{Xml.Relations}/{kind}";
        RelationshipsOf(owner).Add(new Relationship(id, type, target, isExternal));
        return added[(owner, kind, target)] = id;
    }

    /// <summary>The names to which relationships lead, in a fixed order, whether or not there are such parts.</summary>
    public List<string> Reached()
    {
        var (reached, seen) = (new List<string> { Top }, new HashSet<string>(StringComparer.OrdinalIgnoreCase) { Top });
        for (var i = 0; i < reached.Count; i++)
        {
            var targets = RelationshipsOf(reached[i]).Where(one => !one.IsExternal).Select(one => one.Target);
            reached.AddRange(targets.Where(seen.Add));
        }

        return reached[1..];
    }

    /// <summary>A part to which nothing leads is left out, so nothing of a template's body stays behind.</summary>
    public byte[] ToBytes()
    {
        var (file, names) = (new MemoryStream(), Reached());
        using (var zip = new ZipArchive(file, ZipArchiveMode.Create))
        {
            Pack(zip, TypesPart, Xml.Bytes(TypesOf(names)));
            foreach (var name in names.Prepend(Top))
            {
                if (name != Top) Pack(zip, name, parts[name].Bytes);
                if (RelationshipsOf(name).Count == 0) continue;
                var folder = FolderOf(name);
                Pack(zip, $"{folder}_rels/{name[folder.Length..]}.rels", Xml.Bytes(ListOf(name)));
            }
        }

        return file.ToArray();
    }

    private static string FolderOf(string name) => name[..(name.LastIndexOf('/') + 1)];

    private static XElement Parse(byte[] bytes)
    {
        using var reader = XmlReader.Create(new MemoryStream(bytes));
        return XElement.Load(reader, LoadOptions.PreserveWhitespace);
    }

    private static byte[] Unpack(ZipArchiveEntry entry)
    {
        using var stream = entry.Open();
        var bytes = new byte[entry.Length];
        return stream.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false) == bytes.Length
            ? bytes
            : throw new InvalidDataException();
    }

    private static void Pack(ZipArchive zip, string name, byte[] bytes)
    {
        var entry = zip.CreateEntry(name);
        entry.LastWriteTime = NoTime;
        using var stream = entry.Open();
        stream.Write(bytes);
    }

    private static string Resolve(string folder, string target)
    {
        var path = new List<string>();
        foreach (var step in (target.StartsWith('/') ? target : folder + target).Split('/'))
        {
            if (step == ".." && path.Count > 0) path.RemoveAt(path.Count - 1);
            else if (step is not ("" or "." or "..")) path.Add(step);
        }

        return string.Join('/', path);
    }

    private void ReadRelationships(string name, XElement list)
    {
        var owner = name[..^".rels".Length].Replace("_rels/", "", StringComparison.Ordinal);
        foreach (var link in list.Elements())
        {
            string Of(string attribute) => (string?)link.Attribute(attribute) ?? "";
            var isExternal = Of("TargetMode") == "External";
            var target = isExternal ? Of("Target") : Resolve(FolderOf(owner), Of("Target"));
            RelationshipsOf(owner).Add(new Relationship(Of("Id"), Of("Type"), target, isExternal));
            takenIds.Add(Of("Id"));
        }
    }

    private XElement TypesOf(List<string> names)
    {
        static XElement Entry(string kind, string key, string value, string type) =>
            new(Types + kind, new XAttribute(key, value), new XAttribute("ContentType", type));
        return new XElement(
            Types + "Types",
            Entry("Default", "Extension", "rels", "application/vnd.openxmlformats-package.relationships+xml"),
            Entry("Default", "Extension", "xml", "application/xml"),
            names.Select(name => Entry("Override", "PartName", "/" + name, TypeOf(name))));
    }

    private XElement ListOf(string owner)
    {
        var folder = FolderOf(owner);
        string Relative(string name) => name.StartsWith(folder, StringComparison.Ordinal) ? name[folder.Length..] : "/" + name;
        return new XElement(Links + "Relationships", RelationshipsOf(owner).Select(one => new XElement(
            Links + "Relationship",
            new XAttribute("Id", one.Id),
            new XAttribute("Type", one.Type),
            new XAttribute("Target", one.IsExternal ? one.Target : Relative(one.Target)),
            one.IsExternal ? new XAttribute("TargetMode", "External") : null)));
    }
}

/// <summary>The target is the name of a part, or an address if it is external.</summary>
internal sealed record Relationship(string Id, string Type, string Target, bool IsExternal)
{
    public string Kind => Type[(Type.LastIndexOf('/') + 1)..];
}
