using System.Collections.ObjectModel;
using StringMatch.Engine;
using StringMatch.Engine.Patterns;

namespace StringMatch;

/// <summary>Literal patterns, prepared once. Immutable, and safe to use from many threads.</summary>
public sealed partial class SubstringMatcher
{
    private readonly string[] _patterns;

    // What is searched for: the patterns, or what they stand for as indicators.
    private readonly string[] _texts;
    private readonly Lazy<TermSet> _stringTerms;
    private OccurrenceScanner? _spareScanner;

    /// <summary>Prepares patterns. One that is repeated counts once.</summary>
    /// <param name="patterns">The texts to find. No character in them has a special meaning.</param>
    /// <param name="caseSensitive">
    /// Whether case matters. Otherwise it is ignored as by <see cref="StringComparison.OrdinalIgnoreCase"/>.
    /// </param>
    /// <param name="algorithm">How to search. Every algorithm finds the same occurrences.</param>
    /// <exception cref="ArgumentException">There is no pattern, one is empty, or a limit is passed.</exception>
    public SubstringMatcher(
        IEnumerable<string> patterns,
        bool caseSensitive = false,
        SearchAlgorithm algorithm = SearchAlgorithm.Auto)
        : this(patterns, caseSensitive, algorithm, CancellationToken.None)
    {
    }

    internal SubstringMatcher(
        IEnumerable<string?> patterns,
        bool caseSensitive,
        SearchAlgorithm algorithm,
        CancellationToken cancellation)
        : this(patterns, new MatchRules { CaseSensitive = caseSensitive, Algorithm = algorithm }, cancellation)
    {
    }

    internal SubstringMatcher(IEnumerable<string?> patterns, MatchRules rules, CancellationToken cancellation)
    {
        _patterns = PatternList.Check(patterns, cancellation);
        Rules = rules;
        _texts = rules.Indicator ? Array.ConvertAll(_patterns, Indicators.Restore) : _patterns;
        Warnings = PatternList.WarningsAbout(_texts, rules);
        BoundaryRule = new BoundaryRule(rules.Indicator ? WordBoundary.Token : WordBoundary.None, rules.Indicator);
        FileTerms = new TermSet(_texts, rules, anyLineEnd: true, cancellation);
        _stringTerms = new Lazy<TermSet>(CreateStringTerms);
    }

    private SubstringMatcher(SubstringMatcher other, WordBoundary boundary, bool noOverlap)
    {
        _patterns = other._patterns;
        _texts = other._texts;
        BoundaryRule = new BoundaryRule(boundary, other.Indicator);
        _stringTerms = other._stringTerms;
        Rules = other.Rules;
        Warnings = other.Warnings;
        FileTerms = other.FileTerms;
        NoOverlap = noOverlap;
    }

    private SubstringMatcher(SubstringMatcher other, TermSet fileTerms)
        : this(other, other.Boundary, other.NoOverlap)
    {
        BoundaryRule = other.BoundaryRule;
        Rules = other.Rules with { JoinsLines = true };
        FileTerms = fileTerms;
    }

    /// <summary>The patterns in the order given, without repeats.</summary>
    public ReadOnlyCollection<string> Patterns => Array.AsReadOnly(_patterns);

    /// <summary>Whether case is ignored, as by <see cref="StringComparison.OrdinalIgnoreCase"/>.</summary>
    public bool IgnoreCase => FileTerms.IgnoreCase;

    /// <summary>The algorithm that was asked for.</summary>
    public SearchAlgorithm Algorithm => FileTerms.Algorithm;

    /// <summary>Whether an occurrence counts only if no letter, digit or underscore touches it.</summary>
    public bool WholeWord => Boundary is WordBoundary.Word or WordBoundary.Token;

    /// <summary>Whether, beyond <see cref="WholeWord"/>, no dot or hyphen may join an occurrence to a word.</summary>
    public bool WholeToken => Boundary == WordBoundary.Token;

    /// <summary>Whether an occurrence counts only if it is all of its line.</summary>
    public bool WholeLine => Boundary == WordBoundary.Line;

    /// <summary>Whether accents, typography, invisible characters, colour codes and escapes are ignored.</summary>
    public bool Loose => Rules.Loose;

    /// <summary>Whether the patterns are domains, addresses and the like, as threat feeds publish them.</summary>
    public bool Indicator => Rules.Indicator;

    /// <summary>Whether, of occurrences that overlap, only the leftmost and then longest counts.</summary>
    public bool NoOverlap { get; }

    internal int PatternCount => _patterns.Length;

    internal MatchRules Rules { get; }

    internal BoundaryRule BoundaryRule { get; }

    internal WordBoundary Boundary => BoundaryRule.Boundary;

    /// <summary>About the patterns themselves, for whoever prepared them to pass on.</summary>
    internal IReadOnlyList<Notice> Warnings { get; }

    /// <summary>For searching files, where a line break in a pattern stands for any line end.</summary>
    internal TermSet FileTerms { get; }

    /// <summary>For strings and edits: the same, except that patterns about line ends are taken exactly.</summary>
    internal TermSet StringTerms => _stringTerms.Value;

    /// <summary>Whether any pattern occurs in a text. Null is taken as empty.</summary>
    public bool IsMatch(string? text) => IndexOf(text) >= 0;

    /// <summary>Where the first occurrence starts, or -1.</summary>
    public int IndexOf(string? text) => IndexOf(text, 0);

    /// <summary>Where the first occurrence at or after <paramref name="startIndex"/> starts, or -1.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The start lies outside the text.</exception>
    public int IndexOf(string? text, int startIndex)
    {
        if (startIndex < 0 || startIndex > (text?.Length ?? 0))
        {
            throw new ArgumentOutOfRangeException(
                nameof(startIndex),
                startIndex,
                "The start must be from 0 to the length of the text.");
        }

        OccurrenceScanner scanner = RentScanner();
        scanner.Reset(firstOnly: true, startIndex);
        int index = scanner.TryNext(new TextView(text.AsSpan()), out Hit hit) ? (int)hit.Start : -1;
        Volatile.Write(ref _spareScanner, scanner);
        return index;
    }

    /// <summary>Every occurrence, ordered by start and then by the order of the patterns.</summary>
    public Occurrence[] FindAll(string? text) =>
        [.. HitsIn(text ?? "").Select(hit => OccurrenceOf(hit, text!, null))];

    /// <summary>The pattern if there is one only, and otherwise how many there are.</summary>
    public override string ToString() => PatternCount == 1 ? _patterns[0] : $"{PatternCount:N0} patterns";

    /// <summary>For <c>-Verbose</c>.</summary>
    internal string Describe()
    {
        if (Algorithm != SearchAlgorithm.Auto)
        {
            return $"Searching with {Algorithm}, as asked.";
        }

        bool sharesOneMatcher = FileTerms.Matchers.Length < FileTerms.Terms.Length;
        return sharesOneMatcher
            ? $"Searching with Auto: Aho-Corasick, as there are {FileTerms.Terms.Length} spellings to find."
            : "Searching with Auto: vector compares, as there are few patterns, and KMP where near misses abound.";
    }

    internal string PatternAt(int index) => _patterns[index];

    /// <summary>The same prepared patterns under stricter rules, for one search: its warning is its own.</summary>
    internal SubstringMatcher With(WordBoundary boundary, bool noOverlap) =>
        new(this, boundary > Boundary ? boundary : Boundary, noOverlap || NoOverlap);

    /// <summary>For edits and bytes, where a plain space finds only itself.</summary>
    internal SubstringMatcher WithExactSpaces(CancellationToken cancellation)
    {
        if (!FileTerms.FoldsSpaces)
        {
            return this;
        }

        var exact = new SubstringMatcher(_patterns, Rules with { ExactSpaces = true }, cancellation);
        return exact.With(Boundary, NoOverlap);
    }

    /// <summary>For a text whose lines are wrapped, where a space also fits the end of a line.</summary>
    internal SubstringMatcher JoiningLines(CancellationToken cancellation) =>
        new(this, new TermSet(_texts, Rules with { JoinsLines = true }, anyLineEnd: true, cancellation));

    /// <summary>Warns, once, if a hit was passed over inside a run of a script that has no spaces.</summary>
    /// <returns>Whether the warning has been given, now or before.</returns>
    internal bool WarnOfHitsPassedOver(IWorkHost host) => BoundaryRule.Warn(host);

    internal OccurrenceScanner NewScanner(bool forFiles, CancellationToken cancellation) =>
        OccurrenceScanner.For(forFiles ? FileTerms : StringTerms, BoundaryRule, NoOverlap, cancellation);

    internal Occurrence OccurrenceOf(Hit hit, string text, long? byteOffset) =>
        new(_patterns[hit.Pattern], text.Substring((int)hit.Start, hit.Length), (int)hit.Start, byteOffset);

    internal IEnumerable<Hit> HitsIn(string text)
    {
        OccurrenceScanner scanner = RentScanner();
        scanner.Reset();
        while (scanner.TryNext(new TextView(text.AsSpan()), out Hit hit))
        {
            yield return hit;
        }

        Volatile.Write(ref _spareScanner, scanner);
    }

    // Whoever looks for a bare CR, or for line ends alone, wants to tell them apart.
    private static bool IsAboutLineEnds(string pattern)
    {
        bool hasBareCr = pattern.Replace("\r\n", "").Contains('\r');
        return hasBareCr || pattern.Trim('\r', '\n').Length == 0;
    }

    private TermSet CreateStringTerms()
    {
        if (FileTerms.SpansLines && _texts.Any(IsAboutLineEnds))
        {
            return new TermSet(_texts, Rules, anyLineEnd: false, CancellationToken.None);
        }

        return FileTerms;
    }

    private OccurrenceScanner RentScanner() =>
        Interlocked.Exchange(ref _spareScanner, null) ?? NewScanner(forFiles: false, CancellationToken.None);
}
