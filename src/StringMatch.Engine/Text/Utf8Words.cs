using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Text;

/// <summary>
/// What <see cref="Utf8Vectors"/> does, in ordinary registers, which have no room for its tables. Each test leaves its
/// answer in the top bit of each byte.
/// </summary>
internal static class Utf8Words
{
    private const ulong EachByte = 0x0101010101010101;
    private const ulong TopBits = 0x80 * EachByte;

    /// <summary>Unchecked: eight bytes must follow the first <see cref="Utf8Validator.LookBack"/>.</summary>
    [MethodImpl(Compilation.VectorLoop)]
    public static bool FollowRules(ReadOnlySpan<byte> bytes)
    {
        ref byte origin = ref MemoryMarshal.GetReference(bytes);
        nint last = bytes.Length - sizeof(ulong);
        for (nint at = Utf8Validator.LookBack; at < last; at += sizeof(ulong))
        {
            if (HasFault(ref origin, at))
            {
                return false;
            }
        }

        return !HasFault(ref origin, last);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool HasFault(ref byte origin, nint at)
    {
        Simd64 simd = default;
        ulong bytes = simd.Load(ref origin, at);
        ulong threeBack = simd.Load(ref origin, at - 3);
        if (((bytes | threeBack) & TopBits) == 0)
        {
            return false;
        }

        ulong before = simd.Load(ref origin, at - 1);
        ulong twoBack = simd.Load(ref origin, at - 2);
        ulong mustContinue = AtLeast(before, 0xC0) | AtLeast(twoBack, 0xE0) | AtLeast(threeBack, 0xF0);
        ulong faults = mustContinue ^ bytes ^ AtLeast(bytes, 0xC0);

        // The rest are overlong forms, surrogates, and code points past U+10FFFF.
        faults |= AtLeast(before, 0xC0) ^ AtLeast(before, 0xC2);
        if ((AtLeast(before, 0xE0) & TopBits) != 0)
        {
            faults |= simd.Equal(before, 0xE0 * EachByte) & ~AtLeast(bytes, 0xA0);
            faults |= simd.Equal(before, 0xED * EachByte) & AtLeast(bytes, 0xA0);
        }

        if ((AtLeast(before, 0xF0) & TopBits) != 0)
        {
            faults |= simd.Equal(before, 0xF0 * EachByte) & ~AtLeast(bytes, 0x90);
            faults |= AtLeast(before, 0xF4) & AtLeast(bytes, 0x90);
            faults |= AtLeast(before, 0xF5);
        }

        return (faults & TopBits) != 0;
    }

    /// <summary>For a limit beyond ASCII. The sum carries into the top bit where the other seven reach it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong AtLeast(ulong bytes, uint limit) =>
        bytes & ((bytes & ~TopBits) + ((0x100 - limit) * EachByte));
}
