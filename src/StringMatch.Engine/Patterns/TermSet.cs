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
    private readonly Dictionary<TextCodec, StoredTextFilter?> _filters = [];

    [MethodImpl(Compilation.Hot)]
    public TermSet(
        string[] patterns,
        bool ignoreCase,
        bool anyLineEnd,
        SearchAlgorithm algorithm,
        CancellationToken cancellation)
    {
        IgnoreCase = ignoreCase;
        Algorithm = algorithm;
        var terms = new List<string>(patterns.Length);
        var patternOf = new List<int>(patterns.Length);
        for (int index = 0; index < patterns.Length; index++)
        {
            cancellation.ThrowIfCancellationRequested();
            string pattern = patterns[index];
            if (pattern.AsSpan().IndexOfAny('\r', '\n') >= 0)
            {
                SpansLines = true;
                pattern = anyLineEnd ? pattern.Replace("\r\n", "\n").Replace('\r', '\n') : pattern;
                MostInnerLineEnds = Math.Max(MostInnerLineEnds, pattern[..^1].Split('\n').Length - 1);
            }

            bool isAscii = TextPrimitives.IsAscii(pattern);
            IsAscii &= isAscii;
            string[] spellings = isAscii ? [FoldAscii(pattern)] : SpellingsOf(pattern);
            foreach (string term in spellings)
            {
                terms.Add(term);
                patternOf.Add(index);
                LongestTerm = Math.Max(LongestTerm, term.Length);
            }
        }

        NormalizesLineEnds = SpansLines && anyLineEnd;
        Terms = [.. terms];
        PatternOf = [.. patternOf];
        Matchers = MatcherFactory.Create(algorithm, Terms, cancellation);
        foreach (Matcher matcher in Matchers)
        {
            Lookback = Math.Max(Lookback, matcher.Lookback);
        }
    }

    public string[] Terms { get; }

    /// <summary>The index of the pattern that each term spells.</summary>
    public int[] PatternOf { get; }

    /// <summary>One for all the terms, or one for each.</summary>
    public Matcher[] Matchers { get; }

    public SearchAlgorithm Algorithm { get; }

    public bool IgnoreCase { get; }

    public bool IsAscii { get; } = true;

    /// <summary>Whether some pattern holds a line end.</summary>
    public bool SpansLines { get; }

    /// <summary>Whether CRLF and CR in the text must be made LF before it is searched.</summary>
    public bool NormalizesLineEnds { get; }

    /// <summary>How many lines an occurrence can reach beyond the one on which it starts.</summary>
    public int MostInnerLineEnds { get; }

    public int LongestTerm { get; }

    /// <summary>The most characters of the previous slice that any matcher needs again.</summary>
    public int Lookback { get; }

    /// <summary>The most characters of real text that an occurrence can take: each LF may be a CRLF.</summary>
    public int LongestOccurrence => LongestTerm + (NormalizesLineEnds ? MostInnerLineEnds + 1 : 0);

    /// <summary>The filter for text stored in an encoding, or null where every line must be decoded.</summary>
    public StoredTextFilter? FilterFor(TextCodec codec, CancellationToken cancellation)
    {
        // A named algorithm must do the whole search itself.
        if (Algorithm != SearchAlgorithm.Auto)
        {
            return null;
        }

        lock (_filters)
        {
            if (!_filters.TryGetValue(codec, out StoredTextFilter? filter))
            {
                filter = StoredTextFilter.Create(this, codec, cancellation);
                _filters[codec] = filter;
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
