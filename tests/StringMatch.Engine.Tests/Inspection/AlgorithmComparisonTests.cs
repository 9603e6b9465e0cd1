using System.Text;
using StringMatch.Engine.Inspection;
using static StringMatch.Engine.Tests.Matching.Classic.ClassicCases;

namespace StringMatch.Engine.Tests.Inspection;

public class AlgorithmComparisonTests
{
    [Fact]
    public void Every_algorithm_counts_what_brute_force_counts() => ForAll((pattern, text) =>
    {
        var comparison = new AlgorithmComparison(pattern, ignoreCase: false, forFiles: false, new QuietHost());
        comparison.Search(text);
        Assert.All(comparison.Costs(), cost => Assert.Equal(ShiftsOf(pattern, text).Length, cost.Count));
    });

    [Theory]
    [InlineData("abaab", 100)]
    [InlineData("ab\nab", 7)]
    [InlineData("aabab", int.MaxValue)]
    public void A_stream_costs_what_its_text_costs(string pattern, int lineLength)
    {
        var random = new Random(3);
        string text = new([.. Enumerable.Range(1, 1_200_000).Select(i => i % lineLength == 0 ? '\n' : "ab"[random.Next(2)])]);
        string stored = text.Replace("\n", "\r\n");
        using var stream = new MemoryStream(Encoding.UTF8.GetBytes(stored));
        var comparison = new AlgorithmComparison(pattern, ignoreCase: true, forFiles: true, new QuietHost());
        comparison.Search([new StreamInput("stream", stream)], new ReadOptions());

        // A CRLF becomes one character only for a pattern that holds a line break.
        string scanned = pattern.Contains('\n') ? text : stored;
        int count = ShiftsOf(pattern, text).Length;
        Assert.Equal(6, comparison.Costs().Count());
        Assert.All(comparison.Costs(), cost => Assert.Equal((count, Scan(cost.Algorithm, pattern, scanned).Comparisons), (cost.Count, cost.Comparisons)));
    }

    private sealed class QuietHost : IWorkHost
    {
        public CancellationToken Cancellation => default;

        public bool WantsVerbose => false;

        public void Report(Notice notice) => Assert.Equal(Severity.Verbose, notice.Severity);

        public void Advance(string path, long bytes)
        {
        }
    }
}
