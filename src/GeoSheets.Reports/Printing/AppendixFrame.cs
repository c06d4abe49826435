namespace GeoSheets.Reports.Printing;

/// <summary>
/// The sheet of paper on which a page of an appendix is printed. It has that page's size and direction, and the page is
/// reduced just enough to clear the running heads. Lengths are in points.
/// </summary>
/// <param name="Name">The appendix.</param>
/// <param name="Number">The page's number in the appendix.</param>
/// <param name="Count">How many pages the appendix has.</param>
/// <param name="Page">The page's own size.</param>
internal sealed record AppendixFrame(string Name, int Number, int Count, (double Width, double Height) Page)
{
    public const int TopMargin = 40, SideMargin = 40, BottomMargin = 36, CaptionHeight = 16;

    /// <summary>The running heads need A4's width and Letter's height. The longest side is a little more than 2A0's.</summary>
    private const double LeastShortSide = 595, LeastLongSide = 792, LongestSide = 4800;

    public int Width => Side(Page.Width, isLong: Page.Width > Page.Height);

    public int Height => Side(Page.Height, isLong: Page.Width <= Page.Height);

    /// <summary>Whole, so that the caption gives it exactly: a checker may scale a length off a drawing.</summary>
    public int Percent
    {
        get
        {
            var across = (Width - 2 * SideMargin) / Page.Width;
            var down = (Height - TopMargin - CaptionHeight - BottomMargin) / Page.Height;
            return Math.Clamp((int)(100 * Math.Min(across, down)), 1, 100);
        }
    }

    /// <summary>Where the page goes, from the top left corner.</summary>
    public (double Left, double Top, double Width, double Height) Area
    {
        get
        {
            var (width, height) = (Page.Width * Percent / 100, Page.Height * Percent / 100);
            return ((Width - width) / 2, TopMargin + CaptionHeight, width, height);
        }
    }

    private static int Side(double length, bool isLong) =>
        (int)Math.Round(Math.Clamp(length, isLong ? LeastLongSide : LeastShortSide, LongestSide));
}
