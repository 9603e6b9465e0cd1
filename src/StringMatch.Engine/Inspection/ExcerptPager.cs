namespace StringMatch.Engine.Inspection;

/// <summary>
/// Chooses the stretch of text that each step carries. It moves only when it must, so that many steps are drawn
/// under one line of text.
/// </summary>
internal sealed class ExcerptPager(string pattern, string text, int length)
{
    private int _start;
    private string _page = text[..Math.Min(length, text.Length)];

    public Excerpt Around(Comparison comparison, int skipped)
    {
        // A long pattern would turn the page at nearly every shift, so only the compared character is kept in view.
        bool showsWholePattern = pattern.Length <= length * 2 / 3;
        int patternEnd = Math.Min(text.Length, comparison.Shift + pattern.Length);
        int from = showsWholePattern ? comparison.Shift : comparison.TextIndex;
        int to = showsWholePattern ? patternEnd : comparison.TextIndex + 1;
        if (from < _start || to > _start + _page.Length)
        {
            _start = Math.Max(0, showsWholePattern ? Math.Max(from - skipped, to - length) : from - (length / 2));
            _page = text.Substring(_start, Math.Min(length, text.Length - _start));
        }

        int first = Math.Max(_start, comparison.Shift);
        int end = Math.Min(_start + _page.Length, patternEnd);
        return new Excerpt(_start, _page, pattern.Substring(first - comparison.Shift, end - first));
    }
}
