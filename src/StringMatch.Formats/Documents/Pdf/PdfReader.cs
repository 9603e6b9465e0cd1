using StringMatch.Formats.Documents.Workers;
using UglyToad.PdfPig;
using UglyToad.PdfPig.Exceptions;

namespace StringMatch.Formats.Documents.Pdf;

/// <summary>
/// Reads a PDF in this process, which a file can bring down. <see cref="PdfFormat"/> runs it in a worker.
/// </summary>
internal sealed class PdfReader : ISeekingFormat
{
    // PdfPig parses an array faster than a stream.
    private const int MostInMemory = 32 * Limits.MiB;

    // Viewers look this far back for the mark that ends a file.
    private const int TrailerReach = 1024;

    /// <summary>PdfPig throws whatever a bad file leads it into.</summary>
    public static bool IsDamage(Exception error) =>
        error is not (StringMatchException or OperationCanceledException or OutOfMemoryException);

    public IEnumerable<DocumentPart> Read(Stream file, DecompressionBudget budget)
    {
        bool isCutShort = IsCutShort(file);
        using PdfDocument document = Open(file);
        foreach (DocumentPart part in new PdfPages(document, budget, isCutShort).Parts())
        {
            yield return part;
        }
    }

    /// <summary>What is left of such a file may be an earlier version of it, which reads without a fault.</summary>
    private static bool IsCutShort(Stream file)
    {
        byte[] end = new byte[Math.Min(TrailerReach, file.Length)];
        file.Position = file.Length - end.Length;
        file.ReadExactly(end);
        file.Position = 0;
        bool isPadded = Array.TrueForAll(end, value => value == 0);
        return !isPadded && end.AsSpan().IndexOf("%%EOF"u8) < 0;
    }

    /// <summary>
    /// PdfPig takes a certificate or rights management for a password, and then fails in its own ways.
    /// </summary>
    private static bool IsAboutEncryption(Exception error) =>
        error is PdfDocumentEncryptedException || error.StackTrace?.Contains("PdfPig.Encryption.") == true;

    private static PdfDocument Open(Stream file)
    {
        try
        {
            if (file.Length > MostInMemory)
            {
                return PdfDocument.Open(file);
            }

            byte[] bytes = new byte[file.Length];
            file.ReadExactly(bytes);
            return PdfDocument.Open(bytes);
        }
        catch (Exception error) when (IsAboutEncryption(error))
        {
            throw DocumentErrors.Encrypted();
        }
        catch (Exception error) when (IsDamage(error))
        {
            throw DocumentErrors.Damaged(error);
        }
    }
}
