using System.Buffers.Binary;
#if NET
using System.Runtime.CompilerServices;
#else
using System.Runtime.InteropServices;
#endif

namespace StringMatch.Engine.Platform;

/// <summary>Vectorized routines for text that .NET has and .NET Framework lacks.</summary>
internal static class TextPrimitives
{
    public static bool IsAscii(string text) => IsAscii(text.AsSpan());

#if NET
    /// <summary>Whether <see cref="DecodeValidUtf8"/> can be called.</summary>
    public static bool CanDecodeValidUtf8 => true;

    public static bool IsAscii(ReadOnlySpan<char> text) => System.Text.Ascii.IsValid(text);

    public static bool IsAscii(ReadOnlySpan<byte> bytes) => System.Text.Ascii.IsValid(bytes);

    public static int CountLeadingAscii(ReadOnlySpan<byte> bytes)
    {
        int other = bytes.IndexOfAnyExceptInRange((byte)0, (byte)0x7F);
        return other < 0 ? bytes.Length : other;
    }

    /// <summary>Counts the ASCII characters at the start that are no controls.</summary>
    public static int CountLeadingPrintable(ReadOnlySpan<char> text)
    {
        int other = text.IndexOfAnyExceptInRange(' ', '~');
        return other < 0 ? text.Length : other;
    }

    /// <summary>Decodes up to the first byte that is not valid UTF-8, and gives the characters written.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int DecodeValidUtf8(ReadOnlySpan<byte> bytes, Span<char> chars, out int read)
    {
        System.Text.Unicode.Utf8.ToUtf16(bytes, chars, out read, out int written, replaceInvalidSequences: false);
        return written;
    }

    public static void SwapBytes(Span<ushort> units) => BinaryPrimitives.ReverseEndianness(units, units);
#else
    public static bool CanDecodeValidUtf8 => false;

    public static bool IsAscii(ReadOnlySpan<char> text)
    {
        int bits = 0;
        foreach (char character in text)
        {
            bits |= character;
        }

        return bits < 0x80;
    }

    public static bool IsAscii(ReadOnlySpan<byte> bytes)
    {
        ulong bits = 0;
        foreach (ulong eight in MemoryMarshal.Cast<byte, ulong>(bytes))
        {
            bits |= eight;
        }

        foreach (byte value in bytes[(bytes.Length & ~7)..])
        {
            bits |= value;
        }

        return (bits & 0x8080808080808080) == 0;
    }

    public static int CountLeadingAscii(ReadOnlySpan<byte> bytes)
    {
        int count = 0;
        while (count < bytes.Length && bytes[count] < 0x80)
        {
            count++;
        }

        return count;
    }

    public static int CountLeadingPrintable(ReadOnlySpan<char> text)
    {
        int count = 0;
        while (count < text.Length && text[count] is >= ' ' and <= '~')
        {
            count++;
        }

        return count;
    }

    public static int DecodeValidUtf8(ReadOnlySpan<byte> bytes, Span<char> chars, out int read) =>
        throw new PlatformNotSupportedException();

    public static void SwapBytes(Span<ushort> units)
    {
        foreach (ref ushort unit in units)
        {
            unit = BinaryPrimitives.ReverseEndianness(unit);
        }
    }
#endif
}
