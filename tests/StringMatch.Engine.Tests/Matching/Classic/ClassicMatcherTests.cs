using System.Numerics;
using StringMatch.Engine.Matching;
using StringMatch.Engine.Matching.Classic;
using static StringMatch.Engine.Tests.Matching.Classic.ClassicCases;

namespace StringMatch.Engine.Tests.Matching.Classic;

public class ClassicMatcherTests
{
    [Theory]
    [MemberData(nameof(Algorithms), MemberType = typeof(ClassicCases))]
    public void Finds_what_brute_force_finds(SearchAlgorithm algorithm) => ForAll((pattern, text) =>
        Assert.Equal(ShiftsOf(pattern, text), new SubstringMatcher([pattern], caseSensitive: true, algorithm).FindAll(text).Select(hit => hit.Index)));

    [Theory]
    [MemberData(nameof(Algorithms), MemberType = typeof(ClassicCases))]
    public void Pieces_change_neither_the_hits_nor_the_comparisons(SearchAlgorithm algorithm) => ForAll((pattern, text) =>
    {
        long whole = Scan(algorithm, pattern, text).Comparisons;
        foreach (int pieceLength in new[] { 1, 2, 5, 16 })
        {
            (List<int> shifts, long comparisons) = Scan(algorithm, pattern, text, pieceLength);
            Assert.Equal(ShiftsOf(pattern, text), shifts);
            Assert.Equal(whole, comparisons);
        }
    });

    [Theory]
    [InlineData(SearchAlgorithm.Dfa)]
    [InlineData(SearchAlgorithm.Kmp)]
    public void Carries_only_its_state_between_pieces(SearchAlgorithm algorithm) =>
        Assert.Equal(0, MatcherFactory.CreateClassic(algorithm, "abcabd", default).Lookback);

    [Theory]
    [MemberData(nameof(Algorithms), MemberType = typeof(ClassicCases))]
    public void Takes_a_pattern_of_a_thousand_distinct_characters(SearchAlgorithm algorithm)
    {
        string pattern = new([.. Enumerable.Range(0x4E00, 1000).Select(code => (char)code).Reverse()]);
        Assert.Equal([500], Scan(algorithm, pattern, pattern.Remove(500) + pattern + "x").Shifts);
    }

    [Theory]
    [InlineData(SearchAlgorithm.Naive)]
    [InlineData(SearchAlgorithm.RabinKarp)]
    [InlineData(SearchAlgorithm.BoyerMoore)]
    public void A_quadratic_scan_stops_when_cancelled_and_the_matcher_stays_usable(SearchAlgorithm algorithm)
    {
        using var stopping = new CancellationTokenSource();
        Matcher matcher = MatcherFactory.CreateClassic(algorithm, "aaa", default);
        var sink = new CancellingSink(stopping) { Cancellation = stopping.Token };
        int state = 0;
        Assert.Throws<OperationCanceledException>(() => matcher.Scan("aaaaaaa".AsSpan(), ref state, sink));
        Assert.Equal(1, sink.Count);

        var later = new CancellingSink(stopping);
        matcher.Scan("aaaaaaa".AsSpan(), ref state, later);
        Assert.Equal(5, later.Count);
    }

    [Fact]
    public void The_limit_of_the_DFA_is_on_all_tables_together()
    {
        // 4,096 rows of 4,096 columns are 64 MiB.
        string term = new([.. Enumerable.Range(0x4E00, 4095).Select(code => (char)code)]);
        DfaMatcher.CheckSize([term, term, term, term], default);
        StringMatchException error = Assert.Throws<StringMatchException>(() => MatcherFactory.Create(SearchAlgorithm.Dfa, [term, term, term, term, "a"], default));
        Assert.Equal(ErrorId.DfaTooLarge, error.Id);
        Assert.Contains("Kmp", error.Message);
    }

#if NET
    [Fact]
    public void A_DFA_is_refused_before_any_table_is_allocated()
    {
        string[] terms = [.. Enumerable.Repeat(new string([.. Enumerable.Range(0x4E00, 4095).Select(code => (char)code)]), 5)];
        long before = GC.GetAllocatedBytesForCurrentThread();
        Assert.Throws<StringMatchException>(() => MatcherFactory.Create(SearchAlgorithm.Dfa, terms, default));
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 4 * Limits.MiB);
    }

    [Theory]
    [MemberData(nameof(Algorithms), MemberType = typeof(ClassicCases))]
    public void A_short_pattern_takes_little_memory_in_any_script(SearchAlgorithm algorithm)
    {
        string[] terms = [.. Enumerable.Range(0, 1000).Select(number => $"я{number}語\uFFFF")];
        long before = GC.GetAllocatedBytesForCurrentThread();
        MatcherFactory.Create(algorithm, terms, default);
        Assert.InRange((GC.GetAllocatedBytesForCurrentThread() - before) / terms.Length, 0, 2048);
    }
#endif

    [Theory]
    [InlineData(2UL)]
    [InlineData(0x123456789ABCDEFUL)]
    [InlineData(PrimeHash.Modulus - 1)]
    public void The_prime_hash_is_the_polynomial_of_its_window(ulong radix) => ForAll((pattern, text) =>
    {
        var hasher = new PrimeHash(pattern.Length, radix);
        string all = pattern + text;
        ulong hash = hasher.Of(pattern.AsSpan());
        for (int shift = 1; shift <= text.Length; shift++)
        {
            string window = all.Substring(shift, pattern.Length);
            hash = hasher.Roll(hash, all[shift - 1], window.AsSpan());
            Assert.Equal(window.Aggregate(BigInteger.Zero, (sum, digit) => (sum * radix) + (int)digit) % PrimeHash.Modulus, hash);
            Assert.Equal(((BigInteger)hash * radix) >> 64, WideProduct.HighHalfByParts(hash, radix));
        }
    });

    private sealed class CancellingSink(CancellationTokenSource stopping) : MatchSink
    {
        public int Count { get; private set; }

        public override void Add(int end, int term = 0)
        {
            Count++;
            stopping.Cancel();
        }
    }
}
