using StringMatch.Engine.Platform;
using StringMatch.Engine.Streams;

namespace StringMatch.Engine.Formats;

/// <summary>The bytes that a format has recognised.</summary>
/// <param name="bytes">At the start of the archive.</param>
/// <param name="file">The file, if the archive is not itself packed or piped.</param>
/// <param name="cancellation">What a loop that gives no bytes must poll.</param>
internal sealed class PackedFile(InputBuffer bytes, OpenFile? file, CancellationToken cancellation)
{
    /// <summary>For a format that is read forwards.</summary>
    public InputBuffer Bytes => bytes;

    public CancellationToken Cancellation => cancellation;

    /// <summary>For a format that is read in any order. The caller disposes of the stream.</summary>
    public Stream OpenSeekable()
    {
        Stream stream = file is null ? Spool.Of(bytes, cancellation) : new FileSource(file);
        if (bytes.Failure is not null)
        {
            stream.Dispose();
            bytes.ThrowIfFailed();
        }

        return stream;
    }
}
