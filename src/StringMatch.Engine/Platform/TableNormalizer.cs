using System.Text;

namespace StringMatch.Engine.Platform;

/// <summary>NFC and NFD from <see cref="NormalizationData"/>, for where the runtime does not give them.</summary>
internal static class TableNormalizer
{
    // Hangul is in no table. Its syllables are numbered by leading consonant, then vowel, then trailing consonant.
    private const int FirstSyllable = 0xAC00;
    private const int FirstLead = 0x1100;
    private const int FirstVowel = 0x1161;
    private const int NoTrail = 0x11A7;
    private const int Leads = 19;
    private const int Vowels = 21;
    private const int Trails = 28;

    private static readonly Dictionary<int, int[]> Parts = [];
    private static readonly Dictionary<(int First, int Second), int> Composites = [];
    private static readonly Dictionary<int, int> Classes = [];

    static TableNormalizer()
    {
        foreach (int[] entry in Parse(NormalizationData.Composites))
        {
            Parts[entry[0]] = [entry[1], entry[2]];
            Composites[(entry[1], entry[2])] = entry[0];
        }

        foreach (int[] entry in Parse(NormalizationData.Excluded))
        {
            Parts[entry[0]] = [.. entry.Skip(1)];
        }

        foreach (int[] range in Parse(NormalizationData.CombiningClasses))
        {
            for (int mark = range[0]; mark <= range[1]; mark++)
            {
                Classes[mark] = range[2];
            }
        }
    }

    public static string Decompose(string text) => TextOf(Decomposed(text));

    public static string Compose(string text)
    {
        var composed = new List<int>(text.Length);
        int starter = -1;
        foreach (int next in Decomposed(text))
        {
            // A mark reaches its letter only past marks of a lower class.
            bool reachesStarter = starter >= 0
                && (starter == composed.Count - 1 || ClassOf(composed[^1]) < ClassOf(next));
            if (reachesStarter && TryCombine(composed[starter], next, out int composite))
            {
                composed[starter] = composite;
                continue;
            }

            if (ClassOf(next) == 0)
            {
                starter = composed.Count;
            }

            composed.Add(next);
        }

        return TextOf(composed);
    }

    private static List<int> Decomposed(string text)
    {
        var codePoints = new List<int>(text.Length);
        for (int i = 0; i < text.Length; i++)
        {
            if (char.IsSurrogatePair(text, i))
            {
                AddParts(char.ConvertToUtf32(text, i), codePoints);
                i++;
            }
            else
            {
                AddParts(text[i], codePoints);
            }
        }

        OrderMarks(codePoints);
        return codePoints;
    }

    private static void AddParts(int codePoint, List<int> codePoints)
    {
        if (IsSyllable(codePoint))
        {
            int number = codePoint - FirstSyllable;
            codePoints.Add(FirstLead + (number / Trails / Vowels));
            codePoints.Add(FirstVowel + (number / Trails % Vowels));
            if (number % Trails != 0)
            {
                codePoints.Add(NoTrail + (number % Trails));
            }
        }
        else if (Parts.TryGetValue(codePoint, out int[]? parts))
        {
            foreach (int part in parts)
            {
                AddParts(part, codePoints);
            }
        }
        else
        {
            codePoints.Add(codePoint);
        }
    }

    /// <summary>Sorts each run of marks by class. Those of one class keep their order.</summary>
    private static void OrderMarks(List<int> codePoints)
    {
        int start = 0;
        for (int end = 0; end <= codePoints.Count; end++)
        {
            if (end < codePoints.Count && ClassOf(codePoints[end]) != 0)
            {
                continue;
            }

            if (end - start > 1)
            {
                int[] marks = [.. codePoints.GetRange(start, end - start).OrderBy(ClassOf)];
                for (int i = 0; i < marks.Length; i++)
                {
                    codePoints[start + i] = marks[i];
                }
            }

            start = end + 1;
        }
    }

    private static bool TryCombine(int first, int second, out int composite)
    {
        if (first is >= FirstLead and < FirstLead + Leads && second is >= FirstVowel and < FirstVowel + Vowels)
        {
            composite = FirstSyllable + ((((first - FirstLead) * Vowels) + second - FirstVowel) * Trails);
            return true;
        }

        bool lacksTrail = IsSyllable(first) && (first - FirstSyllable) % Trails == 0;
        if (lacksTrail && second is > NoTrail and < NoTrail + Trails)
        {
            composite = first + second - NoTrail;
            return true;
        }

        return Composites.TryGetValue((first, second), out composite);
    }

    private static bool IsSyllable(int codePoint) =>
        codePoint is >= FirstSyllable and < FirstSyllable + (Leads * Vowels * Trails);

    private static int ClassOf(int codePoint) => Classes.GetValueOrDefault(codePoint);

    private static string TextOf(List<int> codePoints)
    {
        var text = new StringBuilder(codePoints.Count);
        foreach (int codePoint in codePoints)
        {
            if (codePoint <= char.MaxValue)
            {
                text.Append((char)codePoint);
            }
            else
            {
                text.Append(char.ConvertFromUtf32(codePoint));
            }
        }

        return text.ToString();
    }

    private static IEnumerable<int[]> Parse(string table) => table
        .Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries)
        .Select(entry => Array.ConvertAll(entry.Split('=', '+', '-'), number => Convert.ToInt32(number, 16)));
}
