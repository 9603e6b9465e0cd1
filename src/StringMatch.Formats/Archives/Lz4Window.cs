using System.Runtime.CompilerServices;

namespace StringMatch.Formats.Archives;

/// <summary>Decodes LZ4 blocks, keeping the 64 KiB before each that its matches may reach.</summary>
internal sealed class Lz4Window
{
    private const int HistoryLength = 64 * 1024;
    private const int ShortestMatch = 4;
    private const int LengthGoesOn = 15;

    private byte[] _bytes = [];
    private int _end;

    /// <summary>False if the last block gave only what came before a fault.</summary>
    public bool WasBlockSound { get; private set; }

    public void Reset(int blockLength)
    {
        _end = 0;
        if (_bytes.Length < HistoryLength + blockLength)
        {
            _bytes = new byte[HistoryLength + blockLength];
        }
    }

    /// <summary>Gives what the block holds, which stays valid until the next.</summary>
    public ReadOnlyMemory<byte> Add(ReadOnlySpan<byte> block, bool isStored)
    {
        int start = Math.Min(_end, HistoryLength);
        Array.Copy(_bytes, _end - start, _bytes, 0, start);
        if (isStored)
        {
            block.CopyTo(_bytes.AsSpan(start));
            _end = start + block.Length;
            WasBlockSound = true;
        }
        else
        {
            _end = start;
            WasBlockSound = TryDecode(block, _bytes, ref _end);
        }

        return _bytes.AsMemory(start, _end - start);
    }

    /// <summary>A block is literals and a match, over and over, and ends with literals.</summary>
    [MethodImpl(Compilation.Hot)]
    private static bool TryDecode(ReadOnlySpan<byte> block, Span<byte> output, ref int end)
    {
        while (!block.IsEmpty)
        {
            int token = block[0];
            block = block[1..];
            int literals = TakeLength(token >> 4, ref block);
            int present = Math.Min(literals, Math.Min(block.Length, output.Length - end));
            block[..present].CopyTo(output[end..]);
            block = block[present..];
            end += present;
            if (present < literals || block.Length < sizeof(ushort))
            {
                return present == literals && block.IsEmpty;
            }

            int distance = block.UInt16At(0);
            block = block[sizeof(ushort)..];
            int length = ShortestMatch + TakeLength(token & 0x0F, ref block);
            if (distance == 0 || distance > end || length > output.Length - end)
            {
                return false;
            }

            // A match that overlaps itself repeats, so each copy can be twice as long as the one before.
            int from = end - distance;
            while (length > 0)
            {
                int count = Math.Min(length, end - from);
                output.Slice(from, count).CopyTo(output[end..]);
                end += count;
                length -= count;
            }
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int TakeLength(int length, ref ReadOnlySpan<byte> block)
    {
        // No block gives as much as this, and the sum must not overflow.
        const int TooLong = 16 * Limits.MiB;
        bool goesOn = length == LengthGoesOn;
        while (goesOn && !block.IsEmpty && length < TooLong)
        {
            goesOn = block[0] == byte.MaxValue;
            length += block[0];
            block = block[1..];
        }

        return length;
    }
}
