#if !NET
namespace System;

/// <summary>What .NET has for spans, and neither .NET Framework nor the Polyfill package.</summary>
internal static class SpanStandIns
{
    public static int Count(this ReadOnlySpan<char> text, char wanted)
    {
        int count = 0;
        foreach (char character in text)
        {
            count += character == wanted ? 1 : 0;
        }

        return count;
    }

    public static void Replace(this Span<char> text, char unwanted, char replacement)
    {
        for (int index = 0; index < text.Length; index++)
        {
            text[index] = text[index] == unwanted ? replacement : text[index];
        }
    }
}
#endif
