using System.Globalization;
using System.Management.Automation.Host;
using System.Text;
using StringMatch.Engine.Platform;
using StringMatch.Engine.Text;

namespace StringMatch.PowerShell.Formatting;

/// <summary>
/// Breaks rows to fit the window, between words where it can. PowerShell would do so too, but in English and
/// some other cultures it repeats all earlier escape codes before each word, and takes over twice as long.
/// </summary>
internal sealed class RowWrapper(PSHostRawUserInterface window)
{
    // In a narrower window, or in none, rows are left to PowerShell.
    private const int FewestColumns = 8;

    private int _columns;
    private int? _measuredAt;

    public string Wrap(string row)
    {
        int columns = Columns();
        int end = columns < FewestColumns ? row.Length : NextBreak(row, 0, columns);
        if (end == row.Length)
        {
            return row;
        }

        var wrapped = new StringBuilder(row.Length + (row.Length / FewestColumns));
        int start = 0;
        while (end < row.Length)
        {
            wrapped.Append(row, start, end - start).Append('\n');
            start = end;
            end = NextBreak(row, start, columns);
        }

        return wrapped.Append(row, start, end - start).ToString();
    }

    /// <summary>PowerShell leaves the last column free. The window may be resized, and asking it is slow.</summary>
    private int Columns()
    {
        int now = Environment.TickCount;
        if (now != _measuredAt)
        {
            _measuredAt = now;
            _columns = WindowWidth() - 1;
        }

        return _columns;
    }

    private int WindowWidth()
    {
        try
        {
            return window.BufferSize.Width;
        }
        catch (Exception error) when (error is HostException or NotImplementedException or IOException)
        {
            // A host that has no window may throw any of these.
            return 0;
        }
    }

    /// <summary>Where the first line that is too wide must be broken, or else the end of the row.</summary>
    private static int NextBreak(string row, int start, int columns)
    {
        int overflow = FirstOverflow(row, start, columns);
        if (overflow == row.Length)
        {
            return overflow;
        }

        // A word that is too wide even for a line of its own is broken where it stands.
        int wordStart = start + row.AsSpan(start, overflow - start).LastIndexOfAny(' ', '\t', '\n') + 1;
        int limit = FirstOverflow(row, wordStart, columns);
        bool fits = limit == row.Length || row.AsSpan(wordStart, limit - wordStart).IndexOfAny(' ', '\t', '\n') >= 0;
        return fits ? wordStart : StartOfLetter(row, start, overflow);
    }

    /// <summary>A letter stays with its accents, unless they fill the whole line.</summary>
    private static int StartOfLetter(string row, int lineStart, int place)
    {
        int letter = place;
        while (letter > lineStart && char.GetUnicodeCategory(row[letter]) == UnicodeCategory.NonSpacingMark)
        {
            letter--;
        }

        // The character before may be half of a pair, or the end of an escape code.
        bool isWhole = !char.IsSurrogate(row[letter]) && !ColourCodes.EndsAt(row.AsSpan(), letter);
        return letter > lineStart && isWhole ? letter : place;
    }

    /// <summary>The first character that passes the edge of the window, or else the end of the row.</summary>
    private static int FirstOverflow(string row, int start, int columns)
    {
        int used = 0;
        for (int at = start; at < row.Length; at++)
        {
            // The last character is left for the tests below.
            int room = Math.Min(columns - used, row.Length - 1 - at);
            int plain = TextPrimitives.CountLeadingPrintable(row.AsSpan(at, room));
            at += plain;
            used += plain;
            switch (row[at])
            {
                case '\e':
                    // Only the view's own codes are in a row.
                    at = row.IndexOf('m', at);
                    break;
                case '\r' or '\n':
                    used = 0;
                    break;
                default:
                    used += CellsOf(row[at]);
                    break;
            }

            if (used > columns)
            {
                return at;
            }
        }

        return row.Length;
    }

    // The first half of a pair stands for both, so that no break comes between them.
    private static int CellsOf(char character) => character switch
    {
        _ when char.IsLowSurrogate(character) => 0,
        _ => Glyph.MayBeWide(character) ? 2 : 1,
    };
}
