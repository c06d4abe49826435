namespace GeoSheets.Geotechnics;

/// <summary>Draws the base of a footing from above, with the area that is centred on the resultant.</summary>
internal static class FootingPlan
{
    private const int ArcPoints = 48;

    public static Drawing Draw(Footing footing, FootingLoad? load, Quantity area)
    {
        using var quiet = Method.Quiet();
        var (b, l) = (footing.Width.Si / 2, (footing.Length?.Si ?? footing.Width.Si) / 2);
        var (eB, eL, gap) = (load?.eB.Si ?? 0, load?.eL.Si ?? 0, Math.Max(b, l) / 5);
        var (left, right, top, foot) = (Math.Max(-b, 2 * eB - b), Math.Min(b, 2 * eB + b), Math.Max(-l, 2 * eL - l), Math.Min(l, 2 * eL + l));
        List<(double, double)> whole = footing.IsCircular ? Arc(b, 0, Math.PI) : [(-b, -l), (b, -l), (b, l), (-b, l), (-b, -l)];
        List<(double, double)> effective = footing.IsCircular ? Lens(b, eB, eL) : [(left, top), (right, top), (right, foot), (left, foot)];

        var drawing = new Drawing().Area(effective.Select(Point), Hatch.Fill).Line(whole.Select(Point))
            .Line([Point((-b - gap / 2, 0)), Point((b + gap / 2, 0))], dashed: true).Line([Point((0, -l - gap / 2)), Point((0, l + gap / 2))], dashed: true)
            .Area(Arc(gap / 8, 0, Math.PI).Select(point => Point((eB + point.X, eL + point.Y))), Hatch.Concrete)
            .Label(Of((eB + right) / 2), Of(eL + Math.CopySign(Math.Min(gap, (foot - top) / 4), eL)), footing.IsStrip ? (Phrase)"B′" : (Phrase)"A′", area)
            .Dimension(Of(-b), Of(-l - gap), Of(b), Of(-l - gap), "B");
        if (footing.Length is not null) drawing = drawing.Dimension(Of(-b - gap), Of(-l), Of(-b - gap), Of(l), "L");
        if (footing.IsCircular && eB != 0 && eL != 0) return drawing;
        if (eB != 0) drawing = drawing.Dimension(Of(left), Of(l + gap), Of(right), Of(l + gap), "B − 2e");
        return eL == 0 ? drawing : drawing.Dimension(Of(b + gap), Of(top), Of(b + gap), Of(foot), footing.IsCircular ? (Phrase)"B − 2e" : (Phrase)"L − 2e");

        Quantity Of(double si) => footing.Width.WithSi(si);

        (Quantity, Quantity) Point((double X, double Y) at) => (Of(at.X), Of(at.Y));
    }

    private static List<(double X, double Y)> Arc(double radius, double towards, double half) =>
        [.. Enumerable.Range(0, ArcPoints + 1).Select(i => towards + half * (2.0 * i / ArcPoints - 1))
            .Select(angle => (radius * Math.Cos(angle), radius * Math.Sin(angle)))];

    /// <summary>The segment beyond the resultant, and its image through the resultant.</summary>
    private static List<(double, double)> Lens(double radius, double eB, double eL)
    {
        var arc = Arc(radius, Math.Atan2(eL, eB), Math.Acos(double.Hypot(eB, eL) / radius));
        return [.. arc, .. arc.Select(point => (2 * eB - point.X, 2 * eL - point.Y))];
    }
}
