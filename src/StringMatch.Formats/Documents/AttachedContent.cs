using OpenMcdf;

namespace StringMatch.Formats.Documents;

/// <summary>The bytes of an attachment. Whatever a package throws at them becomes an error of that one file.</summary>
internal sealed class AttachedContent(Func<Stream> open, CancellationToken cancellation) : ByteSource
{
    // A body is held as bytes, as text and as lines, and then compared with its other versions.
    private const int MostHeld = DocumentErrors.ReaderMemory / 8;

    private Stream? _content;

    public static Attachment Named(string name, Func<Stream> open, CancellationToken cancellation) =>
        new(new Member(name, () => new AttachedContent(open, cancellation)));

    /// <summary>Reads to the end, and disposes of the stream.</summary>
    public static byte[] ReadAll(Func<Stream> open, CancellationToken cancellation)
    {
        using var content = new AttachedContent(open, cancellation);
        using var all = new MemoryStream();
        byte[] block = new byte[4096];
        while (content.Read(block, 0, block.Length) is int count and > 0)
        {
            all.Write(block, 0, all.Length + count <= MostHeld ? count : throw DocumentErrors.TooLarge());
        }

        return all.ToArray();
    }

    /// <summary>Whether bad data caused it, and not a stop, the disk or a broken installation.</summary>
    public static bool IsDamage(Exception error) =>
        error is EndOfStreamException or not (OperationCanceledException or IOException or TypeLoadException);

    public static StringMatchException AsDamage(Exception error) => error switch
    {
        StringMatchException known => known,
        OutOfMemoryException => DocumentErrors.TooLarge(error),
        _ => DocumentErrors.Damaged(error),
    };

    public override int Read(byte[] buffer, int offset, int count)
    {
        cancellation.ThrowIfCancellationRequested();
        try
        {
            _content ??= open();
            int read = _content.Read(buffer, offset, count);

            // OpenMcdf takes the end of a file that is cut short for the end of the stream.
            bool isCut = read == 0 && count > 0 && _content is CfbStream && _content.Position < _content.Length;
            return isCut ? throw DocumentErrors.Damaged() : read;
        }
        catch (Exception error) when (error is not StringMatchException && IsDamage(error))
        {
            throw AsDamage(error);
        }
    }

    protected override void Dispose(bool disposing)
    {
        _content?.Dispose();
        base.Dispose(disposing);
    }
}
