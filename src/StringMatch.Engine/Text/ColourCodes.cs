namespace StringMatch.Engine.Text;

/// <summary>
/// What a program writes to colour a terminal: <c>ESC [ 1;31 m</c>, and the two codes that come with it,
/// <c>ESC [ K</c> from grep and GCC, and <c>ESC ( B</c> from terminfo.
/// </summary>
internal static class ColourCodes
{
    public const char Escape = '\u001B';

    /// <summary>Room for a few attributes and two 24-bit colours.</summary>
    public const int Longest = 48;

    /// <summary>The length of the code that starts a text, or 0.</summary>
    public static int LengthAtStart(ReadOnlySpan<char> text)
    {
        if (text is [Escape, '(', 'B', ..])
        {
            return 3;
        }

        if (text is not [Escape, '[', ..])
        {
            return 0;
        }

        int limit = Math.Min(text.Length, Longest);
        int last = 2;
        while (last < limit && text[last] is (>= '0' and <= '9') or ';' or ':')
        {
            last++;
        }

        return last < limit && text[last] is 'm' or 'K' ? last + 1 : 0;
    }

    public static bool MayEndIn(char character) => character is 'm' or 'K' or 'B';

    public static bool EndsAt(ReadOnlySpan<char> text, int index) => MayEndIn(text[index]) && Covers(text, index);

    /// <summary>Whether a character is part of a code.</summary>
    public static bool Covers(ReadOnlySpan<char> text, int index)
    {
        int from = Math.Max(0, index + 1 - Longest);
        int escape = text[from..(index + 1)].LastIndexOf(Escape);
        return escape >= 0 && from + escape + LengthAtStart(text[(from + escape)..]) > index;
    }
}
