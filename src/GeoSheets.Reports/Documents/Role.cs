namespace GeoSheets.Reports.Documents;

/// <summary>What a part of a document is to its reader. How that looks is each writer's business.</summary>
internal enum Role
{
    /// <summary>Its children, and nothing of its own.</summary>
    Group,
    Text,

    // The first page.
    TitleBlock, TitleRow, Title, Entries, Entry, EntryName, EntryValue, Revisions, DraftMark, Vouching,
    Signature, Signer, SigningTime, Remark,

    /// <summary>The variant is its status: pass, warned, fail, error or unchecked.</summary>
    Verdict,
    Caveats,

    /// <summary>The variant is pass, warned, fail or open.</summary>
    Badge,

    /// <summary>The table of checks, with its note.</summary>
    CheckSummary,
    Checks,

    /// <summary>Holds a <see cref="Filling"/>, whose number is the share in percent.</summary>
    Gauge,
    Filling,
    Diagnostics,

    /// <summary>The variant is error, warning, or warning accepted.</summary>
    Diagnostic,
    Hint, Reason, Where, Contents,

    // The parts of the whole, and text.
    Section, Body, Footer,

    /// <summary>The number is its level, from 2 to 6.</summary>
    Heading,
    Paragraph, Note, Quote, Bullets,

    /// <summary>The number is that of its first item.</summary>
    Numbering,
    Item, Footnotes, FootnoteMark, Rule, Listing, Code, LineBreak, Emphasis, Strong, Struck, Subscript, Mark, Tag, Missing, Span,

    /// <summary>To an id of this document.</summary>
    Link,

    /// <summary>To an address that the author gave.</summary>
    OuterLink,

    /// <summary>A value in the text, with or without a link to its step.</summary>
    Value,
    LinkedValue,

    // Tables.
    TableFrame, Table, Register, TableHead, TableBody,

    /// <summary>The variant is "failed" for a check that fails.</summary>
    Row,

    /// <summary>The variant is "num" in a column of numbers.</summary>
    Cell,
    HeadCell, Unit,

    // Pictures.
    Figure, Caption, Image,

    /// <summary>The text is SVG.</summary>
    Drawing,

    /// <summary>The text is the data and the layout of a Plotly figure, as JSON.</summary>
    Chart,

    /// <summary>What stands in for the chart before it, where that cannot be drawn.</summary>
    ChartFallback,

    // The calculation.
    Block,

    /// <summary>
    /// A <see cref="StepNumber"/>, a <see cref="StepBody"/> and perhaps a <see cref="Reference"/>. The variant is its
    /// kind.
    /// </summary>
    Step,
    StepNumber, StepBody, Reference, Description,

    /// <summary>The place of a step that is not printed.</summary>
    Anchor,

    /// <summary>A step that is a table or a figure, and one that only holds the working of its calls.</summary>
    Shown,
    Calls,

    /// <summary>What belongs under the step before it.</summary>
    Under,
    Working,

    /// <summary>The working of a library method, which a screen may fold away under its <see cref="MethodTitle"/>.</summary>
    Method,
    MethodTitle, MethodNote, Fields, Trials, NotEvaluated,

    /// <summary>
    /// A line of formulas. With the variant "rows", each member after the <see cref="Target"/> begins a row. The
    /// number is its depth.
    /// </summary>
    Line,
    Target,

    /// <summary>A member of a line, or a piece of one, before and after which the line may break.</summary>
    Piece,
    Result,

    /// <summary>A piece that takes a row of its own.</summary>
    ListedPiece,

    /// <summary>
    /// A formula too wide for one line: what leads it, a <see cref="WideFraction"/> or <see cref="Branches"/>, and
    /// what follows.
    /// </summary>
    Stack,
    WideFraction, Branches, LongText, Word, Truth, Then, Aside, Outcome,

    /// <summary>Holds the formulas of the author's own TeX. The variant "display" sets it apart.</summary>
    Tex,

    // Formulas, which never break. Those from Fraction on have a child for each of their parts, in MathML's order.
    Formula, SmallFormula, MathRow, Identifier, Upright, Bold, Number, Operator, Infix, Prefix, Prime, Times, Function, BigOperator,

    /// <summary>A bracket that keeps its size, one that also takes no space, and one that grows.</summary>
    Bracket,
    TightBracket, Fence, MathText,

    /// <summary>The number is its width in ems.</summary>
    Space,
    Grid, GridRow, GridCell, Sqrt, Fraction, Root, Sub, Sup, SubSup, Below, BelowAndAbove, Accent,
}
