using StringMatch.Engine.Matching;
using StringMatch.Engine.Matching.Classic;

namespace StringMatch.Engine.Inspection;

/// <summary>Reads out the tables that the classic matchers search with.</summary>
internal static class Tables
{
    public static IEnumerable<KmpTableEntry> Kmp(InspectedPattern spelling, KmpTableKind kind)
    {
        string typed = spelling.Typed;
        ReadOnlySpan<int> borders = new KmpMatcher(spelling.Pattern).Borders;
        int[] values = kind switch
        {
            KmpTableKind.Prefix => borders[1..].ToArray(),
            KmpTableKind.Knuth => WithoutHopelessBorders(borders, spelling.Pattern),
            _ => borders.ToArray(),
        };
        int origin = kind == KmpTableKind.OneBased ? 1 : 0;
        return values.Select((value, i) => new KmpTableEntry(origin + i, i < typed.Length ? typed[i].ToString() : null, origin + value, kind));
    }

    public static IEnumerable<DfaState> Dfa(InspectedPattern spelling, CancellationToken cancellation)
    {
        var dfa = (DfaMatcher)MatcherFactory.CreateClassic(SearchAlgorithm.Dfa, spelling.Pattern, cancellation);
        string alphabet = spelling.Alphabet ?? dfa.Columns.Characters.ToString();
        for (int state = 0; state <= spelling.Pattern.Length; state++)
        {
            cancellation.ThrowIfCancellationRequested();
            yield return new DfaState(state, state == spelling.Pattern.Length, alphabet, character => dfa.Next(state, character), spelling.IgnoreCase);
        }
    }

    public static IEnumerable<BadCharacterEntry> BadCharacter(InspectedPattern spelling)
    {
        var table = new BadCharacterTable(spelling.Pattern);
        return spelling.Pattern.Distinct().Select(character => new BadCharacterEntry(character.ToString(), table.Last(character)));
    }

    public static IEnumerable<GoodSuffixEntry> GoodSuffix(InspectedPattern spelling) =>
        GoodSuffixTable.Of(spelling.Pattern).Select((move, i) => new GoodSuffixEntry(i, spelling.Typed[i].ToString(), move));

    /// <summary>Knuth's refinement: a border followed by the character that has just failed would fail too.</summary>
    private static int[] WithoutHopelessBorders(ReadOnlySpan<int> borders, string pattern)
    {
        int[] next = borders.ToArray();
        for (int j = 1; j < pattern.Length; j++)
        {
            if (pattern[next[j]] == pattern[j])
            {
                next[j] = next[next[j]];
            }
        }

        return next;
    }
}
