using System.Runtime.InteropServices;

namespace StringMatch.Formats.Documents;

/// <summary>A place in a stretch of a chunk. Reading past its end throws <see cref="InvalidDataException"/>.</summary>
internal struct BinXmlCursor(byte[] chunk, int position, int end)
{
    public const int MoreFollows = 0x40;

    /// <summary>From the start of the chunk, as offsets in BinXml are.</summary>
    public int Position { get; private set; } = position;

    public readonly ReadOnlySpan<byte> Rest => chunk.AsSpan(Position, end - Position);

    public readonly BinXmlToken Next =>
        Position < end ? (BinXmlToken)(chunk[Position] & ~MoreFollows) : BinXmlToken.End;

    /// <summary>From an offset that the log gives, to the end of the chunk.</summary>
    public static BinXmlCursor At(byte[] chunk, uint offset) =>
        offset < chunk.Length ? new BinXmlCursor(chunk, (int)offset, chunk.Length) : throw new InvalidDataException();

    public ReadOnlySpan<byte> Take(long count)
    {
        if (count > end - Position)
        {
            throw new InvalidDataException();
        }

        Position += (int)count;
        return chunk.AsSpan(Position - (int)count, (int)count);
    }

    public BinXmlCursor TakePart(long count)
    {
        int start = Position;
        Take(count);
        return new BinXmlCursor(chunk, start, Position);
    }

    public void Expect(BinXmlToken token)
    {
        if (Next != token)
        {
            throw new InvalidDataException();
        }

        Take(1);
    }

    public int TakeUInt16() => Take(2).UInt16At(0);

    public uint TakeUInt32() => Take(4).UInt32At(0);

    /// <summary>A count of characters, and then those.</summary>
    public string TakeText() => MemoryMarshal.Cast<byte, char>(Take(2 * TakeUInt16())).ToString();
}
