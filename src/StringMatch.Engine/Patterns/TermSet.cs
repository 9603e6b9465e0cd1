using System.Runtime.CompilerServices;
using StringMatch.Engine.Matching;
using StringMatch.Engine.Platform;
using StringMatch.Engine.Text;

namespace StringMatch.Engine.Patterns;

/// <summary>
/// Patterns as the matchers see them. A term is one spelling of a pattern, with its case folded and its
/// line ends made LF where those are ignored. Text is put in the same form before it is searched.
/// </summary>
internal sealed class TermSet
{
    // A third filter for UTF-16, beside those for each byte order, would take a longer list too long to build.
    private const int MostTermsForWideWords = 10_000;

    private readonly Dictionary<TextCodec, StoredTextFilter?> _filters = [];

    // The patterns whose no-break spaces the matchers take for plain ones, by index.
    private readonly Dictionary<int, string> _withNoBreakSpaces = [];

    private volatile StoredTextFilter? _firstFilter;

    /// <summary>An empty pattern gets no term.</summary>
    [MethodImpl(Compilation.Hot)]
    public TermSet(string[] patterns, MatchRules rules, bool anyLineEnd, CancellationToken cancellation)
    {
        IgnoreCase = !rules.CaseSensitive;
        Algorithm = rules.Algorithm;
        AreIndicators = rules.Indicator;
        FoldsSpaces = IgnoreCase && !rules.ExactSpaces && Array.Exists(patterns, pattern => pattern.Contains(' '));
        var terms = new List<string>(patterns.Length);
        var patternOf = new List<int>(patterns.Length);
        for (int index = 0; index < patterns.Length; index++)
        {
            cancellation.ThrowIfCancellationRequested();
            string pattern = patterns[index];
            if (pattern.Length == 0)
            {
                continue;
            }

            if (rules.JoinsLines)
            {
                pattern = pattern.Replace("\r\n", " ").Replace('\r', ' ').Replace('\n', ' ');
                MostInnerLineEnds = Math.Max(MostInnerLineEnds, pattern.Count(character => character == ' '));
                SpansLines = MostInnerLineEnds > 0;
            }
            else if (pattern.AsSpan().IndexOfAny('\r', '\n') >= 0)
            {
                SpansLines = true;
                pattern = anyLineEnd ? pattern.Replace("\r\n", "\n").Replace('\r', '\n') : pattern;
                MostInnerLineEnds = Math.Max(MostInnerLineEnds, pattern[..^1].Split('\n').Length - 1);
            }

            bool isAscii = TextPrimitives.IsAscii(pattern);
            IsAscii &= isAscii;
            if (FoldsSpaces && !isAscii && NoBreakSpaces.IndexIn(pattern.AsSpan()) >= 0)
            {
                _withNoBreakSpaces[index] = pattern;
            }

            string[] spellings = isAscii ? [FoldAscii(pattern)] : SpellingsOf(pattern);
            if (AreIndicators && IndicatorSpellings.Of(pattern) is [_, ..] others)
            {
                spellings = [.. spellings.Union(others.Select(FoldAscii))];
            }

            foreach (string term in spellings)
            {
                terms.Add(term);
                patternOf.Add(index);
                LongestTerm = Math.Max(LongestTerm, term.Length);
            }
        }

        JoinsLines = SpansLines && rules.JoinsLines;
        NormalizesLineEnds = SpansLines && anyLineEnd && !JoinsLines;
        Terms = [.. terms];
        PatternOf = [.. patternOf];
        MatchedTerms = MustCheckSpaces ? Array.ConvertAll(Terms, NoBreakSpaces.MakePlain) : Terms;
        Loose = rules.Loose ? new LooseTerms(patterns, rules, anyLineEnd, cancellation) : null;
        Matchers = MatcherFactory.Create(Algorithm, MatchedTerms, cancellation);
        foreach (Matcher matcher in Matchers)
        {
            Lookback = Math.Max(Lookback, matcher.Lookback);
        }
    }

    public string[] Terms { get; }

    /// <summary>The terms as the matchers have them: with every space plain, where the text's are made so.</summary>
    public string[] MatchedTerms { get; }

    /// <summary>The index of the pattern that each term spells.</summary>
    public int[] PatternOf { get; }

    /// <summary>One for all the terms, or one for each.</summary>
    public Matcher[] Matchers { get; }

    public SearchAlgorithm Algorithm { get; }

    public bool IgnoreCase { get; }

    public bool IsAscii { get; } = true;

    public bool AreIndicators { get; }

    /// <summary>What a loose search looks for besides these terms. Null for any other search.</summary>
    public LooseTerms? Loose { get; }

    /// <summary>Whether no-break spaces in the text must be made plain before it is searched.</summary>
    public bool FoldsSpaces { get; }

    /// <summary>Whether hits must then pass <see cref="HasRightSpaces"/>.</summary>
    public bool MustCheckSpaces => _withNoBreakSpaces.Count > 0;

    /// <summary>Whether some pattern holds a line end.</summary>
    public bool SpansLines { get; }

    /// <summary>Whether CRLF and CR in the text must be made LF before it is searched.</summary>
    public bool NormalizesLineEnds { get; }

    /// <summary>Whether LF in the text must be made a space before it is searched.</summary>
    public bool JoinsLines { get; }

    /// <summary>How many lines an occurrence can reach beyond the one on which it starts.</summary>
    public int MostInnerLineEnds { get; }

    public int LongestTerm { get; }

    /// <summary>The most characters of the previous slice that any matcher needs again.</summary>
    public int Lookback { get; }

    /// <summary>The most characters of real text that a term can take: each LF may be a CRLF.</summary>
    public int LongestFit => LongestTerm + (NormalizesLineEnds ? MostInnerLineEnds + 1 : 0);

    /// <summary>The most characters of real text that an occurrence can take.</summary>
    public int LongestOccurrence => Math.Max(LongestFit, Loose?.LongestOccurrence ?? 0);

    /// <summary>The characters on each side of an occurrence that a scanner may look at.</summary>
    public int Reach => Loose is null ? WordBoundaries.Reach : LooseTerms.Reach;

    /// <summary>Rules out UTF-16 of both byte orders at once, where it can.</summary>
    public LongestWords WideWords => field ??=
        CanBeFiltered && IsAscii && Loose is null && Terms.Length <= MostTermsForWideWords
            ? LongestWords.InEitherByteOrder(Terms, IgnoreCase)
            : LongestWords.Unknown;

    // A named algorithm must do the whole search itself. Lines are joined only in a PDF, which is slower to read.
    private bool CanBeFiltered => Algorithm == SearchAlgorithm.Auto && !JoinsLines;

    /// <summary>A no-break space in a pattern finds only itself.</summary>
    public bool HasRightSpaces(int pattern, ReadOnlySpan<char> found) =>
        !_withNoBreakSpaces.TryGetValue(pattern, out string? given)
        || NoBreakSpaces.AreKept(given, JoinsLines ? found.ToString().Replace('\n', ' ').AsSpan() : found);

    /// <summary>The filter for text stored in an encoding, or null where every line must be decoded.</summary>
    public StoredTextFilter? FilterFor(TextCodec codec, CancellationToken cancellation)
    {
        if (!CanBeFiltered)
        {
            return null;
        }

        // Threads ask for each small file, and would pass the lock back and forth.
        if (_firstFilter is StoredTextFilter first && first.Codec == codec)
        {
            return first;
        }

        lock (_filters)
        {
            if (!_filters.TryGetValue(codec, out StoredTextFilter? filter))
            {
                filter = StoredTextFilter.Create(this, codec, cancellation);
                _filters[codec] = filter;
                _firstFilter ??= filter;
            }

            return filter;
        }
    }

    /// <summary>At most five, however many accents the pattern has: each spells all of them in one way.</summary>
    private string[] SpellingsOf(string pattern)
    {
        string composed = Normalization.Compose(pattern);
        string decomposed = Normalization.Decompose(pattern);
        List<string> spellings = [pattern, composed, decomposed];
        if (composed != decomposed)
        {
            spellings.Add(Vietnamese.WithAllTonesApart(composed));
            spellings.Add(Vietnamese.WithFewestTonesApart(composed));
        }

        return [.. spellings.Select(Fold).Distinct()];
    }

    private string FoldAscii(string spelling) => IgnoreCase ? spelling.ToUpperInvariant() : spelling;

    private string Fold(string spelling)
    {
        if (!IgnoreCase)
        {
            return spelling;
        }

        char[] folded = new char[spelling.Length];
        CaseFolding.Fold(spelling.AsSpan(), folded);
        return new string(folded);
    }
}
