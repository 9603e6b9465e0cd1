using StringMatch.Engine.Inspection;
using static StringMatch.Engine.Tests.Matching.Classic.ClassicCases;

namespace StringMatch.Engine.Tests.Matching.Classic;

/// <summary>What each algorithm promises, in comparisons.</summary>
public class ClassicCostTests
{
    private const int N = 20_000;
    private const int M = 50;

    [Fact]
    public void Naive_reaches_its_bound_on_hostile_text() =>
        Assert.Equal(M * (N - M + 1), Scan(SearchAlgorithm.Naive, new string('A', M - 1) + "B", new string('A', N)).Comparisons);

    [Fact]
    public void Naive_never_passes_its_bound() => ForAll((pattern, text) =>
        Assert.InRange(Scan(SearchAlgorithm.Naive, pattern, text).Comparisons, 0, pattern.Length * Math.Max(0, text.Length - pattern.Length + 1)));

    [Fact]
    public void RabinKarp_compares_one_hash_a_window_and_characters_only_at_occurrences() => ForAll((pattern, text) => Assert.Equal(
        Math.Max(0, text.Length - pattern.Length + 1) + (pattern.Length * ShiftsOf(pattern, text).Length),
        Scan(SearchAlgorithm.RabinKarp, pattern, text).Comparisons));

    [Fact]
    public void RabinKarp_is_not_fooled_by_the_text_that_defeats_every_power_of_two_modulus()
    {
        string thueMorse = "a", complement = "b";
        while (thueMorse.Length < 2048)
        {
            (thueMorse, complement) = (thueMorse + complement, complement + thueMorse);
        }

        Assert.Equal(1, Scan(SearchAlgorithm.RabinKarp, thueMorse, complement).Comparisons);
    }

    [Theory]
    [InlineData(13)]
    [InlineData(101)]
    public void About_one_window_in_q_is_spurious_and_none_is_a_match(int modulus)
    {
        var windows = new List<WindowHash>();
        new Tracer(new InspectedPattern("31415926535", false), new HashSettings(10, modulus), default).WriteWindows(RandomText('0', 10), windows.Add);
        Assert.InRange(windows.Count(window => window.IsSpurious), 0.75 * N / modulus, 1.25 * N / modulus);
        Assert.DoesNotContain(windows, window => window.IsMatch);
    }

    [Fact]
    public void Dfa_reads_each_character_once_in_order() => ForAll((pattern, text) =>
        Assert.Equal(Enumerable.Range(0, text.Length), TextIndexes(SearchAlgorithm.Dfa, pattern, text)));

    [Fact]
    public void Kmp_makes_at_most_2n_comparisons_and_never_steps_back() => ForAll((pattern, text) =>
    {
        List<int> indexes = TextIndexes(SearchAlgorithm.Kmp, pattern, text);
        Assert.InRange(indexes.Count, text.Length, 2 * text.Length);
        Assert.Equal(indexes.OrderBy(index => index), indexes);
    });

    [Fact]
    public void Kmp_nearly_reaches_2n_on_hostile_text() =>
        Assert.Equal((2 * N) - M + 1, Scan(SearchAlgorithm.Kmp, new string('A', M - 1) + "B", new string('A', N)).Comparisons);

    [Theory]
    [InlineData(SearchAlgorithm.BoyerMoore)]
    [InlineData(SearchAlgorithm.BoyerMooreGalil)]
    public void BoyerMoore_makes_about_n_over_m_comparisons_on_a_large_alphabet(SearchAlgorithm algorithm)
    {
        string text = RandomText('\u4E00', 5000);
        Assert.InRange(Scan(algorithm, text.Substring(N / 2, M), text).Comparisons, N / M, (1.1 * N / M) + M);
    }

    [Fact]
    public void BoyerMoore_makes_about_mn_comparisons_on_hostile_text() =>
        Assert.Equal(M * (N - M + 1), Scan(SearchAlgorithm.BoyerMoore, "A" + new string('B', M - 1), new string('B', N)).Comparisons);

    [Theory]
    [InlineData('A', 'A', 'B', 'A')]
    [InlineData('A', 'B', 'B', 'B')]
    [InlineData('A', 'A', 'A', 'A')]
    public void Galil_makes_at_most_3n_comparisons_on_hostile_text(char first, char middle, char last, char filler) =>
        Assert.InRange(Scan(SearchAlgorithm.BoyerMooreGalil, first + new string(middle, M - 2) + last, new string(filler, N)).Comparisons, 1, 3 * N);

    [Fact]
    public void Galil_is_linear_on_any_text() => ForAll((pattern, text) =>
        Assert.InRange(Scan(SearchAlgorithm.BoyerMooreGalil, pattern, text).Comparisons, 0, 4 * text.Length));

    private static string RandomText(char first, int alphabetSize)
    {
        var random = new Random(7);
        return new string([.. Enumerable.Range(0, N).Select(_ => (char)(first + random.Next(alphabetSize)))]);
    }

    private static List<int> TextIndexes(SearchAlgorithm algorithm, string pattern, string text)
    {
        var indexes = new List<int>();
        new Tracer(new InspectedPattern(pattern, false), new HashSettings(), default).WriteSteps(algorithm, text, 20, step => indexes.Add(step.TextIndex));
        return indexes;
    }
}
