#if NETFRAMEWORK
global using BitOperations = StringMatch.Engine.Platform.BitCounts;

namespace StringMatch.Engine.Platform;

/// <summary>The two bit counts that .NET Framework and the polyfill package lack.</summary>
internal static class BitCounts
{
    public static int PopCount(ulong value)
    {
        value -= (value >> 1) & 0x5555555555555555;
        value = (value & 0x3333333333333333) + ((value >> 2) & 0x3333333333333333);
        return (int)((((value + (value >> 4)) & 0x0F0F0F0F0F0F0F0F) * 0x0101010101010101) >> 56);
    }

    public static int TrailingZeroCount(ulong value) => PopCount(~value & (value - 1));
}
#endif
