using System.Management.Automation;
using System.Text;
using static StringMatch.PowerShell.Formatting.ResultProperties;

namespace StringMatch.PowerShell.Formatting;

/// <summary>
/// Draws a step as the pattern under the text. Characters stand a column apart, which leaves room for the
/// marks around them, so the drawing needs no colour.
/// </summary>
internal sealed class SearchStepView
{
    // The last column of an 80-column terminal stays free, or some would wrap.
    private const int LineWidth = 79;

    // Close enough to count from, and far enough apart for the numbers to fit.
    private const int RulerInterval = 5;

    // Steps that were saved with a longer excerpt overflow the line rather than take one for each word.
    private const int LeastRemarkWidth = 19;

    private readonly PSObject _step;
    private readonly bool _usesColor;
    private readonly SearchAlgorithm _algorithm;
    private readonly StepOutcome _outcome;
    private readonly string _text;
    private readonly string _pattern;
    private readonly int _start;
    private readonly int _glyphWidth;
    private readonly string _margin;

    public SearchStepView(PSObject step, bool usesColor)
    {
        _step = step;
        _usesColor = usesColor;
        _algorithm = EnumOf<SearchAlgorithm>(step, nameof(SearchStep.Algorithm));
        _outcome = EnumOf<StepOutcome>(step, nameof(SearchStep.Outcome));
        _text = Get<string>(step, nameof(SearchStep.TextExcerpt)) ?? "";
        _pattern = Get<string>(step, nameof(SearchStep.PatternExcerpt)) ?? "";
        _start = Get<int>(step, nameof(SearchStep.ExcerptStart));
        _glyphWidth = GlyphWidth(_pattern, _text);
        _margin = Margin(Get<long>(step, nameof(SearchStep.Step)), Get<int>(step, nameof(SearchStep.Shift)));
    }

    /// <summary>How many characters fit between the margin and the longest usual clause of a reason.</summary>
    public static int ExcerptLength(SearchAlgorithm algorithm, string pattern, string text)
    {
        string remark = algorithm switch
        {
            SearchAlgorithm.RabinKarp => "  not 1000000006, so slide 1",
            SearchAlgorithm.Dfa => "  table[10, 'a'] = state 11",
            _ => "  mismatch at j = 10;",
        };
        string widestMargin = Margin((pattern.Length + 1L) * text.Length, text.Length);
        return (LineWidth - widestMargin.Length - remark.Length) / (GlyphWidth(pattern, text) + 1);
    }

    /// <summary>A ruler, and the text. Steps with the same heading are drawn together under it.</summary>
    public string Heading()
    {
        string name = _algorithm is SearchAlgorithm.BoyerMooreGalil ? "BM-Galil" : _algorithm.ToString();
        var ruler = new StringBuilder(name);
        var text = new StringBuilder("Step Shift ".PadLeft(_margin.Length));
        for (int i = 0; i < _text.Length; i++)
        {
            int gap = _margin.Length + 1 + (i * (_glyphWidth + 1)) - ruler.Length;
            if ((_start + i) % RulerInterval == 0 && gap > 0)
            {
                ruler.Append(' ', gap).Append(_start + i);
            }

            text.Append(' ').Append(Glyph.At(_text, i).PadRight(_glyphWidth));
        }

        if (Get<string>(_step, nameof(SearchStep.PatternHash)) is string hash)
        {
            text.Append("  pattern ").Append(VisibleText.Of(hash));
        }

        return $"{ruler}\n{text}";
    }

    public string Row()
    {
        // Each of these is an index into the excerpt of the text.
        int shift = Get<int>(_step, nameof(SearchStep.Shift)) - _start;
        int compared = Get<int>(_step, nameof(SearchStep.TextIndex)) - _start;
        int firstSkipped = shift - Get<int>(_step, nameof(SearchStep.Skipped));
        int patternStart = Math.Max(0, shift);
        var pattern = new Stretch(patternStart, patternStart + _pattern.Length);
        bool marksAll = _outcome is StepOutcome.Found or StepOutcome.HashMatch or StepOutcome.HashMismatch;
        Stretch marked = marksAll ? pattern : new Stretch(compared, compared + 1);

        Marks marks = MarksOf(_outcome);
        var row = new StringBuilder(_margin);
        for (int i = 0; i <= _text.Length; i++)
        {
            row.Append(GapBefore(i, marked, marks));
            if (i >= pattern.Start && i < pattern.End)
            {
                string glyph = Glyph.At(_pattern, i - pattern.Start).PadRight(_glyphWidth);
                row.Append(Paint(glyph, StyleAt(i, marked, marks)));
            }
            else if (i < _text.Length)
            {
                bool isSkipped = i >= firstSkipped && i < pattern.Start;
                row.Append(isSkipped ? Paint(">".PadRight(_glyphWidth), Styles.Cyan) : new string(' ', _glyphWidth));
            }
        }

        string? remarkStyle = _outcome is StepOutcome.Found or StepOutcome.SpuriousHit ? marks.Color : null;
        return row.Append(' ').Append(Remark(remarkStyle)).ToString();
    }

    private static string Margin(long step, int shift) => $"{step,4} {shift,5} ";

    private static int GlyphWidth(string pattern, string text) =>
        pattern.Any(Glyph.MayBeWide) || text.Any(Glyph.MayBeWide) ? 2 : 1;

    private static Marks MarksOf(StepOutcome outcome) => outcome switch
    {
        StepOutcome.Mismatch or StepOutcome.HashMismatch => new Marks("(", ")", Styles.Red),
        StepOutcome.SpuriousHit => new Marks("!", "!", Styles.Yellow),
        StepOutcome.HashMatch => new Marks("[", "]", Styles.Yellow),
        _ => new Marks("[", "]", Styles.Green),
    };

    private string Paint(string text, string? style) => Styles.Paint(text, _usesColor ? style : null);

    private string GapBefore(int index, Stretch marked, Marks marks)
    {
        if (index == marked.Start)
        {
            return Paint(marks.Open, marks.Color);
        }

        return index == marked.End ? Paint(marks.Close, marks.Color) : " ";
    }

    private string? StyleAt(int index, Stretch marked, Marks marks)
    {
        if (index >= marked.Start && index < marked.End)
        {
            return Styles.Reverse + marks.Color;
        }

        bool goesLeft = _algorithm is SearchAlgorithm.BoyerMoore or SearchAlgorithm.BoyerMooreGalil;
        bool hasMatched = goesLeft ? index >= marked.End : index < marked.Start;
        return hasMatched ? Styles.Green : null;
    }

    /// <summary>The reason beside the drawing, on as many lines as it needs.</summary>
    private string Remark(string? style)
    {
        int indent = _margin.Length + (_text.Length * (_glyphWidth + 1)) + 2;
        int width = Math.Max(LeastRemarkWidth, LineWidth - indent);
        IEnumerable<string> lines = ReasonLines.Of(TextOf(_step, nameof(SearchStep.Reason)), width);
        return string.Join("\n" + new string(' ', indent), lines.Select(line => Paint(line, style)));
    }

    /// <summary>What goes around the characters that a step compares.</summary>
    private sealed record Marks(string Open, string Close, string Color);
}
