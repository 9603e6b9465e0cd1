using System.Runtime.CompilerServices;

namespace StringMatch.Engine.Platform;

/// <summary>Vectorized routines for text that .NET has and .NET Framework lacks.</summary>
internal static class TextPrimitives
{
#if NET
    /// <summary>Whether <see cref="DecodeValidUtf8"/> can be called.</summary>
    public static bool CanDecodeValidUtf8 => true;

    public static bool IsAscii(string text) => System.Text.Ascii.IsValid(text);

    /// <summary>Decodes up to the first byte that is not valid UTF-8, and gives the characters written.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int DecodeValidUtf8(ReadOnlySpan<byte> bytes, Span<char> chars, out int read)
    {
        System.Text.Unicode.Utf8.ToUtf16(bytes, chars, out read, out int written, replaceInvalidSequences: false);
        return written;
    }
#else
    public static bool CanDecodeValidUtf8 => false;

    public static bool IsAscii(string text) => text.All(character => character < 0x80);

    public static int DecodeValidUtf8(ReadOnlySpan<byte> bytes, Span<char> chars, out int read) =>
        throw new PlatformNotSupportedException();
#endif
}
