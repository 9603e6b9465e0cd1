using System.Runtime.CompilerServices;

namespace StringMatch.Formats.Archives;

/// <summary>One of a block's Huffman codes. Short codes come first, and among equals the lower symbol does.</summary>
internal sealed class Bzip2Code
{
    private const int LongestCode = 20;

    // For each length: where its codes end if all are padded to the longest, and what leads from one to its symbol.
    private readonly int[] _ends = new int[LongestCode + 1];
    private readonly int[] _offsets = new int[LongestCode + 1];
    private readonly int[] _symbols;

    /// <summary>Each symbol's length is stored as steps up or down from that of the one before.</summary>
    public Bzip2Code(BitReader bits, int symbolCount)
    {
        int[] lengths = new int[symbolCount];
        int length = bits.Take(5);
        for (int symbol = 0; symbol < symbolCount; symbol++)
        {
            while (length is >= 1 and <= LongestCode && bits.Take(1) == 1)
            {
                length += bits.Take(1) == 0 ? 1 : -1;
            }

            if (length is < 1 or > LongestCode)
            {
                throw ArchiveErrors.Damaged();
            }

            lengths[symbol] = length;
        }

        _symbols = new int[symbolCount];
        Assign(lengths);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int TakeSymbol(BitReader bits)
    {
        int padded = (int)bits.Peek(LongestCode);
        int[] ends = _ends;
        for (int length = 1; length < ends.Length; length++)
        {
            if (padded < ends[length])
            {
                bits.Skip(length);
                return _symbols[(padded >> (LongestCode - length)) + _offsets[length]];
            }
        }

        throw ArchiveErrors.Damaged();
    }

    private void Assign(int[] lengths)
    {
        int code = 0;
        int assigned = 0;
        for (int length = 1; length <= LongestCode; length++)
        {
            _offsets[length] = assigned - code;
            for (int symbol = 0; symbol < lengths.Length; symbol++)
            {
                if (lengths[symbol] == length)
                {
                    _symbols[assigned] = symbol;
                    assigned++;
                    code++;
                }
            }

            _ends[length] = code << (LongestCode - length);
            code <<= 1;
        }
    }
}
