using System.Text;
using StringMatch.Engine.Matching;
using StringMatch.Engine.Patterns;
using StringMatch.Engine.Text;

namespace StringMatch.Engine.Editing;

/// <summary>Patterns, each with the text that takes its place. They apply in one pass, leftmost and then longest.</summary>
internal sealed class Replacements
{
    private readonly string[] _replacements;

    public Replacements(IReadOnlyList<KeyValuePair<string, string>> pairs, Func<IEnumerable<string>, SubstringMatcher> newMatcher)
    {
        Matcher = newMatcher(pairs.Select(pair => pair.Key)).With(WordBoundary.None, noOverlap: true);
        var byPattern = new Dictionary<string, string>(Matcher.IgnoreCase ? StringComparer.OrdinalIgnoreCase : StringComparer.Ordinal);
        foreach (KeyValuePair<string, string> pair in pairs)
        {
            if (!byPattern.TryAdd(pair.Key, pair.Value) && byPattern[pair.Key] != pair.Value)
            {
                throw new StringMatchException(ErrorId.InvalidPattern, $"'{pair.Key}' has two different replacements. If its case tells them apart, add -CaseSensitive.");
            }

            if (Codecs.Utf8.TryEncode(pair.Key) is null)
            {
                throw new StringMatchException(ErrorId.InvalidPattern, "A pattern holds half of a surrogate pair, and replacing it would break a character. Give the whole character.");
            }
        }

        _replacements = [.. Matcher.Patterns.Select(pattern => byPattern[pattern])];
        AreAscii = Array.TrueForAll(_replacements, replacement => replacement.All(character => character < 0x80));
    }

    public SubstringMatcher Matcher { get; }

    /// <summary>Whether every replacement is ASCII, and so the same in UTF-8 and in any fallback code page.</summary>
    public bool AreAscii { get; }

    /// <summary>
    /// What takes the place of an occurrence. Where the text ends its lines in another way than the
    /// pattern does, so does the replacement, and the edit leaves no mixed line ends.
    /// </summary>
    public string For(int pattern, ReadOnlySpan<char> found)
    {
        string replacement = _replacements[pattern];
        if (!Matcher.StringTerms.NormalizesLineEnds || FirstLineEnd(Matcher.PatternAt(pattern).AsSpan()) is not string given || FirstLineEnd(replacement.AsSpan()) != given)
        {
            return replacement;
        }

        string stored = FirstLineEnd(found)!;
        return stored == given ? replacement : replacement.Replace("\r\n", "\n").Replace("\n", stored);
    }

    public string ApplyTo(string text)
    {
        StringBuilder? result = null;
        int done = 0;
        foreach (Hit hit in Matcher.HitsIn(text))
        {
            (result ??= new StringBuilder()).Append(text, done, (int)hit.Start - done).Append(For(hit.Pattern, text.AsSpan((int)hit.Start, hit.Length)));
            done = (int)hit.End;
        }

        return result?.Append(text, done, text.Length - done).ToString() ?? text;
    }

    private static string? FirstLineEnd(ReadOnlySpan<char> text) =>
        text.IndexOfAny('\r', '\n') is >= 0 and int index ? text.Slice(index, LineEnds.LengthAt(text, index)).ToString() : null;
}
