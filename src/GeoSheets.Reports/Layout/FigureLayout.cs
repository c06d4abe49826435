using GeoSheets.Reports.Figures;
using GeoSheets.Reports.Formulas;

namespace GeoSheets.Reports.Layout;

internal static class FigureLayout
{
    public static Node? Of(Page page, Figure figure, string description = "")
    {
        if (figure is DrawingFigure drawing)
        {
            return Role.Drawing.Of(new DrawingWriter(page, drawing, ++page.DrawingCount).Write(description).ToString());
        }

        var fallback = figure is PlotFigure plot
            ? Node.All(ChartWriter.Tables(plot).Select(series =>
                Node.All(Role.Note.Of(series.Name), TableLayout.Of(page, PrintedTable.Of(series.Rows, "", page.Digits)))))
            : page.Note("This chart needs JavaScript.");
        return Node.All(Role.Chart.Of(ChartWriter.Write(page, figure)), Role.ChartFallback.Of(fallback));
    }

    public static Node Image(Picture picture, string description) =>
        Role.Image.Of() with { Traits = new Traits { Picture = picture, Tip = description } };
}
