using System.Text;
using StringMatch.Engine.Patterns;
using StringMatch.Engine.Text;

namespace StringMatch.Engine.Editing;

/// <summary>
/// Patterns, each with the text that takes its place. They apply in one pass, leftmost and then longest.
/// </summary>
internal sealed class Replacements
{
    private readonly Replacement[] _replacements;
    private OccurrenceScanner? _scanner;

    public Replacements(
        IReadOnlyList<KeyValuePair<string, string>> pairs, Func<IEnumerable<string>, SubstringMatcher> newMatcher)
    {
        SubstringMatcher given = newMatcher(pairs.Select(pair => pair.Key));
        if (given.Loose)
        {
            throw new StringMatchException(
                ErrorId.ConflictingParameters,
                "An edit cannot be loose: the replacement would have to be escaped as each hit is. "
                + "Find the spellings with Find-Substring -Loose, and give them to -Map.");
        }

        Matcher = given.WithExactSpaces(CancellationToken.None).With(WordBoundary.None, noOverlap: true);
        Dictionary<string, string> texts = ByPattern(pairs, Matcher.IgnoreCase);
        bool isAboutLineEnds = Matcher.StringTerms is { SpansLines: true, NormalizesLineEnds: false };
        _replacements = [.. Matcher.Patterns.Select(key => new Replacement(key, texts[key], isAboutLineEnds))];
        AreAscii = texts.Values.All(text => text.All(character => character < 0x80));
    }

    public SubstringMatcher Matcher { get; }

    /// <summary>Whether every replacement is ASCII, and so the same in UTF-8 and in any fallback code page.</summary>
    public bool AreAscii { get; }

    /// <summary>Whether each replacement takes the case of the text that it replaces.</summary>
    public bool PreservesCase { get; init; }

    /// <summary>How many occurrences to replace in each file or string.</summary>
    public long First { get; init; } = long.MaxValue;

    public Replacement For(int pattern, ReadOnlySpan<char> found) =>
        PreservesCase ? _replacements[pattern].InCaseOf(found) : _replacements[pattern];

    /// <summary>A string as it is and as it becomes. Each occurrence is marked in both.</summary>
    public (MarkedText Before, MarkedText After) Apply(string text, NearMisses? misses)
    {
        _scanner ??= Matcher.NewScanner(forFiles: false, CancellationToken.None);
        _scanner.NearMisses = misses;
        _scanner.Reset();

        StringBuilder? result = null;
        List<int> oldEdges = [];
        List<int> newEdges = [];
        int done = 0;
        for (long count = 0; count < First && _scanner.TryNext(new TextView(text.AsSpan()), out Hit hit); count++)
        {
            int start = (int)hit.Start;
            ReadOnlySpan<char> found = text.AsSpan(start, hit.Length);
            result ??= new StringBuilder();
            result.Append(text, done, start - done);
            oldEdges.Add(start);
            newEdges.Add(result.Length);

            result.Append(For(hit.Pattern, found).InPlaceOf(found));
            done = (int)hit.End;
            oldEdges.Add(done);
            newEdges.Add(result.Length);
        }

        string edited = result is null ? text : result.Append(text, done, text.Length - done).ToString();
        return (new MarkedText(text, oldEdges), new MarkedText(edited, newEdges));
    }

    private static Dictionary<string, string> ByPattern(
        IEnumerable<KeyValuePair<string, string>> pairs, bool ignoreCase)
    {
        var texts = new Dictionary<string, string>(ignoreCase ? StringComparer.OrdinalIgnoreCase : null);
        foreach (KeyValuePair<string, string> pair in pairs)
        {
            if (!texts.TryAdd(pair.Key, pair.Value) && texts[pair.Key] != pair.Value)
            {
                throw new StringMatchException(
                    ErrorId.InvalidPattern,
                    $"'{pair.Key}' has two different replacements. If its case tells them apart, add -CaseSensitive.");
            }

            if (Codecs.Utf8.TryEncode(pair.Key) is null)
            {
                throw new StringMatchException(
                    ErrorId.InvalidPattern,
                    "A pattern holds half of a surrogate pair, and replacing it would break a character. "
                    + "Give the whole character.");
            }
        }

        return texts;
    }
}
