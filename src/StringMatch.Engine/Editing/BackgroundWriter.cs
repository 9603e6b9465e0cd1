using System.Buffers;
using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Editing;

/// <summary>
/// Gathers bytes in one buffer while another thread writes the one before. A failure to write is thrown by a later
/// call.
/// </summary>
internal sealed class BackgroundWriter(ReplacementFile file, XxHash64? hash) : IDisposable
{
    // Enough to make handing a buffer to another thread cheap, and small enough to come from the shared pool.
    private const int BufferSize = 512 * 1024;

    private byte[] _filling = ArrayPool<byte>.Shared.Rent(BufferSize);
    private byte[] _draining = ArrayPool<byte>.Shared.Rent(BufferSize);
    private int _count;
    private Task _writing = Task.CompletedTask;

    public void Write(ReadOnlySpan<byte> bytes)
    {
        while (bytes.Length > BufferSize - _count)
        {
            int room = BufferSize - _count;
            bytes[..room].CopyTo(_filling.AsSpan(_count));
            bytes = bytes[room..];
            StartWritingFullBuffer();
        }

        bytes.CopyTo(_filling.AsSpan(_count));
        _count += bytes.Length;
    }

    public void Flush()
    {
        _writing.GetAwaiter().GetResult();
        WriteOut(_filling, _count);
        _count = 0;
    }

    /// <summary>Waits for a write that is under way, whatever becomes of it, and drops the rest.</summary>
    public void Dispose()
    {
        Task.WaitAny(_writing);
        ArrayPool<byte>.Shared.Return(_filling);
        ArrayPool<byte>.Shared.Return(_draining);
    }

    private void StartWritingFullBuffer()
    {
        _writing.GetAwaiter().GetResult();
        byte[] full = _filling;
        _filling = _draining;
        _draining = full;
        _count = 0;
        _writing = Task.Run(() => WriteOut(full, BufferSize));
    }

    private void WriteOut(byte[] buffer, int count)
    {
        file.Write(buffer, count);
        hash?.Append(buffer.AsSpan(0, count));
    }
}
