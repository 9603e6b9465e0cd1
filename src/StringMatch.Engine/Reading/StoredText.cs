using StringMatch.Engine.Platform;
using StringMatch.Engine.Streams;
using StringMatch.Engine.Text;

namespace StringMatch.Engine.Reading;

/// <summary>
/// An open text: a plain file or stream, or the content of an archive's member.
/// Its buffer is past the byte-order mark.
/// </summary>
internal sealed class StoredText(Origin origin, InputBuffer buffer, DetectedEncoding encoding)
{
    private volatile bool _isAbandoned;

    /// <summary>A file that is followed may be renamed.</summary>
    public Origin Origin { get; set; } = origin;

    public InputBuffer Buffer { get; } = buffer;

    public DetectedEncoding Encoding { get; } = encoding;

    public TextCodec Codec => Encoding.Codec;

    /// <summary>The file, if the text is its bytes as stored and can be read again or in parts.</summary>
    public OpenFile? File { get; init; }

    /// <summary>The length of the regular file that it lies in, perhaps packed. Null in a stream.</summary>
    public long? FileLength { get; init; }

    /// <summary>The length of that file when it was opened. Lines that start later are not read.</summary>
    public long StopAt { get; init; } = long.MaxValue;

    /// <summary>The compressed format that the bytes are still in, if any.</summary>
    public string? CompressedAs { get; init; }

    /// <summary>Null unless it is the text of a document.</summary>
    public DocumentPlaces? Places { get; init; }

    /// <summary>Its lines end where a page made them, so a space in a pattern must fit there too.</summary>
    public bool HasWrappedLines { get; init; }

    /// <summary>Tells the threads that work on this text that no more of it is needed.</summary>
    public bool IsAbandoned
    {
        get => _isAbandoned;
        set => _isAbandoned = value;
    }

    public Notice? Failure => FailureOf(Buffer);

    public Notice? FailureOf(InputBuffer reading) =>
        reading.Failure is Exception error ? Notice.ReadFailure(Origin, error) : null;

    public BlockReader NewReader(Limits limits) => new(Buffer, Codec, limits, StopAt);

    /// <summary>Copies the rest of the bytes to where they can be read again. Null if that fails.</summary>
    public Stream? TrySpool(CancellationToken cancellation, out Notice? failure)
    {
        try
        {
            failure = null;
            return Spool.Of(Buffer, cancellation);
        }
        catch (Exception error) when (Notice.IsInputFailure(error))
        {
            failure = Notice.ReadFailure(Origin, error);
            return null;
        }
    }

    public Notice Describe() =>
        Notice.Verbose(Origin.Path, $"Reading '{Origin}' as {Codec.Name} ({Encoding.Reason}).");
}

/// <summary>A text, or a notice in its place.</summary>
internal sealed record Opened(StoredText? Text, Notice? Notice = null);
