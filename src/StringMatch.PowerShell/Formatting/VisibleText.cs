using System.Globalization;
using System.Text;
using StringMatch.Engine.Platform;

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
        if (IndexOfControl(text, 0, text.Length) < 0)
        {
            return text;
        }

        var output = new StringBuilder(text.Length);
        Append(output, text, new Stretch(0, text.Length), keepsLineBreaks);
        return output.ToString();
    }

    public static void Append(StringBuilder output, string text, Stretch part, bool keepsLineBreaks)
    {
        int done = part.Start;
        while (IndexOfControl(text, done, part.End) is >= 0 and int at)
        {
            output.Append(text, done, at - done);
            if (keepsLineBreaks && StartsWithLineBreak(text.AsSpan(at, part.End - at)))
            {
                output.Append(text[at]);
            }
            else
            {
                AppendSign(output, text[at]);
            }

            done = at + 1;
        }

        output.Append(text, done, part.End - done);
    }

    private static int IndexOfControl(string text, int start, int end)
    {
        // For most lines this is all of them.
        int printable = TextPrimitives.CountLeadingPrintable(text.AsSpan(start, end - start));
        for (int i = start + printable; i < end; i++)
        {
            if (IsControl(text[i]))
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

    private static bool StartsWithLineBreak(ReadOnlySpan<char> text) => text is ['\n', ..] or ['\r', '\n', ..];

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
