using System.Text;

namespace StringMatch.Formats.Documents.Pdf;

/// <summary>Turns the glyphs of a page into its lines of text.</summary>
internal sealed class PageText
{
    private const int ShortestUnknownWord = 4;

    private readonly Words _words = new();
    private readonly List<string> _texts = [];
    private readonly StringBuilder _line = new();

    public List<string> Of(List<Glyph> glyphs)
    {
        bool isRightToLeft = glyphs.Exists(glyph => RightToLeft.IsRightToLeft(glyph.Text))
            && RightToLeft.Prevails(glyphs.ConvertAll(glyph => glyph.Text));
        List<Line> lines = ReadingOrder.Of(Lines.Of(_words.Of(glyphs)), isRightToLeft);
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

    private string TextOf(Line line, bool isPageRightToLeft)
    {
        _texts.Clear();
        Word? last = null;
        foreach (Word word in line.Words)
        {
            if (last is not null && (last == word.Previous || word.Start - last.End > Words.SmallestSpace * word.Size))
            {
                _texts.Add(" ");
            }

            for (int i = 0; i < word.GlyphCount; i++)
            {
                _texts.Add(_words.TextOf(word.FirstGlyph + i));
            }

            last = word;
        }

        RightToLeft.Reorder(_texts, isPageRightToLeft);
        _line.Clear();
        foreach (string text in _texts)
        {
            _line.Append(text);
        }

        return _line.ToString();
    }
}
