using System.Text;
using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Text;

/// <summary>
/// Windows-1258 has no room for every Vietnamese letter, so it stores a composed vowel and then a tone mark: ệ is
/// ê and a dot below. That is neither NFC nor NFD, and text stays so when it is converted to Unicode.
/// </summary>
internal static class Vietnamese
{
    public const int CodePage = 1258;

    private const string Vowels = "aăâeêioôơuưyAĂÂEÊIOÔƠUƯY";
    private const string Tones = "\u0300\u0301\u0303\u0309\u0323";

    // The vowels with a tone that do have a byte of their own.
    private const string InCodePage = "àáèéíóùúÀÁÈÉÍÓÙÚ";

    private static readonly Dictionary<char, string> VowelAndTone = PairUp();

    /// <summary>Spells NFC text with every tone as a mark of its own.</summary>
    public static string WithAllTonesApart(string composed) => SplitTones(composed, except: "");

    /// <summary>Spells NFC text with a tone as a mark of its own only where the code page needs that.</summary>
    public static string WithFewestTonesApart(string composed) => SplitTones(composed, except: InCodePage);

    private static string SplitTones(string composed, string except)
    {
        StringBuilder? split = null;
        int done = 0;
        for (int i = 0; i < composed.Length; i++)
        {
            if (VowelAndTone.TryGetValue(composed[i], out string? pair) && !except.Contains(composed[i]))
            {
                split ??= new StringBuilder();
                split.Append(composed, done, i - done).Append(pair);
                done = i + 1;
            }
        }

        return split?.Append(composed, done, composed.Length - done).ToString() ?? composed;
    }

    private static Dictionary<char, string> PairUp()
    {
        var pairs = new Dictionary<char, string>();
        foreach (char vowel in Vowels)
        {
            foreach (char tone in Tones)
            {
                string pair = new([vowel, tone]);
                pairs[Normalization.Compose(pair)[0]] = pair;
            }
        }

        return pairs;
    }
}
