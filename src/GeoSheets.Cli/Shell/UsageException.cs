namespace GeoSheets.Cli.Shell;

/// <summary>An error in the call or in its surroundings, as opposed to one at a place in a sheet.</summary>
internal sealed class UsageException(string code, string message, string hint) : Exception(message)
{
    public string Code => code;
    public string Hint => hint;
}
