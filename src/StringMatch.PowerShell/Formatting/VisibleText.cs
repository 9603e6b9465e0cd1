using System.Globalization;
using System.Text;

namespace StringMatch.PowerShell.Formatting;

/// <summary>Shows control characters as signs, so that a file's content or name cannot drive the terminal.</summary>
internal static class VisibleText
{
    public static string Of(string text) => Append(new StringBuilder(), text.AsSpan(), keepsLineBreaks: false).ToString();

    public static StringBuilder Append(StringBuilder output, ReadOnlySpan<char> text, bool keepsLineBreaks)
    {
        for (int i = 0; i < text.Length; i++)
        {
            char character = text[i];
            bool isLineBreak = character == '\n' || (character == '\r' && i + 1 < text.Length && text[i + 1] == '\n');
            _ = character switch
            {
                _ when character == '\t' || (isLineBreak && keepsLineBreaks) => output.Append(character),

                // Unicode has a picture for each of these, such as ␛.
                < ' ' => output.Append((char)(0x2400 + character)),
                '\x7F' => output.Append('\u2421'),

                // The C1 controls, line separators, and the marks that reorder what follows them.
                (>= '\x80' and < '\xA0') or (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069') =>
                    output.Append("<U+").Append(((int)character).ToString("X4", CultureInfo.InvariantCulture)).Append('>'),
                _ => output.Append(character),
            };
        }

        return output;
    }
}
