using StringMatch.Engine.Text;

namespace StringMatch.Engine.Editing;

/// <summary>The reasons for leaving a file as it was, in the user's words.</summary>
internal static class Refusals
{
    public static StringMatchException Binary() =>
        new(ErrorId.BinaryFile, "It holds NUL bytes, so it is binary or mixes encodings.");

    public static StringMatchException Compressed(string format) =>
        new(ErrorId.CompressedFile, $"It is packed with {format}. Unpack it first.");

    public static StringMatchException ReadOnly() =>
        new(ErrorId.ReadOnlyFile, "It is read-only. Make it writable first.");

    public static StringMatchException HardLinked(int links) => new(
        ErrorId.HardLinkedFile,
        $"It has {links} hard links, and the others would keep the old text. Replace it with a copy first.");

    public static StringMatchException Changed() =>
        new(ErrorId.FileChanged, "It changed while it was being read. Try again when nothing writes to it.");

    public static StringMatchException ForeignEncoding() => new(
        ErrorId.UncertainEncoding,
        "It is not UTF-8, and does not look like the fallback code page. Name its encoding with -Encoding.");

    public static StringMatchException GuessedEncoding(TextCodec page)
    {
        string advice = page.HasShifts ? "Convert it to UTF-8 first." : $"If it is, give -Encoding {page.Name}.";
        return new(ErrorId.UncertainEncoding, $"It has an occurrence only if it is in {page.Name}. {advice}");
    }

    public static StringMatchException Unspellable(string encoding, string replacement) =>
        new(ErrorId.UnspellableReplacement, $"Its encoding, {encoding}, cannot spell the replacement '{replacement}'.");

    public static bool IsForNotBeingText(StringMatchException refusal) =>
        refusal.Id is ErrorId.BinaryFile or ErrorId.CompressedFile;

    public static Notice NotAFile(string path) => Notice.Error(
        ErrorId.UnsupportedInput,
        path,
        $"'{path}' is not a file, so it cannot be edited in place. Pipe its text in instead.");

    public static Notice NoticeOf(string path, Exception error)
    {
        ErrorId id = error switch
        {
            StringMatchException refusal => refusal.Id,
            UnauthorizedAccessException => ErrorId.AccessDenied,
            _ => ErrorId.WriteFailed,
        };
        return Notice.Error(id, path, $"'{path}' is left as it was. {error.Message}", error);
    }
}
