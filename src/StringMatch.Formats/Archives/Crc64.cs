using System.Runtime.CompilerServices;

namespace StringMatch.Formats.Archives;

/// <summary>The usual checksum of xz (ECMA-182). A byte at a time, it would cost more than the decoding.</summary>
internal static class Crc64
{
    private const ulong ReversedPolynomial = 0xC96C5795D7870F42;
    private const ulong ReversedOne = 1UL << 63;

    private static readonly ulong[] Table = [.. Enumerable.Range(0, 256).Select(value => TimesX((ulong)value, 8))];

    // To move each half of a vector on by 512 bits. A product of reversed numbers has one factor of x already.
    private static readonly ulong LowPower = TimesX(ReversedOne, 512 + 63);
    private static readonly ulong HighPower = TimesX(ReversedOne, 512 - 1);

    public static ulong Append(ulong crc, ReadOnlySpan<byte> data)
    {
        crc = ~crc;
        Span<byte> folded = stackalloc byte[CrcFolding.FoldedLength];
        int foldedCount = CrcFolding.Fold(crc, LowPower, HighPower, data, folded);
        if (foldedCount > 0)
        {
            crc = ByTable(0, folded);
        }

        return ~ByTable(crc, data[foldedCount..]);
    }

    [MethodImpl(Compilation.Hot)]
    private static ulong ByTable(ulong crc, ReadOnlySpan<byte> data)
    {
        ulong[] table = Table;
        foreach (byte value in data)
        {
            crc = table[(byte)(crc ^ value)] ^ (crc >> 8);
        }

        return crc;
    }

    private static ulong TimesX(ulong value, int times)
    {
        for (int i = 0; i < times; i++)
        {
            value = (value >> 1) ^ ((value & 1) * ReversedPolynomial);
        }

        return value;
    }
}
