using System.Globalization;
using System.Text;

namespace StringMatch.PowerShell.Formatting;

/// <summary>Shows control characters as signs, so that a file's content or name cannot drive the terminal.</summary>
internal static class VisibleText
{
    // Unicode has a picture for each C0 control, such as ␛, in the same order.
    private const char FirstPicture = '\u2400';
    private const char DeletePicture = '\u2421';

    public static string Of(string text) => Of(text, keepsLineBreaks: false);

    public static string Of(string text, bool keepsLineBreaks)
    {
        int first = IndexOfControl(text, 0);
        if (first < 0)
        {
            return text;
        }

        var output = new StringBuilder(text.Length);
        int done = 0;
        for (int at = first; at >= 0; at = IndexOfControl(text, done))
        {
            output.Append(text, done, at - done);
            if (keepsLineBreaks && IsLineBreak(text, at))
            {
                output.Append(text[at]);
            }
            else
            {
                AppendSign(output, text[at]);
            }

            done = at + 1;
        }

        return output.Append(text, done, text.Length - done).ToString();
    }

    private static int IndexOfControl(string text, int start)
    {
        for (int i = start; i < text.Length; i++)
        {
            char character = text[i];
            bool isPrintableAscii = character is >= ' ' and < '\x7F';
            if (!isPrintableAscii && IsControl(character))
            {
                return i;
            }
        }

        return -1;
    }

    private static bool IsControl(char character) => character switch
    {
        '\t' => false,
        < ' ' or (>= '\x7F' and < '\xA0') => true,

        // The line separators, and the marks that reorder what follows them.
        (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069') => true,
        _ => false,
    };

    private static bool IsLineBreak(string text, int index) =>
        text[index] == '\n' || (text[index] == '\r' && index + 1 < text.Length && text[index + 1] == '\n');

    private static void AppendSign(StringBuilder output, char control)
    {
        switch (control)
        {
            case < ' ':
                output.Append((char)(FirstPicture + control));
                break;
            case '\x7F':
                output.Append(DeletePicture);
                break;
            default:
                output.Append("<U+").Append(((int)control).ToString("X4", CultureInfo.InvariantCulture)).Append('>');
                break;
        }
    }
}
