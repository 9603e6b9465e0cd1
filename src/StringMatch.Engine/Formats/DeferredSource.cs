using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Formats;

/// <summary>Opens its content at the first read, so that a failure to open is one more failure to read.</summary>
internal sealed class DeferredSource(Func<ByteSource> open) : ByteSource
{
    private ByteSource? _content;

    public override int Read(byte[] buffer, int offset, int count)
    {
        _content ??= open();
        return _content.Read(buffer, offset, count);
    }

    protected override void Dispose(bool disposing)
    {
        _content?.Dispose();
        base.Dispose(disposing);
    }
}
