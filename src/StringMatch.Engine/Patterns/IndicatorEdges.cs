namespace StringMatch.Engine.Patterns;

/// <summary>Where an indicator counts although a longer token holds it. The text found shows its kind.</summary>
internal static class IndicatorEdges
{
    private const int LongestPort = 5;

    /// <summary>A domain covers its subdomains. One such as <c>@bad.example</c> brings its own edge.</summary>
    public static bool MayStart(ReadOnlySpan<char> text, int start, int end) =>
        IsSeparator(text[start]) || (text[start - 1] == '.' && Addresses.IsDomain(text[start..end]));

    /// <summary>tcpdump and BSD's netstat put a dot between an address and its port.</summary>
    public static bool MayEnd(ReadOnlySpan<char> text, int start, int end)
    {
        if (IsSeparator(text[end - 1]))
        {
            return true;
        }

        int digits = 0;
        while (digits < LongestPort && end + 1 + digits < text.Length && char.IsAsciiDigit(text[end + 1 + digits]))
        {
            digits++;
        }

        return text[end] == '.'
            && digits > 0
            && WordBoundary.Token.WordBeyond(text, end + digits, WordBoundaries.Right) is null
            && Addresses.IsAddress(text[start..end]);
    }

    private static bool IsSeparator(char character) => character is '/' or '\\' or '@' or '?' or '=';
}
