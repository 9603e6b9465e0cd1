using System.Collections.ObjectModel;
using StringMatch.Engine.Patterns;

namespace StringMatch;

/// <summary>Literal patterns, prepared once. Immutable, and safe to use from many threads.</summary>
public sealed partial class SubstringMatcher
{
    private readonly string[] _patterns;
    private readonly Lazy<TermSet> _stringTerms;
    private OccurrenceScanner? _spareScanner;

    /// <summary>Prepares patterns. One that is repeated counts once.</summary>
    /// <exception cref="ArgumentException">There is no pattern, one is empty, or a limit is passed.</exception>
    public SubstringMatcher(IEnumerable<string> patterns, bool caseSensitive = false, SearchAlgorithm algorithm = SearchAlgorithm.Auto)
        : this(patterns, caseSensitive, algorithm, CancellationToken.None)
    {
    }

    internal SubstringMatcher(IEnumerable<string?> patterns, bool caseSensitive, SearchAlgorithm algorithm, CancellationToken cancellation)
    {
        string[] distinct = _patterns = PatternList.Check(patterns, cancellation);
        TermSet fileTerms = FileTerms = new TermSet(distinct, !caseSensitive, anyLineEnd: true, algorithm, cancellation);
        _stringTerms = new Lazy<TermSet>(() => fileTerms.SpansLines && distinct.Any(IsAboutLineEnds)
            ? new TermSet(distinct, !caseSensitive, anyLineEnd: false, algorithm, CancellationToken.None)
            : fileTerms);
    }

    private SubstringMatcher(SubstringMatcher other, WordBoundary boundary, bool noOverlap) =>
        (_patterns, FileTerms, _stringTerms, Boundary, NoOverlap) = (other._patterns, other.FileTerms, other._stringTerms, boundary, noOverlap);

    public ReadOnlyCollection<string> Patterns => Array.AsReadOnly(_patterns);

    public bool IgnoreCase => FileTerms.IgnoreCase;

    public SearchAlgorithm Algorithm => FileTerms.Algorithm;

    public bool WholeWord => Boundary != WordBoundary.None;

    public bool WholeToken => Boundary == WordBoundary.Token;

    public bool NoOverlap { get; }

    internal int PatternCount => _patterns.Length;

    internal WordBoundary Boundary { get; }

    /// <summary>For searching files, where a line break in a pattern stands for any line end.</summary>
    internal TermSet FileTerms { get; }

    /// <summary>For strings and edits: the same, except that patterns about the line ends themselves are taken exactly.</summary>
    internal TermSet StringTerms => _stringTerms.Value;

    public bool IsMatch(string? text) => IndexOf(text) >= 0;

    /// <summary>Where the first occurrence starts, or -1.</summary>
    public int IndexOf(string? text) => IndexOf(text, 0);

    /// <summary>Where the first occurrence at or after <paramref name="startIndex"/> starts, or -1.</summary>
    public int IndexOf(string? text, int startIndex)
    {
        if (startIndex < 0 || startIndex > (text?.Length ?? 0))
        {
            throw new ArgumentOutOfRangeException(nameof(startIndex), startIndex, "The start must be from 0 to the length of the text.");
        }

        OccurrenceScanner scanner = RentScanner();
        scanner.Reset(firstOnly: true, startIndex);
        int index = scanner.TryNext(new TextView(text.AsSpan()), out Hit hit) ? (int)hit.Start : -1;
        Volatile.Write(ref _spareScanner, scanner);
        return index;
    }

    /// <summary>Every occurrence, ordered by start and then by the order of the patterns.</summary>
    public Occurrence[] FindAll(string? text) => [.. HitsIn(text ?? "").Select(hit => OccurrenceOf(hit, text!, null))];

    public override string ToString() => PatternCount == 1 ? _patterns[0] : $"{PatternCount:N0} patterns";

    /// <summary>For <c>-Verbose</c>.</summary>
    internal string Describe() =>
        Algorithm != SearchAlgorithm.Auto ? $"Searching with {Algorithm}, as asked."
        : FileTerms.Matchers.Length < FileTerms.Terms.Length ? $"Searching with Auto: Aho-Corasick, as there are {FileTerms.Terms.Length} spellings to find."
        : "Searching with Auto: vector compares, as there are few patterns, and KMP where near misses abound.";

    internal string PatternAt(int index) => _patterns[index];

    /// <summary>The same prepared patterns under stricter rules.</summary>
    internal SubstringMatcher With(WordBoundary boundary, bool noOverlap) =>
        new(this, boundary > Boundary ? boundary : Boundary, noOverlap || NoOverlap);

    internal OccurrenceScanner NewScanner(bool forFiles, CancellationToken cancellation) =>
        new(forFiles ? FileTerms : StringTerms, Boundary, NoOverlap) { Cancellation = cancellation };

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
    private static bool IsAboutLineEnds(string pattern) => pattern.Replace("\r\n", "").Contains('\r') || pattern.Trim('\r', '\n').Length == 0;

    private OccurrenceScanner RentScanner() => Interlocked.Exchange(ref _spareScanner, null) ?? NewScanner(forFiles: false, CancellationToken.None);
}
