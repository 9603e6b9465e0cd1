using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
#if NET
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
#endif
using StringMatch.Engine.Inspection;
using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Formats;

/// <summary>The checksum of gzip and zip. The framework keeps its own to itself, and checks no zip member.</summary>
internal static class Crc32
{
    // Eight tables, so that eight bytes take one step.
    private static readonly uint[] Tables = BuildTables();

    [MethodImpl(Compilation.Hot)]
    public static uint Append(uint crc, ReadOnlySpan<byte> data)
    {
        crc = ~crc;
#if NET
        if (Pclmulqdq.IsSupported && data.Length >= 128)
        {
            crc = Fold(crc, MemoryMarshal.Cast<byte, Vector128<ulong>>(data[..(data.Length & ~63)]));
            data = data[(data.Length & ~63)..];
        }
#endif
        return ~ByTable(crc, data);
    }

#if NET
    /// <summary>Carry-less multiplication moves 64 bytes at a time onto the next 64 without changing the remainder.</summary>
    [MethodImpl(Compilation.VectorLoop)]
    private static uint Fold(uint crc, ReadOnlySpan<Vector128<ulong>> data)
    {
        // x^(512+32) and x^(512-32) modulo the polynomial, with their bits reversed.
        var powers = Vector128.Create(0x154442BD4UL, 0x1C6E41596UL);
        Vector128<ulong> a = data[0] ^ Vector128.CreateScalar((ulong)crc), b = data[1], c = data[2], d = data[3];
        for (int i = 4; i < data.Length; i += 4)
        {
            a = Pclmulqdq.CarrylessMultiply(a, powers, 0x00) ^ Pclmulqdq.CarrylessMultiply(a, powers, 0x11) ^ data[i];
            b = Pclmulqdq.CarrylessMultiply(b, powers, 0x00) ^ Pclmulqdq.CarrylessMultiply(b, powers, 0x11) ^ data[i + 1];
            c = Pclmulqdq.CarrylessMultiply(c, powers, 0x00) ^ Pclmulqdq.CarrylessMultiply(c, powers, 0x11) ^ data[i + 2];
            d = Pclmulqdq.CarrylessMultiply(d, powers, 0x00) ^ Pclmulqdq.CarrylessMultiply(d, powers, 0x11) ^ data[i + 3];
        }

        ReadOnlySpan<Vector128<ulong>> rest = [a, b, c, d];
        return ByTable(0, MemoryMarshal.AsBytes(rest));
    }
#endif

    [MethodImpl(Compilation.Hot)]
    private static uint ByTable(uint crc, ReadOnlySpan<byte> data)
    {
        uint[] tables = Tables;
        for (; data.Length >= 8; data = data[8..])
        {
            ulong bytes = MemoryMarshal.Read<ulong>(data) ^ crc;
            crc = 0;
            for (int table = 7; table >= 0; table--, bytes >>= 8)
            {
                crc ^= tables[(table << 8) + (byte)bytes];
            }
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
                crc = (crc >> 1) ^ ((crc & 1) * 0xEDB88320);
            }

            tables[i] = crc;
        }

        return tables;
    }
}
