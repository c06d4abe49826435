namespace GeoSheets.Geotechnics;

/// <summary>The coefficient of permeability from a test in the laboratory.</summary>
public static class Permeameter
{
    private static readonly Source Darcy = new(
        "Permeameter tests",
        ["Darcy, H. (1856). Les fontaines publiques de la ville de Dijon.",
            "Martinis, P. (2004). Quaderno degli esercizi, Corso di Geotecnica, Università di Trieste, exercises 3.2 and 3.3."],
        ["The specimen is saturated, the flow is laminar, and none of it passes along the wall."],
        "Positive sizes, times and heads; a falling head ends below its start.");

    private static readonly Limits Time = Limits.Of("s").Above(0), Area = Limits.Of("cm^2").Above(0), Volume = Limits.Of("cm^3").Above(0);

    /// <summary>The permeability from the water that passes under a constant head. Give D or A.</summary>
    /// <param name="V">The volume of water collected.</param>
    /// <param name="t">The time that it took.</param>
    /// <param name="L">The length over which the head is lost.</param>
    /// <param name="deltaH">The loss of head.</param>
    /// <param name="D">The diameter of the specimen.</param>
    /// <param name="A">The area of the specimen.</param>
    /// <param name="eta">The viscosity of the water in the test, over that at the reference temperature; 1 if left out.</param>
    public static Quantity ConstantHead(Quantity V, Quantity t, Quantity L, Quantity deltaH, Quantity? D = null, Quantity? A = null, Quantity? eta = null)
    {
        using var m = Method.Begin(Darcy);
        (V, t, L, deltaH) = (m.Given("V", V, Volume), m.Given("t", t, Time), m.Given("L", L, Valid.Length), m.Given("Δh", deltaH, Valid.Length));
        var area = Section(m, D, nameof(D), A, nameof(A), "Area of the specimen");
        return m.Step("k", Corrected(m, eta, V * L / (area * deltaH * t)), "Coefficient of permeability");
    }

    /// <summary>The permeability from the fall of the level in a standpipe. Give D or A, and d or a.</summary>
    /// <param name="L">The length of the specimen.</param>
    /// <param name="t">The time that the fall took.</param>
    /// <param name="h1">The head at the start.</param>
    /// <param name="h2">The head at the end.</param>
    /// <param name="D">The diameter of the specimen.</param>
    /// <param name="d">The bore of the standpipe.</param>
    /// <param name="A">The area of the specimen.</param>
    /// <param name="a">The area of the standpipe.</param>
    /// <param name="eta">The viscosity of the water in the test, over that at the reference temperature; 1 if left out.</param>
    public static Quantity FallingHead(Quantity L, Quantity t, Quantity h1, Quantity h2, Quantity? D = null,
        Quantity? d = null, Quantity? A = null, Quantity? a = null, Quantity? eta = null)
    {
        using var m = Method.Begin(Darcy);
        (L, t, h1, h2) = (m.Given("L", L, Valid.Length), m.Given("t", t, Time), m.Given("h_1", h1, Valid.Length), m.Given("h_2", h2, Valid.Length));
        Ordered.Below(h2, h1);
        var (area, pipe) = (Section(m, D, nameof(D), A, nameof(A), "Area of the specimen"), Section(m, d, nameof(d), a, nameof(a), "Area of the standpipe"));
        if (pipe > area)
        {
            Method.Warn($"The standpipe, of {pipe}, is wider than the specimen, of {area}.", "D and A are of the specimen; d and a are of the standpipe.");
        }

        return m.Step("k", Corrected(m, eta, pipe * L / (area * t) * Ln(h1 / h2)), "Coefficient of permeability");
    }

    private static Quantity Corrected(Method m, Quantity? eta, Quantity k) => eta is { } ratio ? m.Given("η", ratio, Valid.Positive, nameof(eta)) * k : k;

    private static Quantity Section(Method m, Quantity? diameter, string diameterName, Quantity? area, string areaName, Phrase description) =>
        (diameter, area) switch
        {
            ({ } across, null) => m.Step(areaName, Pi * Pow(m.Given(diameterName, across, Valid.Length, diameterName), 2) / 4, description),
            (null, { } known) => m.Given(areaName, known, Area, areaName),
            _ => throw LabReadings.NeedsOneOf(diameterName, areaName),
        };
}
