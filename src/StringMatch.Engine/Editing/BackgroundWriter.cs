using System.Buffers;

namespace StringMatch.Engine.Editing;

/// <summary>Gathers bytes in one buffer while another thread writes the one before. A failure to write is thrown by a later call.</summary>
internal sealed class BackgroundWriter(Stream file) : IDisposable
{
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
            _writing.GetAwaiter().GetResult();
            (_filling, _draining, _count) = (_draining, _filling, 0);
            _writing = Task.Run(() => file.Write(_draining, 0, BufferSize));
        }

        bytes.CopyTo(_filling.AsSpan(_count));
        _count += bytes.Length;
    }

    public void Flush()
    {
        _writing.GetAwaiter().GetResult();
        file.Write(_filling, 0, _count);
        _count = 0;
    }

    /// <summary>Waits for a write that is under way, whatever becomes of it, and drops the rest.</summary>
    public void Dispose()
    {
        Task.WaitAny(_writing);
        ArrayPool<byte>.Shared.Return(_filling);
        ArrayPool<byte>.Shared.Return(_draining);
    }
}
