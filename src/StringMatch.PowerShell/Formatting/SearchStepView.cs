using System.Management.Automation;
using System.Text;
using static StringMatch.PowerShell.Formatting.ViewSettings;

namespace StringMatch.PowerShell.Formatting;

/// <summary>
/// Draws a step as the pattern under the text. Characters stand a column apart, which leaves room for the
/// marks around them, so the drawing needs no colour.
/// </summary>
internal sealed class SearchStepView
{
    // The last column of an 80-column terminal stays free, or some would wrap.
    private const int LineWidth = 79;
    private const int RulerInterval = 5;
    private const string Green = "\e[32m";
    private const string Red = "\e[31m";
    private const string Yellow = "\e[33m";
    private const string Cyan = "\e[36m";

    private readonly PSObject _step;
    private readonly SearchAlgorithm _algorithm;
    private readonly string _text;
    private readonly string _pattern;
    private readonly int _start;
    private readonly int _glyphWidth;
    private readonly string _margin;

    public SearchStepView(PSObject step)
    {
        _step = step;
        _algorithm = EnumOf<SearchAlgorithm>(nameof(SearchStep.Algorithm));
        _text = Get<string>(step, nameof(SearchStep.TextExcerpt)) ?? "";
        _pattern = Get<string>(step, nameof(SearchStep.PatternExcerpt)) ?? "";
        _start = Get<int>(step, nameof(SearchStep.ExcerptStart));
        _glyphWidth = GlyphWidth(_pattern, _text);
        _margin = Margin(Get<long>(step, nameof(SearchStep.Step)), Get<int>(step, nameof(SearchStep.Shift)));
    }

    /// <summary>How many characters fit between the margin and the longest usual remark.</summary>
    public static int ExcerptLength(SearchAlgorithm algorithm, string pattern, string text)
    {
        string remark = algorithm switch
        {
            SearchAlgorithm.RabinKarp => "  hash 1000000006 differs",
            SearchAlgorithm.Dfa => "  state 100, found",
            _ => "  mismatch",
        };
        string widestMargin = Margin((pattern.Length + 1L) * text.Length, text.Length);
        return (LineWidth - widestMargin.Length - remark.Length) / (GlyphWidth(pattern, text) + 1);
    }

    /// <summary>A ruler, and the text. Steps with the same heading are drawn together under it.</summary>
    public string Heading()
    {
        var ruler = new StringBuilder(_algorithm is SearchAlgorithm.BoyerMooreGalil ? "BM-Galil" : _algorithm.ToString());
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

        return $"{ruler}\n{text}{(Get<string>(_step, nameof(SearchStep.PatternHash)) is string hash ? $"  pattern {VisibleText.Of(hash)}" : "")}";
    }

    public string Row(bool usesColor)
    {
        StepOutcome outcome = EnumOf<StepOutcome>(nameof(SearchStep.Outcome));
        (char open, char close, string color) = outcome switch
        {
            StepOutcome.Mismatch or StepOutcome.HashMismatch => ('(', ')', Red),
            StepOutcome.SpuriousHit => ('!', '!', Yellow),
            StepOutcome.HashMatch => ('[', ']', Yellow),
            _ => ('[', ']', Green),
        };
        int shift = Get<int>(_step, nameof(SearchStep.Shift)), compared = Get<int>(_step, nameof(SearchStep.TextIndex)) - _start;
        int first = Math.Max(0, shift - _start), last = first + _pattern.Length - 1;
        int firstSkipped = shift - _start - Get<int>(_step, nameof(SearchStep.Skipped));
        (int from, int to) = outcome is StepOutcome.Found or StepOutcome.HashMatch or StepOutcome.HashMismatch ? (first, last) : (compared, compared);
        bool goesLeft = _algorithm is SearchAlgorithm.BoyerMoore or SearchAlgorithm.BoyerMooreGalil;

        string Paint(string text, string? style) => usesColor && style is not null ? style + text + Reset : text;

        var row = new StringBuilder(_margin);
        for (int i = 0; i <= _text.Length; i++)
        {
            row.Append(i == from ? Paint(open.ToString(), color) : i == to + 1 ? Paint(close.ToString(), color) : " ");
            if (i >= first && i <= last)
            {
                string? style = i >= from && i <= to ? Reverse + color : (goesLeft ? i > to : i < from) ? Green : null;
                row.Append(Paint(Glyph.At(_pattern, i - first).PadRight(_glyphWidth), style));
            }
            else if (i < _text.Length)
            {
                row.Append(i >= firstSkipped && i < first ? Paint(">".PadRight(_glyphWidth), Cyan) : new string(' ', _glyphWidth));
            }
        }

        return row.Append(' ').Append(Paint(Remark(outcome), outcome is StepOutcome.Found or StepOutcome.SpuriousHit ? color : null)).ToString();
    }

    private static string Margin(long step, int shift) => $"{step,4} {shift,5} ";

    private static int GlyphWidth(string pattern, string text) => pattern.Any(Glyph.MayBeWide) || text.Any(Glyph.MayBeWide) ? 2 : 1;

    private string Remark(StepOutcome outcome) => outcome switch
    {
        _ when Get<int?>(_step, nameof(SearchStep.State)) is int state => outcome == StepOutcome.Found ? $"state {state}, found" : $"state {state}",
        StepOutcome.HashMatch or StepOutcome.HashMismatch =>
            $"hash {VisibleText.Of(Get<string>(_step, nameof(SearchStep.Hash)) ?? "")} {(outcome == StepOutcome.HashMatch ? "equal" : "differs")}",
        StepOutcome.SpuriousHit => "spurious hit",
        _ => outcome.ToString().ToLowerInvariant(),
    };

    // Remoting leaves an enumeration as its name or its number.
    private T EnumOf<T>(string name)
        where T : struct => Enum.TryParse(Get<string>(_step, name), out T value) ? value : default;
}
