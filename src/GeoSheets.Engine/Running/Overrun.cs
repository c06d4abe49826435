namespace GeoSheets.Engine.Running;

/// <summary>A long run that reached a limit would bury its refusal under megabytes of steps, so only its start is shown.</summary>
internal static class Overrun
{
    private const int ShownSteps = 500, LaterFailures = 100, ManySteps = 5000;

    public static bool WouldFlood(Calculation stopped, Tracing.Recorder recorder) =>
        recorder.IsFull || (recorder.StepCount > ManySteps && stopped.FirstError?.Code is Codes.Timeout or Codes.Memory);

    /// <summary>A step uses only steps with lower numbers, so those that stay are whole.</summary>
    public static Calculation Shortened(Calculation calculation)
    {
        List<Block> blocks = [.. calculation.Blocks.Select(block => block with { Steps = [.. block.Steps.Where(step => step.Id <= ShownSteps)] })];
        var last = blocks.SelectMany(block => block.Steps).Select(step => step.Id).DefaultIfEmpty().Max();
        var failures = 0;
        Phrase notice = $"Only the first {ShownSteps} steps and checks are shown, and the first {LaterFailures} checks that fail after them.";
        var warning = calculation.FirstError! with
        {
            Severity = Severity.Warning,
            Code = Codes.Doubtful,
            Message = notice.In(calculation.Front.Language),
            Hint = "",
        };
        return calculation with
        {
            Blocks = blocks,
            InlineValues = [.. calculation.InlineValues.Select(value => value with { Uses = [.. value.Uses.Where(id => id <= last)] })],
            Checks = [.. calculation.Checks.Where(check => check.Step <= ShownSteps || (check.Status == CheckStatus.Fail && ++failures <= LaterFailures))],
            Diagnostics = [.. calculation.Diagnostics, warning],
        };
    }
}
