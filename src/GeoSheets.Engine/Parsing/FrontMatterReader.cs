using System.Globalization;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace GeoSheets.Engine.Parsing;

/// <summary>Reads the YAML at the top of a sheet. Every value is taken as text, so job 0117 keeps its zero.</summary>
internal static class FrontMatterReader
{
    private const int MaxLength = 64 << 10;

    private static readonly string[] Keys =
    [
        "title", "project", "client", "job", "revision", "date", "author", "logo", "lang", "units", "digits", "paper", "revisions",
        "detail", "sheets", "appendices",
    ];
    private static readonly string[] RevisionKeys = ["revision", "date", "description", "author"];

    /// <summary>Fills in the sheet's front matter, and returns the text with it blanked out.</summary>
    public static string Read(SourceFile file, ParsedSheet sheet)
    {
        if (Locate(file) is not var (first, last)) return file.Text;
        var opening = new Place(file.Name, first + 1, 1, 3);
        if (last < 0)
        {
            sheet.Error(Codes.FrontMatter, opening, "The front matter is never closed.", "End it with a line of three dashes: ---");
            return file.Text;
        }

        // Word processors put a no-break space where YAML needs a plain one.
        var yaml = file.Text[file.StartOf(first + 1)..file.StartOf(last)].Replace(":\u00A0", ": ", StringComparison.Ordinal);
        if (yaml.Length > MaxLength) sheet.Error(Codes.Limit, opening, $"The front matter is longer than the limit of {MaxLength} characters.");
        else ReadYaml(yaml, file, first + 1, sheet);
        return Skip(file);
    }

    /// <summary>Fills in the sheet's front matter from a file that is nothing but its keys.</summary>
    public static void ReadDefaults(SourceFile file, ParsedSheet sheet)
    {
        var start = new Place(file.Name, 1, 1);
        if (file.Text.Length > MaxLength) sheet.Error(Codes.Limit, start, $"The front matter is longer than the limit of {MaxLength} characters.");
        else ReadYaml(file.Text.Replace(":\u00A0", ": ", StringComparison.Ordinal), file, 0, sheet);
    }

    public static string Skip(SourceFile file)
    {
        if (Locate(file) is not (_, >= 0 and var last)) return file.Text;
        var characters = file.Text.ToCharArray();
        for (var i = 0; i < file.StartOf(last + 1); i++) characters[i] = characters[i] == '\n' ? '\n' : ' ';
        return new string(characters);
    }

    private static (int First, int Last)? Locate(SourceFile file)
    {
        var first = 0;
        while (first < file.LineCount && string.IsNullOrWhiteSpace(file.LineAt(first))) first++;
        if (file.LineAt(first).Trim() != "---") return null;
        for (var line = first + 1; line < file.LineCount && !file.LineAt(line).StartsWith("```", StringComparison.Ordinal); line++)
        {
            if (file.LineAt(line).TrimEnd() is "---" or "...") return (first, line);
        }

        // Without a key below it, the line is Markdown's horizontal rule.
        return file.LineAt(first + 1).Contains(':', StringComparison.Ordinal) ? (first, -1) : null;
    }

    private static void ReadYaml(string yaml, SourceFile file, int linesBefore, ParsedSheet sheet)
    {
        Place At(Mark start, Mark end) =>
            new(file.Name, file.NumberOf(linesBefore + (int)start.Line - 1), (int)start.Column, (int)Math.Max(1, end.Index - start.Index));
        var parser = new Parser(new StringReader(yaml));
        var seen = new HashSet<string>();
        try
        {
            parser.Consume<StreamStart>();
            if (!parser.TryConsume<DocumentStart>(out _)) return;
            parser.Consume<MappingStart>();
            while (!parser.TryConsume<MappingEnd>(out _))
            {
                var key = parser.Consume<Scalar>();
                var place = At(key.Start, key.End);
                if (key.Value == "revisions")
                {
                    // The sheet's own list takes the place of its folder's.
                    var earlier = seen.Add(key.Value) ? [] : sheet.Front.Revisions;
                    sheet.Front = sheet.Front with { Revisions = [.. earlier, .. ReadRevisions(parser, place, sheet)] };
                    continue;
                }

                if (key.Value is "sheets" or "appendices")
                {
                    var files = ReadPaths(parser).ConvertAll(path =>
                        new NamedFile(Files.FileDoor.NameOf(path.Value.Trim(), file.Name), At(path.Start, path.End)));
                    sheet.Front = key.Value == "sheets"
                        ? sheet.Front with { Sheets = files }
                        : sheet.Front with { Appendices = files };
                    if (!seen.Add(key.Value))
                    {
                        sheet.Error(Codes.FrontMatter, place, $"'{key.Value}' is given twice.", "Remove one of them.");
                    }

                    continue;
                }

                if (!parser.TryConsume<Scalar>(out var value)) parser.SkipThisAndNestedEvents();
                if (!Keys.Contains(key.Value)) WarnOfUnknown(key.Value, place, sheet);
                else if (!seen.Add(key.Value)) sheet.Error(Codes.FrontMatter, place, $"'{key.Value}' is given twice.", "Remove one of them.");
                else if (value is null) sheet.Error(Codes.FrontMatter, place, $"'{key.Value}' takes a single value.", "Put it in double quotes.");
                else if (value.Value.Trim() is { Length: > 0 } text) Set(key.Value, text, At(value.Start, value.End), file, sheet);
            }
        }
        catch (Exception error) when (error is YamlException or InvalidOperationException)
        {
            var place = error is YamlException located ? At(located.Start, located.End) : new Place(file.Name, linesBefore + 1, 1);
            sheet.Error(Codes.FrontMatter, place, "The front matter is not valid YAML.",
                "Write each line as key: value, and put a value that holds a colon in double quotes.");
        }
    }

    /// <summary>A list, or one path by itself.</summary>
    private static List<Scalar> ReadPaths(Parser parser)
    {
        if (parser.TryConsume<Scalar>(out var only)) return only.Value.Length > 0 ? [only] : [];
        var paths = new List<Scalar>();
        parser.Consume<SequenceStart>();
        while (!parser.TryConsume<SequenceEnd>(out _)) paths.Add(parser.Consume<Scalar>());
        return paths;
    }

    private static List<RevisionNote> ReadRevisions(Parser parser, Place place, ParsedSheet sheet)
    {
        var notes = new List<RevisionNote>();
        if (!parser.TryConsume<SequenceStart>(out _))
        {
            parser.SkipThisAndNestedEvents();
            sheet.Error(Codes.FrontMatter, place, "'revisions' takes a list.",
                "Write a line for each: - { revision: A, date: 2026-03-01, description: First issue }");
            return notes;
        }

        while (!parser.TryConsume<SequenceEnd>(out _))
        {
            var fields = new Dictionary<string, string>();
            if (parser.TryConsume<Scalar>(out var words)) fields["description"] = words.Value;
            else parser.Consume<MappingStart>();
            while (words is null && !parser.TryConsume<MappingEnd>(out _))
            {
                var key = parser.Consume<Scalar>().Value;
                fields[key == "rev" ? "revision" : key] = parser.Consume<Scalar>().Value;
            }

            foreach (var key in fields.Keys.Except(RevisionKeys))
            {
                sheet.Warn(Codes.UnknownKey, place, $"'{Spelling.Shorten(key)}' is not a key of the front matter, and is ignored.",
                    $"The keys are {string.Join(", ", RevisionKeys)}.");
            }

            var values = Array.ConvertAll(RevisionKeys, key => fields.GetValueOrDefault(key, ""));
            notes.Add(new RevisionNote(values[0], values[1], values[2], values[3]));
        }

        return notes;
    }

    private static void WarnOfUnknown(string key, Place place, ParsedSheet sheet) => sheet.Warn(
        Codes.UnknownKey, place, $"'{Spelling.Shorten(key)}' is not a key of the front matter, and is ignored.",
        Spelling.Nearest(key, Keys) is { } near ? (Phrase)$"Did you mean '{near}'?" : (Phrase)$"The keys are {string.Join(", ", Keys)}.");

    private static void Set(string key, string value, Place place, SourceFile file, ParsedSheet sheet)
    {
        var front = sheet.Front;
        sheet.Front = (key, value.ToLowerInvariant()) switch
        {
            ("title", _) => front with { Title = value },
            ("project", _) => front with { Project = value },
            ("client", _) => front with { Client = value },
            ("job", _) => front with { Job = value },
            ("revision", _) => front with { Revision = value },
            ("date", _) => front with { Date = value },
            ("author", _) => front with { Author = value },
            ("logo", _) => front with { Logo = Pictures.Load(value, file, place, sheet) },
            ("lang", var code) => Language.Find(code) is { } language ? front with { Language = language } : Refuse("en, it"),
            ("units", "si") => front with { Units = UnitSystem.Si },
            ("units", "us") => front with { Units = UnitSystem.Us },
            ("units", _) => Refuse("si, us"),
            ("detail", "summary") => front with { Detail = Detail.Summary },
            ("detail", "standard") => front with { Detail = Detail.Standard },
            ("detail", "full") => front with { Detail = Detail.Full },
            ("detail", _) => Refuse("summary, standard, full"),
            ("paper", "a4") => front with { Paper = Paper.A4 },
            ("paper", "letter") => front with { Paper = Paper.Letter },
            ("paper", _) => Refuse("a4, letter"),
            _ => int.TryParse(value, CultureInfo.InvariantCulture, out var digits) && digits is >= 1 and <= 15
                ? front with { Digits = digits }
                : Refuse("1 … 15"),
        };

        FrontMatter Refuse(string choices)
        {
            sheet.Error(Codes.FrontMatter, place, $"'{key}' cannot be '{Spelling.Shorten(value)}'.", $"Choose from {choices}.");
            return front;
        }
    }
}
