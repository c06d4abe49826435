using System.Reflection;
using System.Text.Json;

namespace GeoSheets.Wording;

/// <summary>
/// Reads the resources named <c>*.it.json</c> and so on, each an object from English patterns to translated ones.
/// Every assembly that uses Core may bring its own, so a library's words stay beside its code.
/// </summary>
internal static class Translations
{
    private static readonly Lock Gate = new();
    private static readonly HashSet<(Guid Module, string Language)> Read = [];
    private static readonly Dictionary<(string Language, string Pattern), string> Known = [];

    /// <summary>For a process that prints the results of assemblies which nothing else in it would load.</summary>
    public static Func<IEnumerable<Assembly>> OtherSources { get; set; } = () => [];

    public static string? Find(string language, string pattern)
    {
        lock (Gate)
        {
            if (Known.TryGetValue((language, pattern), out var words)) return words;
            foreach (var assembly in OtherSources().Concat(AppDomain.CurrentDomain.GetAssemblies()))
            {
                if (assembly.IsDynamic || !Read.Add((assembly.ManifestModule.ModuleVersionId, language))) continue;
                foreach (var (english, translated) in Of(assembly, language)) Known[(language, english)] = translated;
            }

            return Known.GetValueOrDefault((language, pattern));
        }
    }

    public static IEnumerable<(string English, string Translated)> Of(Assembly assembly, string language)
    {
        foreach (var name in assembly.GetManifestResourceNames())
        {
            if (!name.EndsWith($".{language}.json", StringComparison.Ordinal)) continue;
            using var stream = assembly.GetManifestResourceStream(name)!;
            using var document = JsonDocument.Parse(stream);
            foreach (var entry in document.RootElement.EnumerateObject()) yield return (entry.Name, entry.Value.GetString()!);
        }
    }
}
