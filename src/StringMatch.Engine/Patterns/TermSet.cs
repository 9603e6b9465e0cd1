using System.Runtime.CompilerServices;
using System.Text;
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
    public TermSet(string[] patterns, bool ignoreCase, bool anyLineEnd, SearchAlgorithm algorithm, CancellationToken cancellation)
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

            bool isAscii = IsAllAscii(pattern);
            IsAscii &= isAscii;
            foreach (string term in isAscii ? [Canonical(pattern, isAscii)] : SpellingsOf(pattern))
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

    public bool SpansLines { get; }

    public bool NormalizesLineEnds { get; }

    /// <summary>How many lines an occurrence can reach beyond the one on which it starts.</summary>
    public int MostInnerLineEnds { get; }

    public int LongestTerm { get; }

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
                _filters[codec] = filter = StoredTextFilter.Create(this, codec, cancellation);
            }

            return filter;
        }
    }

    private static bool IsAllAscii(string text)
    {
#if NET
        return Ascii.IsValid(text);
#else
        return text.All(character => character < 0x80);
#endif
    }

    private string[] SpellingsOf(string pattern) =>
        [.. new[] { pattern, Normalized(pattern, NormalizationForm.FormC), Normalized(pattern, NormalizationForm.FormD) }
            .Select(spelling => Canonical(spelling, isAscii: false))
            .Distinct()];

    private static string Normalized(string pattern, NormalizationForm form)
    {
        try
        {
            return pattern.Normalize(form);
        }
        catch (ArgumentException)
        {
            // Text with a lone surrogate or a noncharacter has no normal form.
            return pattern;
        }
    }

    private string Canonical(string spelling, bool isAscii)
    {
        if (!IgnoreCase || isAscii)
        {
            return IgnoreCase ? spelling.ToUpperInvariant() : spelling;
        }

        char[] folded = new char[spelling.Length];
        CaseFolding.Fold(spelling.AsSpan(), folded);
        return new string(folded);
    }
}
