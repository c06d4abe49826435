using System.Text.RegularExpressions;

namespace GeoSheets.Reports.Audit;

/// <summary>
/// The markup that the writers use in the body of a report. None of it can hide, cover or restyle what lies outside it.
/// </summary>
internal static partial class Vocabulary
{
    private static readonly HashSet<string> Shapes = ["circle", "path", "polygon", "polyline", "rect", "mspace"];

    private static readonly HashSet<string> Elements =
    [
        .. "a b blockquote br code dd details div dl dt em figcaption figure h2 h3 h4 h5 h6 hr i img li main mark nav noscript ol p pre".Split(' '),
        .. "s section span strong sub summary sup table tbody td th thead tr ul svg defs g pattern text tspan math mfrac mi mn mo".Split(' '),
        .. "mover mroot mrow msqrt msub msubsup msup mtable mtd mtext mtr munder munderover".Split(' '),
        .. Shapes,
    ];

    private static readonly HashSet<string> Attributes =
    [
        .. "accent alt aria-label baseline-shift cx cy d data-figure data-input data-uses displaystyle fill font-size font-style".Split(' '),
        .. "font-weight form height href lspace mathvariant movablelimits patternUnits points r rel role rspace src start stretchy".Split(' '),
        .. "text-anchor title value viewBox width x y".Split(' '),
    ];

    /// <summary>The style sheet makes these look like a part of the first page, or lays them over it.</summary>
    private static readonly HashSet<string> Reserved =
        [.. "verdict checks signature title-block draft vouch running stopped diagnostics trace tip preview review review-open geosheets-review".Split(' ')];

    public static bool HasElement(string name) => Elements.Contains(name);

    public static bool IsVoid(string name) => name is "br" or "hr" or "img";

    public static bool MayBeEmpty(string name) => Shapes.Contains(name);

    /// <summary>Takes an element as name.class.</summary>
    public static bool IsForeign(string element) => element.StartsWith("svg.", StringComparison.Ordinal) || element == "math.";

    public static bool HasAttribute(string name, string value) => name switch
    {
        "class" or "id" => Names().IsMatch(value) && !value.Split(' ').Any(Reserved.Contains),
        "style" => Style().IsMatch(value),
        _ => Attributes.Contains(name),
    };

    [GeneratedRegex(@"\A[A-Za-z0-9 -]*\z")]
    private static partial Regex Names();

    [GeneratedRegex(@"\A(?:text-align:[a-z]+|margin-left:[0-9](?:\.[0-9])?em)\z")]
    private static partial Regex Style();
}
