namespace GeoSheets.Pdf;

internal enum PdfFault { NotAPdf, Encrypted, Damaged }

/// <summary>Why a file cannot be read as a PDF. Its caller finds the words, in the language of the report.</summary>
internal sealed class PdfException(PdfFault fault, Exception? cause = null) : Exception($"The PDF cannot be read: {fault}.", cause)
{
    public PdfFault Fault => fault;
}
