using System.Text;
using StringMatch.Engine.Patterns;
using StringMatch.Engine.Text;

namespace StringMatch.Engine.Inspection;

/// <summary>
/// A pattern and its alphabet, as the tables and traces take them. To ignore case, a letter is written as the
/// alphabet has it, or else as the pattern first does. Folding, as a search does, would show characters and
/// hash codes that the user never typed.
/// </summary>
internal sealed class InspectedPattern
{
    // The code point that stands for each key.
    private readonly Dictionary<int, int> _shownAs = [];

    public InspectedPattern(string? pattern, bool ignoreCase, string? alphabet = null)
    {
        Typed = PatternList.Check(pattern);
        IgnoreCase = ignoreCase;
        if (alphabet is "")
        {
            throw new StringMatchException(
                ErrorId.EmptyAlphabet, "-Alphabet is empty. List its characters in one string, or leave it out.");
        }

        foreach ((int index, int codePoint, int key) in CharactersOf(alphabet ?? Typed))
        {
            if (!_shownAs.TryAdd(key, codePoint) && alphabet is not null)
            {
                string remedy = _shownAs[key] == codePoint
                    ? "List each character once."
                    : "To tell the cases apart, add -CaseSensitive.";
                throw new StringMatchException(
                    ErrorId.RepeatedAlphabetCharacter,
                    $"-Alphabet repeats {Name(codePoint)} at index {index}. {remedy}");
            }
        }

        // Characters beyond the basic plane may share a surrogate.
        Alphabet = alphabet is null ? null : new string([.. alphabet.Distinct()]);
        Pattern = UnifyCase(Typed, "pattern");
    }

    /// <summary>The pattern as it was given.</summary>
    public string Typed { get; }

    /// <summary>The pattern to prepare a matcher with.</summary>
    public string Pattern { get; }

    public string? Alphabet { get; }

    public bool IgnoreCase { get; }

    /// <summary>The text with its case folded as in a search.</summary>
    public static string Fold(string text)
    {
        char[] folded = new char[text.Length];
        if (text.All(character => character < 0x80))
        {
            CaseFolding.FoldAscii(text.AsSpan(), folded);
        }
        else
        {
            CaseFolding.Fold(text.AsSpan(), folded);
        }

        return new string(folded);
    }

    /// <summary>The text to scan for <see cref="Pattern"/>. Every character keeps its index.</summary>
    public string UnifyCase(string text) => UnifyCase(text, "text");

    private static string TextOf(int codePoint) =>
        codePoint > char.MaxValue ? char.ConvertFromUtf32(codePoint) : ((char)codePoint).ToString();

    private static string Name(int codePoint) => $"'{TextOf(codePoint)}' (U+{codePoint:X4})";

    private string UnifyCase(string text, string role)
    {
        var unified = new StringBuilder(text.Length);
        foreach ((int index, int codePoint, int key) in CharactersOf(text))
        {
            bool isKnown = _shownAs.TryGetValue(key, out int known);
            if (!isKnown && Alphabet is not null)
            {
                throw new StringMatchException(
                    ErrorId.CharacterNotInAlphabet,
                    $"The {role} has {Name(codePoint)} at index {index}, which is not in -Alphabet. Add it there.");
            }

            int shown = isKnown ? known : codePoint;
            if (shown > char.MaxValue)
            {
                unified.Append(TextOf(shown));
            }
            else
            {
                unified.Append((char)shown);
            }
        }

        return unified.ToString();
    }

    /// <summary>Characters that count as equal have one key.</summary>
    private IEnumerable<(int Index, int CodePoint, int Key)> CharactersOf(string text)
    {
        string keys = IgnoreCase ? Fold(text) : text;
        for (int i = 0; i < text.Length; i++)
        {
            if (char.IsSurrogatePair(text, i))
            {
                yield return (i, char.ConvertToUtf32(text, i), char.ConvertToUtf32(keys, i));
                i++;
            }
            else
            {
                yield return (i, text[i], keys[i]);
            }
        }
    }
}
