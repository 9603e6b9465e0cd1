using System.Runtime.CompilerServices;

namespace StringMatch.Engine.Platform;

/// <summary>The 128-bit product of two numbers below 2^62.</summary>
internal static class WideProduct
{
    /// <summary>Gives the high half.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Of(ulong left, ulong right, out ulong low)
    {
#if NET
        return Math.BigMul(left, right, out low);
#else
        low = left * right;
        return HighHalfByParts(left, right);
#endif
    }

    /// <summary>For .NET Framework, which has no instruction for it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong HighHalfByParts(ulong left, ulong right)
    {
        ulong carry = ((ulong)(uint)left * (uint)right) >> 32;
        ulong middle = ((left >> 32) * (uint)right) + ((uint)left * (right >> 32)) + carry;
        return ((left >> 32) * (right >> 32)) + (middle >> 32);
    }
}
