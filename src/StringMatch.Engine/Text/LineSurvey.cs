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

        bool hasCr = Simd.Width switch
        {
            64 => MarkPlainStretches<Simd512, Bytes512>(block, stretches),
            32 => MarkPlainStretches<Simd256, Bytes256>(block, stretches),
            16 => MarkPlainStretches<Simd128, Bytes128>(block, stretches),
            _ => MarkPlainStretches<Simd64, ulong>(block, stretches),
        };
        ReadOnlySpan<byte> rest = block[(_lastMark * Stretch)..];
        if (_lastMark == stretches && TextPrimitives.IsAscii(rest))
        {
            Known = new KnownBytes(AreAscii: true, LackCr: !hasCr && rest.IndexOf((byte)'\r') < 0);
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

    /// <summary>True if they hold a CR. It counts seams, as <see cref="LineEnds"/> does.</summary>
    [MethodImpl(Compilation.VectorLoop)]
    private bool MarkPlainStretches<TSimd, TVector>(ReadOnlySpan<byte> block, int stretches)
        where TSimd : struct, ISimd<TVector>
        where TVector : struct
    {
        TSimd simd = default;
        TVector lfs = simd.Repeat('\n' * Simd.EachByte);
        TVector crs = simd.Repeat('\r' * Simd.EachByte);
        TVector seenCrs = default;
        ref byte origin = ref MemoryMarshal.GetReference(block);
        int count = block[0] == '\n' ? 1 : 0;
        for (int mark = 1; mark <= stretches; mark++)
        {
            TVector seams = default;
            TVector unplain = lfs;
            int end = mark * Stretch;
            for (nint at = end - Stretch; at < end; at += 2 * simd.Size)
            {
                TVector near = simd.Load(ref origin, at);
                TVector far = simd.Load(ref origin, at + simd.Size);
                TVector nearCrs = simd.Equal(near, crs);
                TVector farCrs = simd.Equal(far, crs);
                TVector nearLfs = simd.Equal(lfs, simd.Load(ref origin, at + 1));
                TVector farLfs = simd.Equal(lfs, simd.Load(ref origin, at + simd.Size + 1));
                seams = simd.Tally(simd.Tally(seams, simd.Or(nearCrs, nearLfs)), simd.Or(farCrs, farLfs));
                seenCrs = simd.Or(seenCrs, simd.Or(nearCrs, farCrs));
                unplain = simd.KeepUnplain(unplain, simd.KeepUnplain(near, far));
            }

            if (PlainAscii.HasUnplain<TSimd, TVector>(unplain))
            {
                break;
            }

            // Whoever counts on from the mark counts an LF that lies there.
            count += SumOfBytes(simd.Sum(seams));
            _counts[mark] = count - (block[end] == '\n' ? 1 : 0);
            _lastMark = mark;
        }

        return simd.TopBits(seenCrs) != 0;
    }

    /// <summary>The line ends up to a later position are <paramref name="Count"/> and those from here on.</summary>
    public readonly record struct Mark(int Position, int Count);
}
