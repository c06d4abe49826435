using System.Runtime;

namespace GeoSheets.Engine.Protocol;

/// <summary>
/// A new process spends most of its first job on the first call of each method. The runtime can list the methods that one
/// process needed, and prepare them in the next, on another core. The list holds no code of a sheet and no value, and the
/// runtime ignores that of another build.
/// </summary>
/// <param name="folder">A private folder, since the runtime trusts what it reads there.</param>
/// <param name="role">The kind of process.</param>
internal sealed class MethodRecord(string folder, string role)
{
    private const string Ending = ".methods";

    private readonly string path = Path.Combine(folder, role + Ending);
    private bool isSaved;

    /// <summary>The runtime writes over the file that it has read, so each process has a copy.</summary>
    private string Copy => $"{path}.{Environment.ProcessId}";

    public static void Discard(string folder) => Array.ForEach(Directory.GetFiles(folder, "*" + Ending), File.Delete);

    /// <summary>Prepares the methods of the last record, and begins the next.</summary>
    public void Play() => WithCopy(() =>
    {
        if (File.Exists(path)) File.Copy(path, Copy, overwrite: true);
        ProfileOptimization.SetProfileRoot(folder);
        ProfileOptimization.StartProfile(Path.GetFileName(Copy));
    });

    /// <summary>Keeps the methods that have been needed so far. Only the first call counts.</summary>
    public void Save()
    {
        if (Interlocked.Exchange(ref isSaved, true)) return;
        WithCopy(() =>
        {
            ProfileOptimization.StartProfile(null);
            File.Move(Copy, path, overwrite: true);
        });
    }

    private void WithCopy(Action work)
    {
        foreach (var step in (Action[])[work, () => File.Delete(Copy)])
        {
            try
            {
                step();
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentOutOfRangeException)
            {
                // A full disk costs only time.
            }
        }
    }
}
