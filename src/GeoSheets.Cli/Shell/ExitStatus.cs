namespace GeoSheets.Cli.Shell;

internal static class ExitStatus
{
    public const int Success = 0, Failure = 1, Error = 2;

    public static int Of(Calculation calculation) => Of(calculation.Status);

    public static int Of(Status status) => status switch { Status.Error => Error, Status.Fail => Failure, _ => Success };
}
