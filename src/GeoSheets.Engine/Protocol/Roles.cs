namespace GeoSheets.Engine.Protocol;

/// <summary>A worker is started for one of two jobs, so the one that keeps Roslyn warm never runs a sheet's code.</summary>
internal static class Roles
{
    public const string Runner = "run", Compiler = "compile";
}
