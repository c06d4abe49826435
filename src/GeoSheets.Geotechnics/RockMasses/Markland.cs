using GeoSheets.Tracing;

namespace GeoSheets.Geotechnics;

/// <summary>Whether a block is free to move in one way. It prints as "possible" or "not possible".</summary>
public sealed class KinematicVerdict : IPrintsAsText
{
    private readonly string words;

    internal KinematicVerdict(bool isPossible, Phrase rule) =>
        (IsPossible, Rule, words) = (isPossible, rule.Spoken(), (isPossible ? (Phrase)"possible" : (Phrase)"not possible").Spoken());

    /// <summary>True when the geometry allows the movement and friction alone does not stop it.</summary>
    public bool IsPossible { get; }

    /// <summary>The rule that decided it.</summary>
    public string Rule { get; }

    /// <inheritdoc/>
    public override string ToString() => words;
}

/// <summary>Markland's kinematic test of a rock face, for planar sliding, wedge sliding and flexural toppling.</summary>
public static class Markland
{
    internal static readonly Source Kinematics = new(
        "Kinematic test of a rock face",
        [
            "Markland, J. T. (1972). A useful technique for estimating the stability of rock slopes when the rigid wedge slide type of failure is expected. Imperial College Rock Mechanics Report 19.",
            "Goodman, R. E. and Bray, J. W. (1976). Toppling of rock slopes. ASCE conference, Boulder. Compared with the program mplstereonet, which is less cautious for slabs askew to the face.",
        ],
        [
            "The joints are plane, persistent and dry, with one friction angle and no cohesion. The test gives no factor of safety.",
            "A wedge slides along its line of intersection. A wedge that slides on one plane alone is found only by the planar test.",
        ],
        "A face that does not overhang; 0 < φ < 90°.");

    private static readonly Limits Friction = Limits.Of("deg").Above(0).Below(90), Lateral = Limits.Of("deg").Above(0).AtMost(90);

    /// <summary>Whether a block can slide on one joint.</summary>
    /// <param name="face">The rock face.</param>
    /// <param name="joint">The joint.</param>
    /// <param name="phi">The joint's friction angle.</param>
    /// <param name="lateralLimit">How far the two dip directions may differ; 20° if omitted.</param>
    public static KinematicVerdict Planar(RockPlane face, RockPlane joint, Quantity phi, Quantity? lateralLimit = null)
    {
        using var m = Method.Begin(Kinematics);
        var slope = Face(m, face, phi, lateralLimit ?? 20.deg);
        joint.Named(m, "p");
        return Shown(m, slope.Planar(joint));
    }

    /// <summary>Whether the wedge between two joints can slide.</summary>
    /// <param name="face">The rock face.</param>
    /// <param name="first">One joint.</param>
    /// <param name="second">The other.</param>
    /// <param name="phi">Their friction angle.</param>
    public static KinematicVerdict Wedge(RockPlane face, RockPlane first, RockPlane second, Quantity phi)
    {
        using var m = Method.Begin(Kinematics);
        var slope = Face(m, face, phi, null);
        var edge = first.Intersection(m, second);
        return Shown(m, slope.Sliding(edge.Plunge.Si, edge.Trend.Si));
    }

    /// <summary>Whether slabs that dip into the face can slip on each other and topple.</summary>
    /// <param name="face">The rock face.</param>
    /// <param name="joint">The joints between the slabs.</param>
    /// <param name="phi">Their friction angle.</param>
    /// <param name="lateralLimit">How far their dip direction may differ from straight into the face; 20° if omitted.</param>
    public static KinematicVerdict Toppling(RockPlane face, RockPlane joint, Quantity phi, Quantity? lateralLimit = null)
    {
        using var m = Method.Begin(Kinematics);
        var slope = Face(m, face, phi, lateralLimit ?? 20.deg);
        joint.Named(m, "p");
        return Shown(m, slope.Toppling(joint));
    }

    /// <summary>All three tests, for every joint and every pair of them.</summary>
    /// <param name="face">The rock face.</param>
    /// <param name="joints">Up to 500 joints, or the mean planes of their sets.</param>
    /// <param name="phi">Their friction angle.</param>
    /// <param name="lateralLimit">The limit on direction for planar sliding and toppling; 20° if omitted.</param>
    public static MarklandResult Test(RockPlane face, IEnumerable<RockPlane> joints, Quantity phi, Quantity? lateralLimit = null)
    {
        using var m = Method.Begin(Kinematics);
        return new MarklandResult(m, Face(m, face, phi, lateralLimit ?? 20.deg),
            LabReadings.Listed(joints, nameof(joints), most: 500));
    }

    private static KinematicFace Face(Method m, RockPlane face, Quantity phi, Quantity? lateralLimit)
    {
        face.Named(m, "f");
        return new KinematicFace(face, m.Given("φ", phi, Friction).Si,
            lateralLimit is { } limit ? m.Given("Δα_max", limit, Lateral, nameof(lateralLimit)).Si : 0);
    }

    private static KinematicVerdict Shown(Method m, KinematicVerdict verdict)
    {
        if (m.IsRecording) m.Show(new[] { new { Finding = verdict.Rule, Consequence = verdict } }, "The rule that decides the test");
        return verdict;
    }
}
