using System.CommandLine;
using System.Text;
using GeoSheets.Wording;

namespace GeoSheets.Cli.Commands;

internal static class NewCommand
{
    private const string Prefix = "sheets/", DataPrefix = "data/";

    public static Command Create()
    {
        var template = new Argument<string?>("TEMPLATE")
        {
            Description = "The bundled sheet to copy. Without it, they are listed.",
            Arity = ArgumentArity.ZeroOrOne,
        };
        var output = new Option<string>("--output", "-o") { Description = "The file to write. [default: TEMPLATE.geosheet]", HelpName = "FILE" };
        var force = OutputFile.ForceOption();
        var command = new Command("new", "List the bundled sheets, or copy one to start from.") { template, output, force };
        command.SetAction(call =>
        {
            if (call.GetValue(template) is not { } name)
            {
                if (call.GetValue(output) is not null) throw new UsageException(Codes.Usage, "-o needs a template to copy.", "Run geosheets new to list them.");
                foreach (var (bundled, bytes) in Bundled())
                {
                    Console.WriteLine($"{Path.GetFileName(bundled),-32}{Path.GetDirectoryName(bundled),-18}{TitleOf(bytes)}");
                }

                return ExitStatus.Success;
            }

            var (found, sheet) = Find(name);
            var target = call.GetValue(output) is { Length: > 0 } chosen ? chosen : Path.GetFileName(found) + ".geosheet";
            if (File.Exists(target) && !call.GetValue(force)) throw OutputFile.WouldReplace(target);

            // The data files that the sheet names come with it.
            var data = Bundled(DataPrefix).Where(file => Path.GetDirectoryName(file.Name) == Path.GetDirectoryName(found)
                && sheet.AsSpan().IndexOf(Encoding.UTF8.GetBytes(Path.GetFileName(file.Name))) >= 0)
                .Select(file => (Path: Path.Combine(Path.GetDirectoryName(target) ?? "", Path.GetFileName(file.Name)), file.Bytes)).ToList();
            if (data.Find(file => File.Exists(file.Path) && !InputFile.Read(file.Path).SequenceEqual(file.Bytes)).Path is { } other && !call.GetValue(force))
            {
                throw OutputFile.WouldReplace(other);
            }

            foreach (var (path, bytes) in data.Prepend((target, sheet)))
            {
                OutputFile.Write(path, bytes);
                Console.WriteLine(path);
            }

            return ExitStatus.Success;
        });
        return command;
    }

    private static (string Name, byte[] Bytes) Find(string name)
    {
        name = name.Replace('\\', '/').Replace(".geosheet", "", StringComparison.OrdinalIgnoreCase);
        var all = Bundled().ToList();
        if (all.Find(sheet => ("/" + Prefix + sheet.Name).EndsWith("/" + name, StringComparison.OrdinalIgnoreCase)) is { Name: not null } match) return match;
        var near = Spelling.Nearest(name, all.Select(sheet => Path.GetFileName(sheet.Name)));
        throw new UsageException(Codes.Usage, $"There is no template '{name}'.", near is null ? "Run geosheets new to list them." : $"Did you mean '{near}'?");
    }

    private static IEnumerable<(string Name, byte[] Bytes)> Bundled(string prefix = Prefix)
    {
        var assembly = typeof(NewCommand).Assembly;
        foreach (var resource in assembly.GetManifestResourceNames().Where(name => name.StartsWith(prefix, StringComparison.Ordinal))
            .Order(StringComparer.Ordinal))
        {
            using var stream = assembly.GetManifestResourceStream(resource)!;
            var bytes = new byte[stream.Length];
            stream.ReadExactly(bytes);
            yield return (resource[prefix.Length..].Replace('\\', '/'), bytes);
        }
    }

    private static string TitleOf(byte[] sheet) =>
        Encoding.UTF8.GetString(sheet).Split('\n')
            .FirstOrDefault(line => line.StartsWith("title:", StringComparison.Ordinal))?["title:".Length..].Trim().Trim('"') ?? "";
}
