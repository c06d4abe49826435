namespace GeoSheets;

/// <summary>The diagnostic codes. Scripts match on them, so a code keeps its meaning for good.</summary>
internal static class Codes
{
    /// <summary>Whether the hint may name parts of a data file that the sheet did not read. A report then leaves it out.</summary>
    public static bool HintListsData(string code) => code is AmbiguousData or UnknownColumn;

    // The call and its files
    public const string Usage = "GS0001";
    public const string FileNotRead = "GS0002";
    public const string Encoding = "GS0003";
    public const string FrontMatter = "GS0004";
    public const string BlockOption = "GS0005";
    public const string Load = "GS0006";
    public const string Override = "GS0007";
    public const string FileNotWritten = "GS0008";
    public const string Limit = "GS0009";

    // The code, before it runs
    public const string Syntax = "GS0010";
    public const string UnknownName = "GS0011";
    public const string Compile = "GS0012";
    public const string PastedCharacter = "GS0013";
    public const string IntegerDivision = "GS0014";
    public const string IntegerOverflow = "GS0015";
    public const string ExclusiveOr = "GS0016";
    public const string ReadTooEarly = "GS0017";
    public const string LazyQuery = "GS0018";
    public const string DecimalLiteral = "GS0019";
    public const string SymbolClash = "GS0020";
    public const string NeedsCast = "GS0021";
    public const string Notebook = "GS0022";
    public const string StaleValue = "GS0023";
    public const string LostValue = "GS0024";
    public const string Slip = "GS0025";

    // The run
    public const string UnitMismatch = "GS0030";
    public const string UnknownUnit = "GS0031";
    public const string NotAnAngle = "GS0032";
    public const string UnitPower = "GS0033";
    public const string OffsetUnit = "GS0034";
    public const string NotFinite = "GS0035";
    public const string OutOfRange = "GS0036";
    public const string NoRoot = "GS0037";
    public const string NoConvergence = "GS0038";
    public const string Exception = "GS0039";
    public const string Timeout = "GS0040";
    public const string Recursion = "GS0041";
    public const string Stopped = "GS0042";
    public const string Memory = "GS0043";
    public const string Percentage = "GS0044";
    public const string NothingFound = "GS0045";
    public const string RoundOff = "GS0046";
    public const string StepOrDecimals = "GS0047";
    public const string LostCheck = "GS0048";
    public const string Singular = "GS0049";

    // Reports and signatures
    public const string NotAReport = "GS0050";
    public const string Signing = "GS0051";
    public const string NotVerified = "GS0052";
    public const string Hidden = "GS0053";
    public const string Comments = "GS0054";

    // Data files
    public const string DamagedData = "GS0060";
    public const string AmbiguousData = "GS0061";
    public const string UnknownColumn = "GS0062";
    public const string NoValue = "GS0063";
    public const string VoidMarker = "GS0064";
    public const string HiddenData = "GS0065";
    public const string BoundedValue = "GS0066";
    public const string NotCarried = "GS0067";

    // Packs and used sheets
    public const string Pack = "GS0070";
    public const string Use = "GS0071";

    public const string Internal = "GS0099";

    // Warnings
    public const string UnknownKey = "GS0101";
    public const string NothingRuns = "GS0102";
    public const string Radians = "GS0103";
    public const string SeveralRoots = "GS0104";
    public const string NotReproducible = "GS0105";
    public const string Doubtful = "GS0106";
    public const string CheckNeverRan = "GS0107";
    public const string Markup = "GS0108";
    public const string CompilerWarning = "GS0109";
    public const string DoubtfulData = "GS0110";
    public const string NothingToAccept = "GS0111";
}
