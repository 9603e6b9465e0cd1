using StringMatch.Engine.Matching;
using StringMatch.Engine.Matching.Classic;

namespace StringMatch.Engine.Inspection;

/// <summary>Reads out the tables that the classic matchers search with.</summary>
internal static class Tables
{
    public static IEnumerable<KmpTableEntry> Kmp(InspectedPattern inspected, KmpTableKind kind)
    {
        string typed = inspected.Typed;
        ReadOnlySpan<int> borders = new KmpMatcher(inspected.Pattern, kind == KmpTableKind.Knuth).Borders;
        int[] values = kind == KmpTableKind.Prefix ? borders[1..].ToArray() : borders.ToArray();
        int origin = kind == KmpTableKind.OneBased ? 1 : 0;
        return values.Select((value, i) => new KmpTableEntry(origin + i, CharacterAt(i), origin + value, kind));

        string? CharacterAt(int index) => index < typed.Length ? typed[index].ToString() : null;
    }

    public static IEnumerable<DfaState> Dfa(InspectedPattern inspected, CancellationToken cancellation)
    {
        var dfa = (DfaMatcher)MatcherFactory.CreateClassic(SearchAlgorithm.Dfa, inspected.Pattern, cancellation);
        string alphabet = inspected.Alphabet ?? dfa.Columns.Characters.ToString();
        for (int state = 0; state <= inspected.Pattern.Length; state++)
        {
            cancellation.ThrowIfCancellationRequested();
            bool isAccepting = state == inspected.Pattern.Length;
            yield return new DfaState(
                state, isAccepting, alphabet, character => dfa.Next(state, character), inspected.IgnoreCase);
        }
    }

    public static IEnumerable<BadCharacterEntry> BadCharacter(InspectedPattern inspected)
    {
        var table = new BadCharacterTable(inspected.Pattern);
        return inspected.Pattern.Distinct()
            .Select(character => new BadCharacterEntry(character.ToString(), table.Last(character)));
    }

    public static IEnumerable<GoodSuffixEntry> GoodSuffix(InspectedPattern inspected) =>
        GoodSuffixTable.Of(inspected.Pattern)
            .Select((move, i) => new GoodSuffixEntry(i, inspected.Typed[i].ToString(), move));
}
