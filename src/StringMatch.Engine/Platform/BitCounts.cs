#if !NET
using System.Runtime.CompilerServices;

namespace System.Numerics;

/// <summary>The operations on bits that both .NET Framework and Polyfill lack, without a loop or a branch.</summary>
internal static class BitCounts
{
    extension(BitOperations)
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static int PopCount(ulong value)
        {
            ulong pairs = value - ((value >> 1) & 0x5555555555555555);
            ulong nibbles = (pairs & 0x3333333333333333) + ((pairs >> 2) & 0x3333333333333333);
            ulong bytes = (nibbles + (nibbles >> 4)) & 0x0F0F0F0F0F0F0F0F;
            return (int)((bytes * 0x0101010101010101) >> 56);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static int TrailingZeroCount(ulong value) => BitOperations.PopCount(~value & (value - 1));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static ulong RotateLeft(ulong value, int offset) => (value << offset) | (value >> (64 - offset));
    }
}
#endif
