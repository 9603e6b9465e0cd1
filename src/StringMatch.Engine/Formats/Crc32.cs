using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Formats;

/// <summary>The checksum of gzip and zip. The framework keeps its own to itself, and checks no zip member.</summary>
internal static class Crc32
{
    private const uint ReversedPolynomial = 0xEDB88320;

    // x^(512+32) and x^(512-32) modulo the polynomial, with their bits reversed.
    private const ulong LowPower = 0x154442BD4;
    private const ulong HighPower = 0x1C6E41596;

    // Eight tables, so that eight bytes take one step.
    private static readonly uint[] Tables = BuildTables();

    [MethodImpl(Compilation.Hot)]
    public static uint Append(uint crc, ReadOnlySpan<byte> data)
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
    private static uint ByTable(uint crc, ReadOnlySpan<byte> data)
    {
        uint[] tables = Tables;
        while (data.Length >= sizeof(ulong))
        {
            ulong bytes = MemoryMarshal.Read<ulong>(data) ^ crc;
            crc = 0;
            for (int table = 7; table >= 0; table--)
            {
                crc ^= tables[(table << 8) + (byte)bytes];
                bytes >>= 8;
            }

            data = data[sizeof(ulong)..];
        }

        foreach (byte value in data)
        {
            crc = tables[(byte)(crc ^ value)] ^ (crc >> 8);
        }

        return crc;
    }

    private static uint[] BuildTables()
    {
        uint[] tables = new uint[8 << 8];
        for (int i = 0; i < tables.Length; i++)
        {
            uint crc = i < 256 ? (uint)i : tables[i - 256];
            for (int bit = 0; bit < 8; bit++)
            {
                crc = (crc >> 1) ^ ((crc & 1) * ReversedPolynomial);
            }

            tables[i] = crc;
        }

        return tables;
    }
}
