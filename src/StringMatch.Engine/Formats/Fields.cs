using System.Buffers.Binary;
using StringMatch.Engine.Streams;

namespace StringMatch.Engine.Formats;

/// <summary>Reading the parts of a format. Numbers are little-endian, and an early end is a cut.</summary>
internal static class Fields
{
    public static int UInt16At(this ReadOnlySpan<byte> bytes, int offset) =>
        BinaryPrimitives.ReadUInt16LittleEndian(bytes[offset..]);

    public static uint UInt32At(this ReadOnlySpan<byte> bytes, int offset) =>
        BinaryPrimitives.ReadUInt32LittleEndian(bytes[offset..]);

    /// <summary>A size or an offset of eight bytes, small enough that sums of a few cannot overflow.</summary>
    public static long SizeAt(this ReadOnlySpan<byte> bytes, int offset) =>
        (long)Math.Min(BinaryPrimitives.ReadUInt64LittleEndian(bytes[offset..]), long.MaxValue / 8);

    /// <summary>The next bytes, which stay valid until the buffer is filled again.</summary>
    public static ReadOnlySpan<byte> Peek(this InputBuffer buffer, int count)
    {
        if (!buffer.TryFill(count))
        {
            buffer.ThrowIfFailed();
            throw ArchiveErrors.CutShort();
        }

        return buffer.Data[..count];
    }

    /// <summary>As <see cref="Peek"/>, and moves past them.</summary>
    public static ReadOnlySpan<byte> Take(this InputBuffer buffer, int count)
    {
        ReadOnlySpan<byte> bytes = buffer.Peek(count);
        buffer.Consume(count);
        return bytes;
    }

    /// <summary>Seven bits to a byte, the lowest first, and the top bit set in all but the last.</summary>
    public static long TakeVariableNumber(this InputBuffer buffer)
    {
        ulong number = 0;
        for (int shift = 0; shift < 64; shift += 7)
        {
            byte value = buffer.Take(1)[0];
            number |= (ulong)(value & 0x7F) << shift;
            if (value < 0x80)
            {
                return (long)Math.Min(number, long.MaxValue / 8);
            }
        }

        throw ArchiveErrors.Damaged();
    }

    public static void Skip(this InputBuffer buffer, long count, CancellationToken cancellation)
    {
        while (count > 0)
        {
            cancellation.ThrowIfCancellationRequested();
            buffer.Peek(1);
            int skipped = (int)Math.Min(buffer.Count, count);
            buffer.Consume(skipped);
            count -= skipped;
        }
    }

    /// <summary>Passes the zeros with which tapes and some programs pad a file. False if it ends there.</summary>
    public static bool SkipPadding(this InputBuffer buffer, CancellationToken cancellation)
    {
        while (buffer.TryFill(1))
        {
            cancellation.ThrowIfCancellationRequested();
            int zeros = buffer.Data.IndexOfAnyExcept((byte)0);
            buffer.Consume(zeros < 0 ? buffer.Count : zeros);
            if (zeros >= 0)
            {
                return true;
            }
        }

        buffer.ThrowIfFailed();
        return false;
    }

    /// <summary>Gives fewer bytes where the stream ends first.</summary>
    public static ReadOnlySpan<byte> ReadAt(this Stream stream, long position, int count)
    {
        if (position < 0 || position >= stream.Length)
        {
            return default;
        }

        byte[] bytes = new byte[count];
        stream.Position = position;
        return bytes.AsSpan(0, stream.ReadAtLeast(bytes, count, throwOnEndOfStream: false));
    }
}
