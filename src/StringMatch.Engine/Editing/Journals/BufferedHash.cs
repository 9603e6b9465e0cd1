using System.Buffers;
using System.Security.Cryptography;

namespace StringMatch.Engine.Editing.Journals;

/// <summary>Hashes many short spans. .NET makes a native call for each, and .NET Framework takes none.</summary>
internal sealed class BufferedHash : IDisposable
{
    // Stays in the processor's cache between the copy and the hash.
    private const int BufferSize = 16 * 1024;

    private readonly IncrementalHash _hash = JournalFormat.NewHash();
    private readonly byte[] _buffer = ArrayPool<byte>.Shared.Rent(BufferSize);
    private int _count;

    public void Append(ReadOnlySpan<byte> bytes)
    {
        while (bytes.Length > BufferSize - _count)
        {
            int room = BufferSize - _count;
            bytes[..room].CopyTo(_buffer.AsSpan(_count));
            bytes = bytes[room..];
            _hash.AppendData(_buffer, 0, BufferSize);
            _count = 0;
        }

        bytes.CopyTo(_buffer.AsSpan(_count));
        _count += bytes.Length;
    }

    public byte[] Finish()
    {
        _hash.AppendData(_buffer, 0, _count);
        _count = 0;
        return _hash.GetHashAndReset();
    }

    public void Dispose()
    {
        _hash.Dispose();
        ArrayPool<byte>.Shared.Return(_buffer);
    }
}
