using System.Text;

namespace StringMatch.Formats.Documents;

/// <summary>The header and the footer of a printed sheet, which have codes such as &amp;B among their text.</summary>
internal static class SheetMargins
{
    /// <summary>A line, with tabs between its left, middle and right. None if it has only codes.</summary>
    public static IEnumerable<DocumentLine> LinesOf(string coded, string sheet, bool isHeader)
    {
        var text = new StringBuilder();
        int index = 0;
        while (index < coded.Length)
        {
            char next = coded[index++];
            if (next != '&' || index == coded.Length)
            {
                text.Append(next);
                continue;
            }

            char code = coded[index++];
            text.Append(code switch { '&' => "&", 'L' or 'C' or 'R' => "\t", _ => "" });
            index = EndOf(code, coded, index);
        }

        string line = text.ToString().Trim();
        return line.Length == 0 ? [] : [new DocumentLine(line, isHeader ? $"{sheet} header" : $"{sheet} footer")];
    }

    /// <summary>Passes the font, the colour or the size that a code takes.</summary>
    private static int EndOf(char code, string coded, int index)
    {
        const int ColourLength = 6;
        switch (code)
        {
            case '"':
                int quote = coded.IndexOf('"', index);
                return quote < 0 ? coded.Length : quote + 1;
            case 'K':
                return index + ColourLength;
            case >= '0' and <= '9':
                return index < coded.Length && char.IsDigit(coded[index]) ? index + 1 : index;
            default:
                return index;
        }
    }
}
