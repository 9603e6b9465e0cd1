using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
#if NET
using System.Runtime.Intrinsics;
#endif
using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Text;

/// <summary>
/// Finds LF, CRLF and lone CR in stored bytes. Spans start at a code unit, and positions are in bytes.
/// <paramref name="lf"/> and <paramref name="cr"/> are the code units as they load from memory.
/// </summary>
internal sealed class LineEnds(int unitSize, uint lf, uint cr)
{
    public static LineEnds Ascii { get; } = new(1, '\n', '\r');

    public int UnitSize => unitSize;

    /// <summary>The length of the line end at <paramref name="index"/> of a decoded text.</summary>
    public static int LengthAt(ReadOnlySpan<char> text, int index) => text[index] == '\r' && index + 1 < text.Length && text[index + 1] == '\n' ? 2 : 1;

    public int RoundDown(int length) => length & -unitSize;

    public long RoundDown(long length) => length & -unitSize;

    /// <summary>The first CR or LF, or -1.</summary>
    [MethodImpl(Compilation.Hot)]
    public int IndexIn(ReadOnlySpan<byte> data) =>
        unitSize == 1 ? data.IndexOfAny((byte)lf, (byte)cr) : IndexInWide(data, fromEnd: false);

    /// <summary>The last CR or LF, or -1.</summary>
    [MethodImpl(Compilation.Hot)]
    public int LastIndexIn(ReadOnlySpan<byte> data) =>
        unitSize == 1 ? data.LastIndexOfAny((byte)lf, (byte)cr) : IndexInWide(data, fromEnd: true);

    public bool IsCrAt(ReadOnlySpan<byte> data, int index) => UnitAt(data, index) == cr;

    public bool IsLfAt(ReadOnlySpan<byte> data, int index) => UnitAt(data, index) == lf;

    public bool EndsLine(ReadOnlySpan<byte> data) =>
        data.Length >= unitSize && data.Length == RoundDown(data.Length) && (IsLfAt(data, data.Length - unitSize) || IsCrAt(data, data.Length - unitSize));

    /// <summary>Where the next line starts, given the line end at <paramref name="index"/>.</summary>
    [MethodImpl(Compilation.Hot)]
    public int After(ReadOnlySpan<byte> data, int index) =>
        index + (IsCrAt(data, index) && index + (2 * unitSize) <= data.Length && IsLfAt(data, index + unitSize) ? 2 * unitSize : unitSize);

    /// <summary>Where the line that starts at <paramref name="start"/> ends, and where the next starts.</summary>
    [MethodImpl(Compilation.Hot)]
    public int EndOfLine(ReadOnlySpan<byte> data, int start, out int next)
    {
        int length = IndexIn(data[start..]);
        next = length < 0 ? data.Length : After(data, start + length);
        return length < 0 ? data.Length : start + length;
    }

    /// <summary>Where the last of some whole lines starts.</summary>
    public int StartOfLastLine(ReadOnlySpan<byte> lines)
    {
        int end = lines.Length;
        if (end == RoundDown(end))
        {
            end -= IsLfAt(lines, end - unitSize) ? unitSize : 0;
            end -= end > 0 && IsCrAt(lines, end - unitSize) ? unitSize : 0;
        }

        return LastIndexIn(lines[..end]) is >= 0 and int index ? index + unitSize : 0;
    }

    /// <summary>Counts line ends and, as the bytes are at hand anyway, notes whether any is zero.</summary>
    [MethodImpl(Compilation.Hot)]
    public int Count(ReadOnlySpan<byte> data, out bool hasZeroByte) => Simd.Width switch
    {
#if NET
        64 => Count<Simd512, Vector512<byte>>(data, out hasZeroByte),
        32 => Count<Simd256, Vector256<byte>>(data, out hasZeroByte),
        16 => Count<Simd128, Vector128<byte>>(data, out hasZeroByte),
#endif
        _ => Count<Simd64, ulong>(data, out hasZeroByte),
    };

    [MethodImpl(Compilation.VectorLoop)]
    private int Count<TSimd, TVector>(ReadOnlySpan<byte> data, out bool hasZeroByte)
        where TSimd : struct, ISimd<TVector>
        where TVector : struct
    {
        TSimd simd = default;
        int unit = unitSize;
        uint repeat = unit == 1 ? Simd.EachByte : unit == 2 ? 0x00010001u : 1;
        TVector lfs = simd.Repeat(lf * repeat), crs = simd.Repeat(cr * repeat), zeros = simd.Repeat(uint.MaxValue);
        ref byte origin = ref MemoryMarshal.GetReference(data);
        ulong afterCr = 0;
        int count = 0;
        nint at = 0;
        for (nint last = data.Length - simd.Size; at <= last; at += simd.Size)
        {
            TVector bytes = simd.Load(ref origin, at);
            ulong isLf = simd.EqualBits(bytes, lfs), isCr = simd.EqualBits(bytes, crs);
            zeros = simd.KeepZeros(zeros, bytes);
            if (unit > 1)
            {
                (isLf, isCr) = (WholeUnits(isLf, unit), WholeUnits(isCr, unit));
            }

            count += BitOperations.PopCount(isCr | (isLf & ~((isCr << unit) | afterCr)));
            afterCr = isCr >> (simd.Size - unit);
        }

        for (int i = (int)at; i <= data.Length - unit; i += unit)
        {
            uint value = UnitAt(data, i);
            count += value == cr || (value == lf && afterCr == 0) ? 1 : 0;
            afterCr = value == cr ? 1u : 0;
        }

        hasZeroByte = simd.EqualBits(zeros, default) != 0 || data[(int)at..].IndexOf((byte)0) >= 0;
        return count;
    }

    /// <summary>Keeps the first bit of each code unit whose bytes all matched.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong WholeUnits(ulong bytes, int unit)
    {
        bytes &= bytes >> 1;
        return unit == 2 ? bytes & 0x5555555555555555 : bytes & (bytes >> 2) & 0x1111111111111111;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private uint UnitAt(ReadOnlySpan<byte> data, int index) =>
        unitSize == 1 ? data[index] : unitSize == 2 ? MemoryMarshal.Read<ushort>(data[index..]) : MemoryMarshal.Read<uint>(data[index..]);

    private int IndexInWide(ReadOnlySpan<byte> data, bool fromEnd)
    {
        int index;
        if (unitSize == 2)
        {
            ReadOnlySpan<char> units = MemoryMarshal.Cast<byte, char>(data);
            index = fromEnd ? units.LastIndexOfAny((char)lf, (char)cr) : units.IndexOfAny((char)lf, (char)cr);
        }
        else
        {
            ReadOnlySpan<uint> units = MemoryMarshal.Cast<byte, uint>(data);
            index = fromEnd ? units.LastIndexOfAny(lf, cr) : units.IndexOfAny(lf, cr);
        }

        return index < 0 ? -1 : index * unitSize;
    }
}
