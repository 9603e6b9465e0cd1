using System.Buffers;
using StringMatch.Engine.Scheduling;

namespace StringMatch.Engine.Searching;

/// <summary>Accepted lines in UTF-8, with their ends, in a pooled buffer.</summary>
internal sealed class CopiedLines
{
    // A batch is handed on once it is heavy, so this is room for that and one more block.
    private const int UsualCapacity = 4 * Batch.Heavy;

    private byte[] _bytes = ArrayPool<byte>.Shared.Rent(UsualCapacity);
    private int _count;

    public void Add(ReadOnlySpan<byte> lines)
    {
        if (_count > 0 && OutputFile.WouldSwallow(_bytes[_count - 1], lines))
        {
            Append("\n"u8);
        }

        Append(lines);
    }

    /// <summary>Writes the lines, and lets go of them.</summary>
    public void MoveTo(OutputFile file)
    {
        file.WriteLines(_bytes, _count);
        ReturnBuffer();
        _bytes = [];
        _count = 0;
    }

    private void Append(ReadOnlySpan<byte> lines)
    {
        if (_count + lines.Length > _bytes.Length)
        {
            byte[] larger = new byte[Math.Max(_count + lines.Length, 2 * _bytes.Length)];
            _bytes.AsSpan(0, _count).CopyTo(larger);
            ReturnBuffer();
            _bytes = larger;
        }

        lines.CopyTo(_bytes.AsSpan(_count));
        _count += lines.Length;
    }

    private void ReturnBuffer()
    {
        if (_bytes.Length == UsualCapacity)
        {
            ArrayPool<byte>.Shared.Return(_bytes);
        }
    }
}
