using StringMatch.Engine.Inspection;
using static StringMatch.Engine.Tests.Matching.Classic.ClassicCases;

namespace StringMatch.Engine.Tests.Inspection;

/// <summary>Each table against a brute-force reading of its definition.</summary>
public class TablesTests
{
    [Fact]
    public void Prefix_is_the_longest_border_through_each_index() => ForAll((pattern, _) =>
        Assert.Equal(Enumerable.Range(0, pattern.Length).Select(i => (i, Borders(pattern, i + 1).Max())), Kmp(pattern, KmpTableKind.Prefix)));

    [Fact]
    public void MorrisPratt_is_the_longest_border_before_each_index() => ForAll((pattern, _) =>
        Assert.Equal(Enumerable.Range(0, pattern.Length + 1).Select(j => (j, Borders(pattern, j).Max())), Kmp(pattern, KmpTableKind.MorrisPratt)));

    [Fact]
    public void OneBased_counts_both_from_one() => ForAll((pattern, _) =>
        Assert.Equal(Enumerable.Range(0, pattern.Length + 1).Select(j => (j + 1, Borders(pattern, j).Max() + 1)), Kmp(pattern, KmpTableKind.OneBased)));

    [Fact]
    public void Knuth_is_the_longest_border_that_goes_on_differently() => ForAll((pattern, _) => Assert.Equal(
        Enumerable.Range(0, pattern.Length + 1).Select(j => (j, Borders(pattern, j).Where(k => k < 0 || j == pattern.Length || pattern[k] != pattern[j]).Max())),
        Kmp(pattern, KmpTableKind.Knuth)));

    [Fact]
    public void A_transition_leads_to_the_longest_prefix_that_ends_the_text() => ForAll((pattern, text) =>
    {
        string alphabet = new([.. (text + pattern).Distinct()]);
        DfaState[] states = [.. Tables.Dfa(new InspectedPattern(pattern, false, alphabet), default)];
        Assert.Equal(Enumerable.Range(0, pattern.Length + 1).Select(state => (state, state == pattern.Length)), states.Select(row => (row.State, row.IsAccepting)));
        foreach (DfaState row in states)
        {
            foreach (char character in alphabet)
            {
                string read = pattern.Substring(0, row.State) + character;
                int longest = Enumerable.Range(0, pattern.Length + 1).Last(length => read.EndsWith(pattern.Substring(0, length), StringComparison.Ordinal));
                Assert.Equal(longest, row.Transitions[character.ToString()]);
            }
        }
    });

    [Fact]
    public void BadCharacter_is_the_rightmost_index() => ForAll((pattern, _) => Assert.Equal(
        pattern.Distinct().Select(character => (character, pattern.LastIndexOf(character))),
        Tables.BadCharacter(new InspectedPattern(pattern, false)).Select(entry => (entry.Character[0], entry.Value))));

    [Fact]
    public void GoodSuffix_is_the_least_move_that_agrees_after_the_index_and_differs_at_it() => ForAll((pattern, _) =>
    {
        bool Suits(int j, int move) =>
            (j < move || pattern[j - move] != pattern[j]) && Enumerable.Range(j + 1, pattern.Length - j - 1).All(k => k < move || pattern[k - move] == pattern[k]);

        Assert.Equal(
            Enumerable.Range(0, pattern.Length).Select(j => Enumerable.Range(1, pattern.Length).First(move => Suits(j, move))),
            Tables.GoodSuffix(new InspectedPattern(pattern, false)).Select(entry => entry.Value));
    });

    [Theory]
    [InlineData("aBAb", "aBaB")]
    [InlineData("σΣÉé", "σσÉÉ")]
#if NET
    [InlineData("σς", "σσ")]
    [InlineData("\U00010428\U00010400", "\U00010428\U00010428")]
#endif
    public void Ignoring_case_spells_a_letter_as_the_pattern_first_does(string typed, string expected) =>
        Assert.Equal(expected, new InspectedPattern(typed, ignoreCase: true).Pattern);

    [Fact]
    public void Emoji_that_share_a_surrogate_are_not_repeats() => Assert.Equal("\uD83D\uDE00\uDE01", new InspectedPattern("😀", true, "😀😁").Alphabet);

    private static IEnumerable<(int, int)> Kmp(string pattern, KmpTableKind kind) => Tables.Kmp(new InspectedPattern(pattern, false), kind).Select(entry => (entry.Index, entry.Value));

    // With -1, which stands for none.
    private static IEnumerable<int> Borders(string pattern, int length) =>
        Enumerable.Range(-1, length + 1).Where(k => k < 0 || pattern.Substring(0, k) == pattern.Substring(length - k, k));
}
