using System.Reflection;

namespace GeoSheets.Engine.Parsing;

/// <summary>What every sheet has without asking.</summary>
internal static class SheetLibraries
{
    public static readonly Assembly[] All =
    [
        typeof(Quantity).Assembly, typeof(Geotechnics.Rankine).Assembly, typeof(Data.Readers).Assembly, typeof(SheetLibraries).Assembly,
    ];

    /// <summary>Differs for every build of these, and for every version of .NET.</summary>
    public static string Build => field ??=
        Environment.Version + string.Concat(All.Select(assembly => assembly.ManifestModule.ModuleVersionId.ToString()));

    public static readonly string[] Imports =
    [
        "System", "System.Collections.Generic", "System.IO", "System.Linq", "System.Text", "System.Threading.Tasks",
        "GeoSheets", "GeoSheets.Functions", "GeoSheets.Geotechnics", "GeoSheets.Data.Readers",
    ];
}
