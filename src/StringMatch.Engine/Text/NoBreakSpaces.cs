using System.Runtime.CompilerServices;
using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Text;

/// <summary>The three spaces that a plain one finds where case is ignored.</summary>
internal static class NoBreakSpaces
{
    public const char Wide = '\u00A0';
    public const char Figure = '\u2007';
    public const char Narrow = '\u202F';

    public static int IndexIn(ReadOnlySpan<char> text) => text.IndexOfAny(Wide, Figure, Narrow);

    public static string MakePlain(string text) => text.Replace(Wide, ' ').Replace(Figure, ' ').Replace(Narrow, ' ');

    [MethodImpl(Compilation.Hot)]
    public static void MakePlain(Span<char> text)
    {
        for (int index = IndexIn(text); index >= 0; index = IndexIn(text))
        {
            text[index] = ' ';
            text = text[(index + 1)..];
        }
    }

    /// <summary>
    /// Whether a text has each no-break space of a pattern. The two are equal once all their spaces are plain,
    /// so their spaces pair off in order.
    /// </summary>
    public static bool AreKept(string pattern, ReadOnlySpan<char> text)
    {
        int at = 0;
        foreach (char wanted in pattern)
        {
            if (!IsAnySpace(wanted))
            {
                continue;
            }

            while (!IsAnySpace(text[at]))
            {
                at++;
            }

            if (wanted != ' ' && wanted != text[at])
            {
                return false;
            }

            at++;
        }

        return true;
    }

    private static bool IsAnySpace(char character) => character is ' ' or Wide or Figure or Narrow;
}
