using System.Buffers;
using System.Runtime.CompilerServices;

namespace StringMatch.Formats.Archives;

/// <summary>Undoes three of the four steps that make a block: Huffman, move-to-front and Burrows-Wheeler.</summary>
internal sealed class Bzip2Block(BitReader bits) : IDisposable
{
    private const int Longest = 900_000;
    private const int SymbolsPerSelector = 50;

    // The symbols up to this one are the digits of a count of repeats.
    private const int LastRunSymbol = 1;

    private readonly byte[] _bytes = ArrayPool<byte>.Shared.Rent(Longest);
    private readonly int[] _links = ArrayPool<int>.Shared.Rent(Longest);

    /// <summary>Gives the block with its runs still packed. It stays valid until the next.</summary>
    public ReadOnlyMemory<byte> Read()
    {
        if (bits.Take(1) == 1)
        {
            throw ArchiveErrors.UnknownMethod("the randomised blocks of bzip2 0.9.0");
        }

        int origin = bits.Take(24);
        byte[] alphabet = ReadAlphabet();
        int codeCount = bits.Take(3);
        byte[] selectors = ReadSelectors(codeCount);
        Bzip2Code[] codes = [.. Enumerable.Range(0, codeCount).Select(_ => new Bzip2Code(bits, alphabet.Length + 2))];
        int length = ReadSorted(alphabet, selectors, codes);
        if (origin >= length)
        {
            throw ArchiveErrors.Damaged();
        }

        Unsort(_bytes.AsSpan(0, length), _links, origin);
        return _bytes.AsMemory(0, length);
    }

    public void Dispose()
    {
        ArrayPool<byte>.Shared.Return(_bytes);
        ArrayPool<int>.Shared.Return(_links);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static byte MoveToFront(byte[] list, int index)
    {
        byte value = list[index];
        list.AsSpan(0, index).CopyTo(list.AsSpan(1));
        list[0] = value;
        return value;
    }

    /// <summary>Each link holds a byte and the place of the next, so that a step costs one miss of the cache.</summary>
    [MethodImpl(Compilation.Hot)]
    private static void Unsort(Span<byte> bytes, int[] links, int origin)
    {
        int[] starts = new int[257];
        foreach (byte value in bytes)
        {
            starts[value + 1]++;
        }

        for (int value = 1; value < starts.Length; value++)
        {
            starts[value] += starts[value - 1];
        }

        for (int i = 0; i < bytes.Length; i++)
        {
            byte value = bytes[i];
            links[starts[value]] = (i << 8) | value;
            starts[value]++;
        }

        int place = origin;
        for (int i = 0; i < bytes.Length; i++)
        {
            int link = links[place];
            bytes[i] = (byte)link;
            place = link >> 8;
        }
    }

    /// <summary>A bit for each row of 16 values, then a bit for each value in the rows that are used.</summary>
    private byte[] ReadAlphabet()
    {
        var alphabet = new List<byte>();
        int rows = bits.Take(16);
        for (int value = 0; value < 256; value++)
        {
            if ((rows & (0x8000 >> (value / 16))) != 0 && bits.Take(1) == 1)
            {
                alphabet.Add((byte)value);
            }
        }

        if (alphabet.Count == 0)
        {
            throw ArchiveErrors.Damaged();
        }

        return [.. alphabet];
    }

    /// <summary>Which code each group of symbols is in.</summary>
    private byte[] ReadSelectors(int codeCount)
    {
        byte[] recent = [0, 1, 2, 3, 4, 5, 6];
        byte[] selectors = new byte[bits.Take(15)];
        for (int i = 0; i < selectors.Length; i++)
        {
            int index = 0;
            while (index < codeCount && bits.Take(1) == 1)
            {
                index++;
            }

            if (index == codeCount)
            {
                throw ArchiveErrors.Damaged();
            }

            selectors[i] = MoveToFront(recent, index);
        }

        return selectors;
    }

    [MethodImpl(Compilation.Hot)]
    private int ReadSorted(byte[] recent, byte[] selectors, Bzip2Code[] codes)
    {
        int endSymbol = recent.Length + 1;
        int length = 0;
        int runDigit = 0;
        foreach (byte selector in selectors)
        {
            Bzip2Code code = codes[selector];
            for (int i = 0; i < SymbolsPerSelector; i++)
            {
                int symbol = code.TakeSymbol(bits);
                if (symbol == endSymbol)
                {
                    return length;
                }

                int count = 1;
                if (symbol <= LastRunSymbol)
                {
                    count = (symbol + 1) << runDigit;
                    runDigit++;
                }
                else
                {
                    MoveToFront(recent, symbol - 1);
                    runDigit = 0;
                }

                if (count > Longest - length)
                {
                    throw ArchiveErrors.Damaged();
                }

                _bytes.AsSpan(length, count).Fill(recent[0]);
                length += count;
            }
        }

        throw ArchiveErrors.Damaged();
    }
}
