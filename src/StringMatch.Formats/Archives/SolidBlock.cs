using System.Buffers;
using System.Runtime.ExceptionServices;

namespace StringMatch.Formats.Archives;

/// <summary>
/// Several members that were packed as one run of bytes. It is unpacked once, and only as far as is asked for.
/// After a fault, each later member has that fault.
/// </summary>
internal sealed class SolidBlock(Func<ByteSource> open, DecompressionBudget budget) : IDisposable
{
    private ByteSource? _content;
    private ExceptionDispatchInfo? _failure;
    private long _position;

    public ByteSource Part(long start, long length) => new PartSource(this, start, start + length);

    public void Dispose() => _content?.Dispose();

    private int Read(long position, byte[] buffer, int offset, int count)
    {
        _failure?.Throw();
        try
        {
            MoveTo(position);
            return ReadSome(buffer, offset, count);
        }
        catch (Exception error) when (Notice.IsInputFailure(error))
        {
            _failure = ExceptionDispatchInfo.Capture(error);
            throw;
        }
    }

    private void MoveTo(long position)
    {
        // Only a cabinet can have members that share their bytes.
        if (_content is null || position < _position)
        {
            _content?.Dispose();
            _content = open();
            _position = 0;
        }

        while (_position < position)
        {
            byte[] passed = ArrayPool<byte>.Shared.Rent(Limits.Default.BlockSize);
            budget.Spend(ReadSome(passed, 0, (int)Math.Min(passed.Length, position - _position)));
            ArrayPool<byte>.Shared.Return(passed);
        }
    }

    private int ReadSome(byte[] buffer, int offset, int count)
    {
        int read = _content!.Read(buffer, offset, count);
        if (read == 0)
        {
            throw ArchiveErrors.Damaged();
        }

        _position += read;
        return read;
    }

    private sealed class PartSource(SolidBlock block, long start, long end) : ByteSource
    {
        private long _next = start;

        public override int Read(byte[] buffer, int offset, int count)
        {
            int read = _next == end ? 0 : block.Read(_next, buffer, offset, (int)Math.Min(count, end - _next));
            _next += read;
            return read;
        }
    }
}
