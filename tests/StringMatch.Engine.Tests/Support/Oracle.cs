using System.Globalization;
using System.Text.RegularExpressions;

namespace StringMatch.Engine.Tests.Support;

internal sealed record Found(int Start, int Length, int Pattern)
{
    public int End => Start + Length;
}

/// <summary>What a search must find, worked out with the framework's comparisons and regexes, and nothing of the engine's.</summary>
internal sealed record Oracle(string[] Patterns, bool CaseSensitive = false, WordBoundary Boundary = WordBoundary.None, bool NoOverlap = false)
{
    public const string ColourCode = @"\e\[[0-9;:]*[mK]|\e\(B";

    private static readonly Regex LineEnd = new("\r\n|\r|\n");
    private static readonly Regex ColourCodeAtEnd = new($@"({ColourCode})\z", RegexOptions.RightToLeft);
    private static readonly Regex Scripts = new(
        @"\G(?:(\p{IsCJKUnifiedIdeographs}|\p{IsCJKCompatibilityIdeographs}|[\uD840-\uD87F])|(\p{IsHiragana})|(\p{IsKatakana}|[\uFF66-\uFF9F])|(\p{IsHangulSyllables}|\p{IsHangulJamo})|(\p{IsThai}))");

    public bool ExactSpaces { get; init; }

    public bool Loose { get; init; }

    /// <summary>Of the ways to defang, this knows <c>[.]</c> alone.</summary>
    public bool Indicator { get; init; }

    public SubstringMatcher Matcher(SearchAlgorithm algorithm = SearchAlgorithm.Auto)
    {
        var rules = new MatchRules { CaseSensitive = CaseSensitive, Algorithm = algorithm, ExactSpaces = ExactSpaces, Loose = Loose, Indicator = Indicator };
        return new SubstringMatcher(Patterns, rules, default).With(Boundary, NoOverlap);
    }

    /// <summary>The start, the end, and the start of the next, of each line.</summary>
    public static List<(int Start, int End, int Next)> LinesOf(string text)
    {
        var lines = new List<(int, int, int)>();
        int start = 0;
        foreach (Match end in LineEnd.Matches(text))
        {
            lines.Add((start, end.Index, start = end.Index + end.Length));
        }

        return start < text.Length ? [.. lines, (start, text.Length, text.Length)] : lines;
    }

    public List<Found> Find(string text)
    {
        string[] patterns = Indicator ? Array.ConvertAll(Patterns, pattern => pattern.Replace("[.]", ".")) : Patterns;
        List<Found> all = [.. Fits(text, patterns).Where(found => StandsAlone(text, found.Start, found.End))];
        if (Loose)
        {
            Match[] codes = [.. Regex.Matches(text, ColourCode).Cast<Match>()];
            all.RemoveAll(found => !text.Substring(found.Start, found.Length).Contains('\u001B')
                && codes.Any(code => code.Index <= found.Start && found.Start < code.Index + code.Length));
            all = [.. all.Concat(LooseFits(text, patterns)).Distinct()];
            all = all.FindAll(found => !all.Exists(other => other.Pattern == found.Pattern && other.Start <= found.Start && other.End >= found.End && other != found));
        }

        var kept = new List<Found>();
        foreach (Found found in all.OrderBy(found => found.Start).ThenBy(found => NoOverlap ? -found.Length : 0).ThenBy(found => found.Pattern))
        {
            if (!NoOverlap || kept.Count == 0 || found.Start >= kept[kept.Count - 1].End)
            {
                kept.Add(found);
            }
        }

        return kept;
    }

    private static string WithPlainSpaces(string text) => Regex.Replace(text, "[\u00A0\u2007\u202F]", " ");

    private HashSet<Found> Fits(string text, string[] patterns)
    {
        // Each line end becomes one LF, and remembers where it was.
        int[] origins = [.. Enumerable.Range(0, text.Length + 1).Where(i => i == 0 || i == text.Length || text[i - 1] != '\r' || text[i] != '\n')];
        string plain = LineEnd.Replace(text, "\n"), spaced = WithPlainSpaces(plain);
        StringComparison comparison = CaseSensitive ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase;
        var all = new HashSet<Found>();
        for (int pattern = 0; pattern < patterns.Length; pattern++)
        {
            string given = LineEnd.Replace(patterns[pattern], "\n");
            foreach (string spelling in new[] { given, given.Normalize(NormalizationForm.FormC), given.Normalize(NormalizationForm.FormD) }.Where(each => each != "").Distinct())
            {
                string sought = WithPlainSpaces(spelling);
                for (int at = spaced.IndexOf(sought, comparison); at >= 0; at = spaced.IndexOf(sought, at + 1, comparison))
                {
                    bool IsSpaceRight(int i) => sought[i] != ' ' || spelling[i] == plain[at + i] || (spelling[i] == ' ' && !CaseSensitive && !ExactSpaces);
                    if (Enumerable.Range(0, sought.Length).All(IsSpaceRight))
                    {
                        all.Add(new Found(origins[at], origins[at + spelling.Length] - origins[at], pattern));
                    }
                }
            }
        }

        return all;
    }

    private IEnumerable<Found> LooseFits(string text, string[] patterns)
    {
        string[] plainPatterns = Array.ConvertAll(patterns, pattern => new LooseReading(pattern, escapes: "").Text);
        foreach (LooseReading reading in LooseReading.AllOf(text, plusIsSpace: plainPatterns.Any(pattern => pattern.Contains(' '))))
        {
            foreach (Found found in Fits(reading.Text, plainPatterns))
            {
                (string before, string inside, string after) = reading.Around(found.Start, found.End, Boundary == WordBoundary.Line);
                if (StandsAlone(before + inside + after, before.Length, before.Length + inside.Length))
                {
                    yield return reading.AsStored(found);
                }
            }
        }
    }

    private bool StandsAlone(string text, int start, int end)
    {
        if (Boundary == WordBoundary.Line)
        {
            string fenced = $"\n{text}\n";
            return LineEnd.Match(fenced, start, 2).Success && LineEnd.Match(fenced, end, 2).Success;
        }

        if (!Indicator)
        {
            return Boundary == WordBoundary.None || !(Touches(text, start, -1) || Touches(text, end - 1, 1));
        }

        string value = text.Substring(start, end - start);
        bool isSubdomain = start > 0 && text[start - 1] == '.' && Regex.IsMatch(value, @"^[\w.-]+\.\p{L}[\w-]*\z");
        Match port = Regex.Match(text.Substring(end), @"^\.[0-9]{1,5}");
        bool hasPort = port.Success && Regex.IsMatch(value, @"^[0-9]{1,3}(\.[0-9]{1,3}){3}\z") && !Touches(text, end + port.Length - 1, 1);
        return (isSubdomain || value[0] == '/' || !Touches(text, start, -1)) && (hasPort || value[value.Length - 1] == '/' || !Touches(text, end - 1, 1));
    }

    private bool Touches(string text, int edge, int direction)
    {
        bool isJoined = (Boundary == WordBoundary.Token || Indicator) && text.ElementAtOrDefault(edge + direction) is '.' or '-';
        int index = edge + (isJoined ? 2 * direction : direction);
        return IsWord(text, index)
            && ScriptAt(text, index) == ScriptAt(text, edge)
            && (direction > 0 || !ColourCodeAtEnd.Match(text, 0, index + 1).Success);
    }

    private static int ScriptAt(string text, int index)
    {
        while (index > 0 && (char.IsLowSurrogate(text[index]) || char.GetUnicodeCategory(text[index]) == UnicodeCategory.NonSpacingMark))
        {
            index--;
        }

        GroupCollection groups = Scripts.Match(text, index).Groups;
        return Enumerable.Range(1, 5).FirstOrDefault(group => groups[group].Success);
    }

    private static bool IsWord(string text, int index) =>
        index >= 0 && index < text.Length
        && (char.IsLetterOrDigit(text, char.IsLowSurrogate(text[index]) ? index - 1 : index) || text[index] == '_' || char.GetUnicodeCategory(text[index]) == UnicodeCategory.NonSpacingMark);
}
