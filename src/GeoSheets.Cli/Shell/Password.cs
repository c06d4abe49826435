using System.Text;

namespace GeoSheets.Cli.Shell;

/// <summary>A key's password. It is never an option, because other users can see a command line.</summary>
internal static class Password
{
    private const string Variable = "GEOSHEETS_KEY_PASSWORD";

    public static string Existing() => Environment.GetEnvironmentVariable(Variable) ?? Ask("Password: ");

    public static string New()
    {
        var password = Existing();
        if (password.Length == 0) throw new UsageException(Codes.Signing, "A new key needs a password.", $"Type one, or set {Variable}.");
        var wasTyped = Environment.GetEnvironmentVariable(Variable) is null && !Console.IsInputRedirected;
        return !wasTyped || Ask("Again: ") == password ? password : throw new UsageException(Codes.Signing, "The two passwords differ.", "");
    }

    private static string Ask(string prompt)
    {
        if (Console.IsInputRedirected)
        {
            return Console.In.ReadLine() ?? throw new UsageException(Codes.Signing, "There is no terminal to ask for the password.", $"Set {Variable}.");
        }

        Console.Error.Write(prompt);
        var typed = new StringBuilder();
        while (Console.ReadKey(intercept: true) is { Key: not ConsoleKey.Enter } key)
        {
            if (key.Key == ConsoleKey.Backspace) typed.Length = Math.Max(0, typed.Length - 1);
            else if (!char.IsControl(key.KeyChar)) typed.Append(key.KeyChar);
        }

        Console.Error.WriteLine();
        return typed.ToString();
    }
}
