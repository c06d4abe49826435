using System.Collections;
using GeoSheets.Codecs;

namespace GeoSheets.Engine.Protocol;

/// <summary>The environment of a command, for a worker that was started before it.</summary>
internal sealed record Variables(IReadOnlyList<string> Names, IReadOnlyList<string> Values)
{
    public static Variables OfThisProcess()
    {
        List<string> names = [], values = [];
        foreach (DictionaryEntry variable in Environment.GetEnvironmentVariables())
        {
            // Windows keeps the folder of each drive under a name like =C:, which cannot be set.
            if (variable.Key is not string { Length: > 0 } name || name[0] == '=') continue;
            names.Add(name);
            values.Add((string)variable.Value!);
        }

        return new Variables(names, values);
    }

    public static Variables Code(Codec c, Variables? x) => new(c.Texts(x?.Names), c.Texts(x?.Values));

    /// <summary>Makes them the only variables of this process.</summary>
    public void Adopt()
    {
        foreach (var name in OfThisProcess().Names) Environment.SetEnvironmentVariable(name, null);
        for (var i = 0; i < Names.Count; i++) Environment.SetEnvironmentVariable(Names[i], Values[i]);
    }
}
