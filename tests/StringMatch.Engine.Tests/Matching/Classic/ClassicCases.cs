using FsCheck;
using FsCheck.Fluent;
using StringMatch.Engine.Matching;
using StringMatch.Engine.Matching.Classic;

namespace StringMatch.Engine.Tests.Matching.Classic;

/// <summary>Seeded patterns and texts, and the brute-force search that judges them.</summary>
public static class ClassicCases
{
    // Few letters make many borders. The last two reach each way in which a character finds its column.
    private static readonly string[] Alphabets = ["a", "ab", "ab", "abc", "\0\u00FE\u00FF", " яÿ語\uFFFF"];

    public static TheoryData<SearchAlgorithm> Algorithms =>
    [
        SearchAlgorithm.Naive, SearchAlgorithm.RabinKarp, SearchAlgorithm.Dfa, SearchAlgorithm.Kmp, SearchAlgorithm.BoyerMoore, SearchAlgorithm.BoyerMooreGalil,
    ];

    /// <summary>Texts are made of letters and of pieces of the pattern, so that they are full of near misses.</summary>
    public static void ForAll(Action<string, string> check)
    {
        Gen<(string Pattern, string Text)> cases =
            from alphabet in Gen.Elements(Alphabets)
            from length in Gen.Choose(1, 12)
            from letters in Gen.Elements(alphabet.ToCharArray()).ArrayOf(length)
            let pattern = new string(letters)
            from count in Gen.Choose(0, 14)
            from pieces in Gen.OneOf(
                Gen.Elements((alphabet + "z").ToCharArray()).Select(letter => letter.ToString()),
                Gen.Choose(0, length).Select(cut => pattern.Substring(cut)),
                Gen.Choose(0, length).Select(cut => pattern.Substring(0, cut))).ArrayOf(count)
            select (pattern, string.Concat(pieces));
        Prop.ForAll(cases.ToArbitrary(), given => check(given.Pattern, given.Text))
            .Check(Config.QuickThrowOnFailure.WithReplay(20240607, 1013).WithMaxTest(600).WithQuietOnSuccess(true));
    }

    public static int[] ShiftsOf(string pattern, string text) =>
        [.. Enumerable.Range(0, Math.Max(0, text.Length - pattern.Length + 1)).Where(shift => text.Substring(shift, pattern.Length) == pattern)];

    /// <summary>Scans a text in pieces, repeating as much of each as the matcher asks for.</summary>
    internal static (List<int> Shifts, long Comparisons) Scan(SearchAlgorithm algorithm, string pattern, string text, int pieceLength = int.MaxValue)
    {
        ClassicMatcher matcher = MatcherFactory.CreateClassic(algorithm, pattern, CancellationToken.None);
        var sink = new Collector();
        int state = 0;
        for (long done = 0; done < text.Length; done += pieceLength)
        {
            int start = (int)Math.Max(0, done - matcher.Lookback), end = (int)Math.Min(text.Length, done + pieceLength);
            sink.Origin = start - pattern.Length;
            matcher.Scan(text.AsSpan(start, end - start), ref state, sink, new Counter(sink));
        }

        return (sink.Shifts, sink.Comparisons);
    }

    private sealed class Collector : MatchSink
    {
        public List<int> Shifts { get; } = [];

        public int Origin { get; set; }

        public long Comparisons { get; set; }

        public override void Add(int end, int term = 0) => Shifts.Add(Origin + end);
    }

    private readonly struct Counter(Collector collector) : ISearchObserver
    {
        public bool Compared(int shift, int patternIndex, bool isEqual)
        {
            collector.Comparisons++;
            return isEqual;
        }

        public bool ComparedHash<TValue>(int shift, TValue hash, bool isEqual)
            where TValue : struct => Compared(shift, 0, isEqual);

        public void Read(int textIndex, int rowStart, int rowLength) => collector.Comparisons++;
    }
}
