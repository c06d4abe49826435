namespace GeoSheets.Files;

/// <summary>A folder into which no other user can put anything. On Windows, a user's own folders are such already.</summary>
internal static class PrivateFolder
{
    private const UnixFileMode OwnerOnly = UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute;

    /// <summary>False if it exists already, and is open to others.</summary>
    /// <inheritdoc cref="IsPrivate"/>
    public static bool TryCreate(string folder)
    {
        if (OperatingSystem.IsWindows()) Directory.CreateDirectory(folder);
        else Directory.CreateDirectory(folder, OwnerOnly);
        return IsPrivate(folder);
    }

    /// <exception cref="UnauthorizedAccessException">The folder is another user's: only its owner may set its mode.</exception>
    public static bool IsPrivate(string folder)
    {
        if (OperatingSystem.IsWindows()) return true;
        var mode = File.GetUnixFileMode(folder);
        File.SetUnixFileMode(folder, mode);
        return (mode & (UnixFileMode.GroupWrite | UnixFileMode.OtherWrite)) == 0;
    }
}
