namespace StringMatch.Formats.Documents.Pdf;

/// <summary>Turns the glyphs of a page into its lines of text.</summary>
internal static class PageText
{
    private const int ShortestUnknownWord = 4;

    public static List<string> Of(List<Glyph> glyphs)
    {
        bool isRightToLeft = RightToLeft.Prevails(glyphs.Select(glyph => glyph.Text));
        List<Line> lines = ReadingOrder.Of(Lines.Of(Words.Of(glyphs)), isRightToLeft);
        return Hyphens.Join([.. lines.Select(line => TextOf(line, isRightToLeft))]);
    }

    /// <summary>
    /// Whether glyphs that map to no text may hide a word. A bullet or a sign in a formula often maps to none, and
    /// stands alone. A leader or a rule repeats one glyph.
    /// </summary>
    public static bool HidesWords(List<string> lines, int differentUnknown)
    {
        char unknown = GlyphText.Unknown[0];
        foreach (string line in lines.Where(line => line.Contains(unknown)))
        {
            int run = 0;
            for (int i = 0; i < line.Length; i++)
            {
                if (line[i] == unknown)
                {
                    run++;
                }
                else if (line[i] != ' ')
                {
                    run = 0;
                }

                bool isInWord = line[i] == unknown && (AreLetters(line, i - 2) || AreLetters(line, i + 1));
                if ((run >= ShortestUnknownWord && differentUnknown > 2) || isInWord)
                {
                    return true;
                }
            }
        }

        return lines.Count > 0 && lines.TrueForAll(line => line.Trim(unknown, ' ').Length == 0);
    }

    private static bool AreLetters(string line, int start) =>
        start >= 0 && start + 1 < line.Length && char.IsLetter(line[start]) && char.IsLower(line[start + 1]);

    private static string TextOf(Line line, bool isPageRightToLeft)
    {
        List<string> texts = [];
        Word? last = null;
        foreach (Word word in line.Words)
        {
            if (last is not null && (last == word.Previous || word.Start - last.End > Words.SmallestSpace * word.Size))
            {
                texts.Add(" ");
            }

            texts.AddRange(word.Texts);
            last = word;
        }

        RightToLeft.Reorder(texts, isPageRightToLeft);
        return string.Concat(texts).Trim();
    }
}
