using System.Numerics;
using StringMatch.Engine.Inspection;
using StringMatch.Engine.Tests.Matching.Classic;
using static StringMatch.Engine.Tests.Matching.Classic.ClassicCases;

namespace StringMatch.Engine.Tests.Inspection;

public class TracerTests
{
    private const int ExcerptLength = 10;

    [Theory]
    [MemberData(nameof(Algorithms), MemberType = typeof(ClassicCases))]
    public void Every_step_is_true_of_the_text(SearchAlgorithm algorithm) => ForAll((pattern, text) =>
    {
        List<SearchStep> steps = Trace(algorithm, pattern, text);
        Assert.Equal(ShiftsOf(pattern, text), steps.Where(step => step.Outcome == StepOutcome.Found).Select(step => step.Shift));
        Assert.Equal(Enumerable.Range(1, steps.Count), steps.Select(step => (int)step.Step));
        Assert.All(steps.Where(step => step.PatternIndex is not null), step =>
        {
            Assert.Equal(step.Shift + step.PatternIndex, step.TextIndex);
            Assert.Equal(pattern[step.PatternIndex.Value] == text[step.TextIndex], step.Outcome is StepOutcome.Match or StepOutcome.Found);
        });
    });

    [Theory]
    [MemberData(nameof(Algorithms), MemberType = typeof(ClassicCases))]
    public void Every_shift_is_tried_or_skipped(SearchAlgorithm algorithm) => ForAll((pattern, text) =>
    {
        List<SearchStep> steps = Trace(algorithm, pattern, text);
        Assert.Equal(steps.Count == 0 ? 0 : steps[steps.Count - 1].Shift + 1, steps.Select(step => step.Shift).Distinct().Count() + steps.Sum(step => step.Skipped));
    });

    [Theory]
    [MemberData(nameof(Algorithms), MemberType = typeof(ClassicCases))]
    public void An_excerpt_holds_the_compared_character_and_the_pattern_under_it(SearchAlgorithm algorithm) => ForAll((pattern, text) =>
        Assert.All(Trace(algorithm, pattern, text), step =>
        {
            Assert.InRange(step.TextExcerpt.Length, 1, ExcerptLength);
            Assert.InRange(step.TextIndex - step.ExcerptStart, 0, step.TextExcerpt.Length - 1);
            Assert.Equal(text.Substring(step.ExcerptStart, step.TextExcerpt.Length), step.TextExcerpt);
            IEnumerable<int> covered = Enumerable.Range(step.ExcerptStart - step.Shift, step.TextExcerpt.Length).Where(j => j >= 0 && j < pattern.Length);
            Assert.Equal(string.Concat(covered.Select(j => pattern[j])), step.PatternExcerpt);
        }));

    [Theory]
    [InlineData(HashOrder.Descending, 256, 0)]
    [InlineData(HashOrder.Descending, 10, 13)]
    [InlineData(HashOrder.Descending, 7, 1)]
    [InlineData(HashOrder.Descending, long.MaxValue, long.MaxValue - 24)]
    [InlineData(HashOrder.Ascending, 256, 0)]
    [InlineData(HashOrder.Ascending, 1, 5)]
    [InlineData(HashOrder.Ascending, 3, 101)]
    [InlineData(HashOrder.Ascending, 10, 12)]
    [InlineData(HashOrder.Ascending, 26, 13)]
    [InlineData(HashOrder.Ascending, long.MaxValue - 1, long.MaxValue)]
    public void A_hash_is_the_weighted_sum_of_its_digits(HashOrder order, long radix, long modulus) => ForAll((pattern, text) =>
    {
        BigInteger HashOf(string window)
        {
            BigInteger sum = window.Select((digit, i) => (int)digit * BigInteger.Pow(radix, order == HashOrder.Ascending ? i : window.Length - 1 - i)).Aggregate(BigInteger.Add);
            return modulus == 0 ? sum : sum % modulus;
        }

        var rows = new List<WindowHash>();
        new Tracer(new InspectedPattern(pattern, false), new HashSettings(radix, modulus, order), default).WriteWindows(text, rows.Add);
        BigInteger wanted = HashOf(pattern);
        Assert.Equal(
            from shift in Enumerable.Range(0, Math.Max(0, text.Length - pattern.Length + 1))
            let window = text.Substring(shift, pattern.Length)
            let hash = HashOf(window)
            select (shift, window, $"{hash}", $"{wanted}", window == pattern, window != pattern && hash == wanted),
            rows.Select(row => (row.Shift, row.Window, $"{row.Hash}", $"{row.PatternHash}", row.IsMatch, row.IsSpurious)));
    });

    [Fact]
    public void Steps_stream_and_stop_when_cancelled()
    {
        using var stopping = new CancellationTokenSource();
        var tracer = new Tracer(new InspectedPattern("aab", false), new HashSettings(), stopping.Token);
        long written = 0;
        Assert.Throws<OperationCanceledException>(() => tracer.WriteSteps(SearchAlgorithm.Kmp, new string('a', 1000), ExcerptLength, step =>
        {
            written = step.Step;
            stopping.Cancel();
        }));
        Assert.Equal(1, written);
    }

    private static List<SearchStep> Trace(SearchAlgorithm algorithm, string pattern, string text)
    {
        var steps = new List<SearchStep>();
        new Tracer(new InspectedPattern(pattern, false), new HashSettings(Modulus: 5), default).WriteSteps(algorithm, text, ExcerptLength, steps.Add);
        return steps;
    }
}
