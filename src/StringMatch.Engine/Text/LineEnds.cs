using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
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
    public static int LengthAt(ReadOnlySpan<char> text, int index) =>
        text[index] == '\r' && index + 1 < text.Length && text[index + 1] == '\n' ? 2 : 1;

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

    public bool EndsLine(ReadOnlySpan<byte> data)
    {
        int last = data.Length - unitSize;
        bool endsInWholeUnit = last >= 0 && data.Length == RoundDown(data.Length);
        return endsInWholeUnit && (IsLfAt(data, last) || IsCrAt(data, last));
    }

    /// <summary>Where the next line starts, given the line end at <paramref name="index"/>.</summary>
    [MethodImpl(Compilation.Hot)]
    public int After(ReadOnlySpan<byte> data, int index)
    {
        int next = index + unitSize;
        bool isCrLf = IsCrAt(data, index) && next + unitSize <= data.Length && IsLfAt(data, next);
        return isCrLf ? next + unitSize : next;
    }

    /// <summary>Where the line that starts at <paramref name="start"/> ends, and where the next starts.</summary>
    [MethodImpl(Compilation.Hot)]
    public int EndOfLine(ReadOnlySpan<byte> data, int start, out int next)
    {
        int length = IndexIn(data[start..]);
        if (length < 0)
        {
            next = data.Length;
            return data.Length;
        }

        next = After(data, start + length);
        return start + length;
    }

    /// <summary>Where the last of some whole lines starts.</summary>
    public int StartOfLastLine(ReadOnlySpan<byte> lines)
    {
        int end = lines.Length;
        if (end == RoundDown(end))
        {
            if (IsLfAt(lines, end - unitSize))
            {
                end -= unitSize;
            }

            if (end > 0 && IsCrAt(lines, end - unitSize))
            {
                end -= unitSize;
            }
        }

        int previousEnd = LastIndexIn(lines[..end]);
        return previousEnd < 0 ? 0 : previousEnd + unitSize;
    }

    /// <summary>Counts line ends and, as the bytes are at hand anyway, notes whether any is zero.</summary>
    [MethodImpl(Compilation.Hot)]
    public int Count(ReadOnlySpan<byte> data, out bool hasZeroByte)
    {
        ReadOnlySpan<byte> units = data[..RoundDown(data.Length)];
        if (units.Length < Simd.Width + unitSize)
        {
            hasZeroByte = data.IndexOf((byte)0) >= 0;
            return CountOneByOne(units);
        }

        int count = Simd.Width switch
        {
            64 => Count<Simd512, Bytes512>(units, out hasZeroByte),
            32 => Count<Simd256, Bytes256>(units, out hasZeroByte),
            16 => Count<Simd128, Bytes128>(units, out hasZeroByte),
            _ => Count<Simd64, ulong>(units, out hasZeroByte),
        };
        hasZeroByte |= units.Length < data.Length && data[units.Length..].IndexOf((byte)0) >= 0;
        return count;
    }

    [MethodImpl(Compilation.Hot)]
    private int CountOneByOne(ReadOnlySpan<byte> units)
    {
        int count = 0;
        uint previous = 0;
        for (int at = 0; at < units.Length; at += unitSize)
        {
            uint unit = UnitAt(units, at);
            count += unit == cr || (unit == lf && previous != cr) ? 1 : 0;
            previous = unit;
        }

        return count;
    }

    // The loop is compiled for each size of unit, so that its shifts are constants.
    [MethodImpl(Compilation.VectorLoop)]
    private int Count<TSimd, TVector>(ReadOnlySpan<byte> units, out bool hasZeroByte)
        where TSimd : struct, ISimd<TVector>
        where TVector : struct => unitSize switch
        {
            1 => Count<TSimd, TVector>(units, unit: 1, out hasZeroByte),
            2 => Count<TSimd, TVector>(units, unit: 2, out hasZeroByte),
            _ => Count<TSimd, TVector>(units, unit: 4, out hasZeroByte),
        };

    /// <summary>A CR, an LF and a CRLF each make one seam of units with a CR before it or an LF after it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Count<TSimd, TVector>(ReadOnlySpan<byte> units, int unit, out bool hasZeroByte)
        where TSimd : struct, ISimd<TVector>
        where TVector : struct
    {
        TSimd simd = default;
        uint eachUnit = unit switch
        {
            1 => Simd.EachByte,
            2 => 0x00010001,
            _ => 1,
        };
        TVector lfs = simd.Repeat(lf * eachUnit);
        TVector crs = simd.Repeat(cr * eachUnit);
        ref byte before = ref MemoryMarshal.GetReference(units);
        ref byte after = ref Unsafe.Add(ref before, unit);
        nint last = units.Length - unit - simd.Size;
        TVector zeros = simd.Load(ref after, last);
        int count = (IsLfAt(units, 0) ? 1 : 0) + (IsCrAt(units, units.Length - unit) ? 1 : 0);
        nint at = 0;
        for (; at <= last - simd.Size; at += 2 * simd.Size)
        {
            TVector near = simd.Load(ref before, at);
            TVector far = simd.Load(ref before, at + simd.Size);
            zeros = simd.KeepZeros(zeros, simd.KeepZeros(near, far));
            count += BitOperations.PopCount(Seams<TSimd, TVector>(near, crs, simd.Load(ref after, at), lfs, unit));
            count += BitOperations.PopCount(
                Seams<TSimd, TVector>(far, crs, simd.Load(ref after, at + simd.Size), lfs, unit));
        }

        // The last vector overlaps the one before, and the bits for the seams that were counted are shifted out.
        for (; at < last + simd.Size; at += simd.Size)
        {
            nint start = at < last ? at : last;
            TVector bytes = simd.Load(ref before, start);
            zeros = simd.KeepZeros(zeros, bytes);
            ulong seams = Seams<TSimd, TVector>(bytes, crs, simd.Load(ref after, start), lfs, unit);
            count += BitOperations.PopCount(seams >> (int)(at - start));
        }

        hasZeroByte = simd.EqualBits(zeros, default) != 0;
        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Seams<TSimd, TVector>(TVector before, TVector crs, TVector after, TVector lfs, int unit)
        where TSimd : struct, ISimd<TVector>
        where TVector : struct
    {
        TSimd simd = default;
        return unit == 1
            ? simd.TopBits(simd.Or(simd.Equal(before, crs), simd.Equal(after, lfs)))
            : WholeUnits(simd.EqualBits(before, crs), unit) | WholeUnits(simd.EqualBits(after, lfs), unit);
    }

    /// <summary>Keeps the first bit of each code unit whose bytes all matched.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong WholeUnits(ulong bytes, int unit)
    {
        bytes &= bytes >> 1;
        return unit == 2 ? bytes & 0x5555555555555555 : bytes & (bytes >> 2) & 0x1111111111111111;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private uint UnitAt(ReadOnlySpan<byte> data, int index) => unitSize switch
    {
        1 => data[index],
        2 => MemoryMarshal.Read<ushort>(data[index..]),
        _ => MemoryMarshal.Read<uint>(data[index..]),
    };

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
