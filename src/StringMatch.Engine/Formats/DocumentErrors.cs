namespace StringMatch.Engine.Formats;

/// <summary>Why a document, or a part of one, cannot be read. Every reader says it in these words.</summary>
internal static class DocumentErrors
{
    /// <summary>The most bytes that a reader may hold at once.</summary>
    public const int ReaderMemory = ArchiveErrors.DecoderMemory;

    public static StringMatchException Damaged(Exception? cause = null) =>
        new(ErrorId.DamagedDocument, "The document is damaged or cut short.", cause);

    /// <param name="part">Such as "Page 3".</param>
    /// <param name="cause">What the reader met there.</param>
    public static StringMatchException DamagedIn(string part, Exception? cause = null) =>
        new(ErrorId.DamagedDocument, $"{part} is damaged.", cause);

    public static StringMatchException Encrypted() =>
        new(ErrorId.EncryptedDocument, "The document is encrypted. Save a copy without a password, and search that.");

    /// <param name="part">Such as "Page 3".</param>
    public static StringMatchException Scanned(string part) =>
        new(ErrorId.ScannedDocument, $"{part} has pictures and no text, as a scan has. Put it through OCR first.");

    /// <param name="kind">Such as "a PowerPoint 97 presentation".</param>
    public static StringMatchException UnknownKind(string kind) =>
        new(ErrorId.UnsupportedDocument, $"It is {kind}, which is not read. Save it in another format first.");

    public static StringMatchException TooLarge(Exception? cause = null) => new(
        ErrorId.DecoderTooLarge,
        "Reading it passes the limit on a reader's memory: 1 GiB, or what the process has left.",
        cause);
}
