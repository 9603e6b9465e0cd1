namespace StringMatch.Engine.Formats;

/// <summary>Why an archive, or a member of one, cannot be read. Every format says it in these words.</summary>
internal static class ArchiveErrors
{
    /// <summary>The most bytes that a decoder may hold at once.</summary>
    public const int DecoderMemory = 1024 * Limits.MiB;

    public static StringMatchException Damaged(Exception? cause = null) =>
        new(ErrorId.DamagedArchive, "The archive is damaged.", cause);

    public static StringMatchException CutShort() => new(ErrorId.DamagedArchive, "The archive is cut short.");

    public static StringMatchException OtherBytesFollow(string format) =>
        new(ErrorId.DamagedArchive, $"Other bytes follow its {format} data; -NoDecompress searches those.");

    public static StringMatchException Encrypted() =>
        new(ErrorId.EncryptedArchive, "It is encrypted. Unpack it first.");

    public static StringMatchException Split() =>
        new(ErrorId.SplitArchive, "The archive is split over several files. Unpack it first.");

    public static StringMatchException UnknownMethod(string method) =>
        new(ErrorId.UnsupportedCompression, $"It is packed with {method}, which is not read. Unpack it first.");

    public static StringMatchException DecoderTooLarge(Exception? cause = null) => new(
        ErrorId.DecoderTooLarge,
        "Unpacking it passes the limit on a decoder's memory: 1 GiB, or what the process has left. Unpack it first.",
        cause);
}
