using GeoSheets.Calculations;
using GeoSheets.Units;

namespace GeoSheets.Tracing;

/// <summary>
/// Finds the origins that a formula does not show. A numerical core works on doubles, so its results and tables depend on
/// all that the call has named before them, and on all that the sheet handed to the call.
/// </summary>
internal sealed class Lineage
{
    /// <summary>The steps of the running call that no later one uses. Through them a step reaches all the others.</summary>
    private readonly SortedSet<int> ends = [];

    /// <summary>The step in which each number that the sheet passed to the library was typed; 0 while that step runs.</summary>
    private readonly Dictionary<Term, int> typedIn = new(ReferenceEqualityComparer.Instance);

    private bool hasGathered;

    /// <summary>Starts a call that the sheet itself makes.</summary>
    public void BeginCall()
    {
        ends.Clear();
        hasGathered = false;
    }

    public void NoteTyped(Literal number, int step) => typedIn[number] = step;

    /// <summary>Adds to the uses of a step in a method, and tells what it still needs from the sheet's statement.</summary>
    /// <param name="step">The step, with its number.</param>
    /// <param name="uses">Its uses so far.</param>
    /// <param name="isHeld">Whether its value was taken from an object, such as a layer, and not worked out.</param>
    public Need Link(Step step, List<int> uses, bool isHeld)
    {
        var isWhole = step.Formula is { } formula ? LinkLeaves(formula, uses) : IsOmitted(step);
        var gathers = !isWhole && !isHeld;
        if (gathers) uses.AddRange([.. ends.Except(uses)]);
        var need = isWhole ? Need.Nothing : isHeld ? Need.Objects : hasGathered ? Need.Nothing : Need.Arguments;

        // Nothing rests on a check, so it cannot stand for the steps before it.
        if (step.Kind == StepKind.Check) return need;

        hasGathered |= gathers;
        foreach (var id in uses) ends.Remove(id);
        ends.Add(step.Id);
        return need;
    }

    /// <summary>A parameter that was left out holds 0.</summary>
    private static bool IsOmitted(Step step) => step is { Kind: StepKind.Given, Result: NumberDatum { Si: 0 } };

    /// <summary>Nothing marks a formula's own constants. Any number that may not be one is taken as worked out.</summary>
    private static bool IsConstant(NumberDatum number)
    {
        var dimension = number.Unit.Dimension;
        var isRightAngle = dimension == Dimension.Angle && number.Typed is "45" or "90" or "180";
        return number.Si == 0 || isRightAngle || (dimension.IsNone && number.Typed is not null);
    }

    /// <returns>Whether every leaf has an origin or is a constant.</returns>
    private bool LinkLeaves(Term term, List<int> uses)
    {
        switch (term)
        {
            case Literal when typedIn.TryGetValue(term, out var step):
                if (step > 0 && !uses.Contains(step)) uses.Add(step);
                return true;

            case Literal { Value: NumberDatum number }:
                return IsConstant(number);

            case Variable { Origin: 0 } or Code:
                return false;

            default:
                var isWhole = true;
                foreach (var child in term.Children) isWhole &= LinkLeaves(child, uses);
                return isWhole;
        }
    }
}

/// <summary>What a step inside a call depends on, of all that the sheet's statement read.</summary>
internal enum Need
{
    Nothing,

    /// <summary>The receiver of the call, and those of its arguments that are more than a number.</summary>
    Objects,

    /// <summary>The receiver and every argument.</summary>
    Arguments,
}

/// <summary>A step that waits for the sheet's statement to end, since only then is it known what that read.</summary>
internal sealed record WaitingStep(int Id, List<int> Uses, Need Need);
