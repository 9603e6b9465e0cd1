using StringMatch.Engine.Matching.MultiPattern;

namespace StringMatch.Engine.Tests.Matching;

/// <summary>One suite for every algorithm.</summary>
[Trait("Uses", "Vectors")]
public class MatcherContractTests
{
    public static TheoryData<SearchAlgorithm> Algorithms { get; } = [.. Enum.GetValues<SearchAlgorithm>()];

    [Theory]
    [MemberData(nameof(Algorithms))]
    public void Finds_overlapping_occurrences_at_every_distance_from_a_vector_edge(SearchAlgorithm algorithm)
    {
        var matcher = new SubstringMatcher(["abab"], algorithm: algorithm);
        foreach (int padding in Enumerable.Range(0, 140).Concat(Enumerable.Range(4085, 14)))
        {
            Assert.Equal([padding, padding + 2, padding + 4], matcher.FindAll(new string('x', padding) + "abABabab").Select(found => found.Index));
        }
    }

    [Theory]
    [MemberData(nameof(Algorithms))]
    public void Orders_by_start_then_pattern_and_without_overlap_keeps_the_longest(SearchAlgorithm algorithm)
    {
        var matcher = new SubstringMatcher(["exe", "evil", "evil.exe", "EVIL"], algorithm: algorithm);

        Assert.Equal(["evil", "evil.exe", "EVIL", "exe"], matcher.FindAll("evil.exe").Select(found => found.Pattern));
        Assert.Equal(["evil.exe"], matcher.With(WordBoundary.None, noOverlap: true).FindAll("evil.exe").Select(found => found.Pattern));
    }

    [Theory]
    [MemberData(nameof(Algorithms))]
    public void A_refused_occurrence_does_not_hide_one_that_overlaps_it(SearchAlgorithm algorithm) =>
        Assert.Equal(3, new Oracle(["a a"], Boundary: WordBoundary.Word, NoOverlap: true).Matcher(algorithm).IndexOf("ba a a"));

    [Theory]
    [MemberData(nameof(Algorithms))]
    public void Agrees_with_searching_for_each_pattern_alone(SearchAlgorithm algorithm) =>
        (from letters in Gen.Elements(Generate.Ascii, Generate.Mixed).SelectMany(Generate.Subset)
         from text in Generate.Text(letters, 0, 200)
         from most in Gen.Elements(1, 3, 30)
         from patterns in Generate.Many(Generate.Text(letters, 1, 5), 1, most)
         from caseSensitive in Generate.Flag
         from boundary in Gen.Elements(WordBoundary.None, WordBoundary.None, WordBoundary.Word, WordBoundary.Token)
         from noOverlap in Generate.Rarely
         select (text, oracle: new Oracle([.. patterns.Distinct()], caseSensitive, boundary, noOverlap)))
        .Check(test => AssertAgrees(test.oracle, test.text, algorithm));

    [Theory]
    [MemberData(nameof(Algorithms))]
    public void Agrees_on_periodic_text_and_long_near_misses(SearchAlgorithm algorithm) =>
        (from period in Generate.Text(["a", "b"], 1, 4)
         from length in Gen.Elements(33, 70, 300)
         from flaw in Gen.Choose(0, 2 * length)
         from textFlaws in Generate.Many(Gen.Choose(0, 8999), 0, 4)
         select (text: Periodic(period, 9000, textFlaws), oracle: new Oracle([Periodic(period, length, [flaw])])))
        .Check(test => AssertAgrees(test.oracle, test.text, algorithm), count: 12);

    [Fact]
    public void A_long_list_gives_the_same_before_and_after_its_automaton_is_built() =>
        (from letters in Generate.Subset(Generate.Ascii)
         from texts in Generate.Text(letters, 4200, 4300).ArrayOf(12)
         from patterns in Generate.Many(Generate.Text(letters, 2, 30), 5, 20)
         select (texts, oracle: new Oracle([.. patterns.Distinct()])))
        .Check(
            test =>
            {
                var matcher = new SubstringMatcher([.. test.oracle.Patterns, .. Enumerable.Range(0, 4000).Select(i => $"{i}".PadRight(60, '#'))]);
                var deferred = (DeferredAhoCorasick)matcher.FileTerms.Matchers[0];
                var hadAutomaton = new HashSet<bool>();
                foreach (string text in test.texts)
                {
                    Assert.Equal(test.oracle.Find(text), matcher.HitsIn(text).Select(hit => new Found((int)hit.Start, hit.Length, hit.Pattern)));
                    hadAutomaton.Add(deferred.HasAutomaton);
                }

                Assert.Equal(2, hadAutomaton.Count);
            },
            count: 5);

    private static string Periodic(string period, int length, int[] flaws) =>
        new([.. Enumerable.Range(0, length).Select(i => (char)(period[i % period.Length] ^ (flaws.Contains(i) ? 3 : 0)))]);

    private static void AssertAgrees(Oracle oracle, string text, SearchAlgorithm algorithm)
    {
        List<Found> expected = oracle.Find(text);
        SubstringMatcher matcher = oracle.Matcher(algorithm);

        Assert.Equal(expected, matcher.FindAll(text).Select(found => new Found(found.Index, found.Length, Array.IndexOf(oracle.Patterns, found.Pattern))));
        Assert.Equal(expected.FirstOrDefault()?.Start ?? -1, matcher.IndexOf(text));
    }
}
