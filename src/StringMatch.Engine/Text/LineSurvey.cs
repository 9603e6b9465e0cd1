using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Text;

/// <summary>
/// Counts the line ends of a block for as long as it is plain ASCII, and leaves marks from which to count on.
/// That one pass also spares the looks for bytes beyond ASCII and for CR. For one thread, and its latest block.
/// </summary>
internal sealed class LineSurvey
{
    // Between two marks. No byte of a sum of vectors overflows in this many.
    private const int Stretch = 1024;

    // In place of a stretch's count.
    private const int NotPlain = -1;

    private int[] _counts = [0];
    private int _lastMark;

    public KnownBytes Known { get; private set; }

    /// <summary>Forgets the block before. In an encoding other than UTF-8 it learns nothing.</summary>
    [MethodImpl(Compilation.Hot)]
    public void Take(ReadOnlySpan<byte> block, TextCodec codec)
    {
        _lastMark = 0;
        Known = default;
        if (codec is not Utf8Codec || block.IsEmpty)
        {
            return;
        }

        // A stretch looks at the first byte of the next.
        int stretches = (block.Length - 1) / Stretch;
        if (_counts.Length <= stretches)
        {
            _counts = new int[2 * stretches];
        }

        bool mayHaveCr = Simd.Width switch
        {
            64 => MarkPlainStretches<Simd512, Bytes512>(block, stretches),
            32 => MarkPlainStretches<Simd256, Bytes256>(block, stretches),
            16 => MarkPlainStretches<Simd128, Bytes128>(block, stretches),
            _ => MarkPlainStretches<Simd64, ulong>(block, stretches),
        };
        ReadOnlySpan<byte> rest = block[(_lastMark * Stretch)..];
        if (_lastMark == stretches && TextPrimitives.IsAscii(rest))
        {
            Known = new KnownBytes(AreAscii: true, LackCr: !mayHaveCr && rest.IndexOf((byte)'\r') < 0);
        }
    }

    /// <summary>The last mark before a position, or else that at the start. No zero byte lies before it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Mark MarkBefore(int position)
    {
        int index = Math.Min((position - 1) / Stretch, _lastMark);
        return new Mark(index * Stretch, _counts[index]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int SumOfBytes(ulong bytes)
    {
        const ulong EverySecondByte = 0x00FF00FF00FF00FF;

        // The product gathers the four sums of pairs in its highest 16 bits.
        ulong pairs = (bytes & EverySecondByte) + ((bytes >> 8) & EverySecondByte);
        return (int)((pairs * 0x0001000100010001) >> 48);
    }

    /// <summary>The LFs of a stretch. It counts a CR as not plain, which spares a second look at each byte.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int CountLfs<TSimd, TVector>(ref byte stretch)
        where TSimd : struct, ISimd<TVector>
        where TVector : struct
    {
        TSimd simd = default;
        TVector lfs = simd.Repeat('\n' * Simd.EachByte);
        TVector crs = simd.Repeat('\r' * Simd.EachByte);
        TVector counts = default;
        TVector unplain = lfs;
        for (nint at = 0; at < Stretch; at += 2 * simd.Size)
        {
            TVector near = simd.Load(ref stretch, at);
            TVector far = simd.Load(ref stretch, at + simd.Size);
            TVector zerosForCrs = simd.KeepUnplain(simd.Xor(near, crs), simd.Xor(far, crs));
            counts = simd.Tally(simd.Tally(counts, simd.Equal(near, lfs)), simd.Equal(far, lfs));
            unplain = simd.KeepUnplain(unplain, simd.KeepUnplain(zerosForCrs, simd.KeepUnplain(near, far)));
        }

        return PlainAscii.HasUnplain<TSimd, TVector>(unplain) ? NotPlain : SumOfBytes(simd.Sum(counts));
    }

    /// <summary>The line ends of every kind in a stretch. It counts seams, as <see cref="LineEnds"/> does.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int CountLineEnds<TSimd, TVector>(ref byte stretch)
        where TSimd : struct, ISimd<TVector>
        where TVector : struct
    {
        TSimd simd = default;
        TVector lfs = simd.Repeat('\n' * Simd.EachByte);
        TVector crs = simd.Repeat('\r' * Simd.EachByte);
        TVector seams = default;
        TVector unplain = lfs;
        for (nint at = 0; at < Stretch; at += 2 * simd.Size)
        {
            TVector near = simd.Load(ref stretch, at);
            TVector far = simd.Load(ref stretch, at + simd.Size);
            TVector afterNear = simd.Load(ref stretch, at + 1);
            TVector afterFar = simd.Load(ref stretch, at + simd.Size + 1);
            seams = simd.Tally(seams, simd.Or(simd.Equal(near, crs), simd.Equal(afterNear, lfs)));
            seams = simd.Tally(seams, simd.Or(simd.Equal(far, crs), simd.Equal(afterFar, lfs)));
            unplain = simd.KeepUnplain(unplain, simd.KeepUnplain(near, far));
        }

        // Whoever counts on from a mark counts an LF that lies there.
        int atEdges = (stretch == '\n' ? 1 : 0) - (Unsafe.Add(ref stretch, Stretch) == '\n' ? 1 : 0);
        return PlainAscii.HasUnplain<TSimd, TVector>(unplain) ? NotPlain : SumOfBytes(simd.Sum(seams)) + atEdges;
    }

    /// <summary>False if it has marked them all and met no CR.</summary>
    [MethodImpl(Compilation.VectorLoop)]
    private bool MarkPlainStretches<TSimd, TVector>(ReadOnlySpan<byte> block, int stretches)
        where TSimd : struct, ISimd<TVector>
        where TVector : struct
    {
        ref byte origin = ref MemoryMarshal.GetReference(block);
        bool mayHaveCr = false;
        int total = 0;
        int mark = 0;
        while (mark < stretches)
        {
            ref byte stretch = ref Unsafe.Add(ref origin, mark * Stretch);
            int count = mayHaveCr ? CountLineEnds<TSimd, TVector>(ref stretch) : CountLfs<TSimd, TVector>(ref stretch);
            if (count != NotPlain)
            {
                total += count;
                mark++;
                _counts[mark] = total;
            }
            else if (mayHaveCr)
            {
                break;
            }
            else
            {
                mayHaveCr = true;
            }
        }

        _lastMark = mark;
        return mayHaveCr;
    }

    /// <summary>The line ends up to a later position are <paramref name="Count"/> and those from here on.</summary>
    public readonly record struct Mark(int Position, int Count);
}
