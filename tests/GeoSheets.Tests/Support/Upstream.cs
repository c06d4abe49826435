using GeoSheets.Calculations;

namespace GeoSheets.Tests.Support;

/// <summary>Follows the links of a trace, as a reader does who clicks on a step.</summary>
internal sealed class Upstream(Calculation calculation)
{
    private readonly Dictionary<int, Step> steps = calculation.AllSteps.ToDictionary(step => step.Id);

    /// <summary>Every step on which one depends, however remotely.</summary>
    public List<Step> Of(int id)
    {
        var (found, pending) = (new HashSet<int>(), new Stack<int>([id]));
        while (pending.TryPop(out var next))
        {
            foreach (var used in steps[next].Uses.Where(found.Add)) pending.Push(used);
        }

        return [.. found.Order().Select(used => steps[used])];
    }

    /// <summary>The names of the inputs on which a step depends.</summary>
    public List<string> InputsOf(int id) => [.. Of(id).Where(step => step.Kind == StepKind.Input).Select(step => step.Name)];
}
