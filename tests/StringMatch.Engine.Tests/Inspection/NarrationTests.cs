using System.Data;
using System.Globalization;
using System.Text.RegularExpressions;
using StringMatch.Engine.Inspection;
using StringMatch.Engine.Inspection.Narration;
using StringMatch.Engine.Inspection.Playback;
using StringMatch.Engine.Tests.Matching.Classic;

namespace StringMatch.Engine.Tests.Inspection;

/// <summary>Holds what the reasons say to what the search then does, and to the definitions of the tables.</summary>
public class NarrationTests
{
    private static readonly Gen<(string Pattern, string Text)> Cases =
        from letters in Gen.Elements(new[] { "a" }, new[] { "a", "b" }, new[] { "a", "a", "b", "c" })
        from pattern in Generate.Text(letters, 1, 8)
        from text in Generate.Text([.. letters, "z", pattern, pattern.Substring(1)], 0, 8)
        select (pattern, text);

    public static TheoryData<KmpTableKind> Kinds => [KmpTableKind.Prefix, KmpTableKind.MorrisPratt, KmpTableKind.Knuth, KmpTableKind.OneBased];

    [Fact]
    public void Knuths_table_passes_over_borders_that_would_fail_again()
    {
        IEnumerable<string> compared = Trace(SearchAlgorithm.Kmp, "aaab", "aaacaaab", KmpTableKind.Knuth).Select(step => $"{step.TextIndex}/{step.PatternIndex}");
        Assert.Equal("0/0 1/1 2/2 3/3 3/2 4/0 5/1 6/2 7/3", string.Join(" ", compared));
    }

    [Theory]
    [InlineData(SearchAlgorithm.Naive)]
    [InlineData(SearchAlgorithm.RabinKarp)]
    [InlineData(SearchAlgorithm.BoyerMoore)]
    [InlineData(SearchAlgorithm.BoyerMooreGalil)]
    public void The_pattern_slides_as_far_as_a_reason_says(SearchAlgorithm algorithm) =>
        ForAll((pattern, text) => AssertSlides(Trace(algorithm, pattern, text)));

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Kmp_slides_by_the_entry_that_it_names(KmpTableKind kind) => ForAll((pattern, text) =>
    {
        List<SearchStep> steps = Trace(SearchAlgorithm.Kmp, pattern, text, kind);
        Assert.Equal(ClassicCases.ShiftsOf(pattern, text), steps.Where(step => step.Outcome == StepOutcome.Found).Select(step => step.Shift));
        AssertSlides(steps);
        Dictionary<int, int> table = KmpTable(pattern, kind);
        Assert.All(Matches(steps.Select(step => step.Reason), @"table\[(\d+)\] = (-?\d+)"), entry => Assert.Equal(table[Number(entry, 1)], Number(entry, 2)));
    });

    [Fact]
    public void The_automaton_names_the_entry_of_its_last_state() => ForAll((pattern, text) =>
    {
        int state = 0;
        foreach (SearchStep step in Trace(SearchAlgorithm.Dfa, pattern, text))
        {
            char read = text[step.TextIndex];
            int next = NextState(pattern, state, read);
            Assert.StartsWith(pattern.Contains(read) ? $"table[{state}, '{read}'] = state {next}" : $"no '{read}' in P, so state 0", step.Reason);
            state = next;
        }
    });

    [Theory]
    [MemberData(nameof(Kinds))]
    public void The_steps_of_kmp_write_its_table(KmpTableKind kind) => ForAll((pattern, _) =>
    {
        var written = new Dictionary<int, int>();
        TracerOf(pattern, kind).WriteConstruction(SearchAlgorithm.Kmp, step =>
        {
            if (step.Value is int value)
            {
                written[step.Index!.Value] = value;
            }

            Assert.All(Matches([step.Reason], @"table\[(\d+)\] = (-?\d+)"), entry => Assert.Equal(written[Number(entry, 1)], Number(entry, 2)));
        });
        Assert.Equal(KmpTable(pattern, kind), written);
    });

    [Fact]
    public void A_restart_state_is_the_longest_border() => ForAll((pattern, _) =>
    {
        var steps = new List<ConstructionStep>();
        TracerOf(pattern).WriteConstruction(SearchAlgorithm.Dfa, steps.Add);
        Assert.Equal(
            Enumerable.Range(1, pattern.Length).Select(state => (state, Borders(pattern, state).First())),
            steps.Where(step => step.Source is not null).Select(step => (step.Index!.Value, step.Source!.Value)));
    });

    [Theory]
    [InlineData(HashOrder.Descending, 0)]
    [InlineData(HashOrder.Descending, 13)]
    [InlineData(HashOrder.Ascending, 0)]
    [InlineData(HashOrder.Ascending, 13)]
    [InlineData(HashOrder.Ascending, 12)]
    public void Every_sum_of_a_hash_is_right(HashOrder order, int modulus) => ForAll(count: 15, check: (pattern, text) =>
    {
        var tracer = new Tracer(new InspectedPattern(pattern, false, "abcz"), new HashSettings(null, modulus, order), default);
        var steps = new List<ConstructionStep>();
        var windows = new List<WindowHash>();
        tracer.WriteHashing(text, steps.Add);
        tracer.WriteWindows(text, windows.Add);
        Assert.Equal(windows.Select(window => window.Hash), steps.Where(step => step.Table == "Hash").GroupBy(step => step.Index).Select(group => group.Last().Value));

        using var calculator = new DataTable();
        foreach (ConstructionStep step in steps.Where(step => step.Value is not null && !step.Reason.EndsWith("digit by digit", StringComparison.Ordinal)))
        {
            Match sum = Regex.Match(step.Reason, @"; (?:hash = )?(.+?)(?: mod \d+)? = (\d+)$");
            int value = Convert.ToInt32(calculator.Compute(sum.Groups[1].Value, ""), CultureInfo.InvariantCulture);
            Assert.Equal(Number(sum, 2), modulus == 0 ? value : ((value % modulus) + modulus) % modulus);
            Assert.Equal((long)Number(sum, 2), step.Value);
        }
    });

    [Fact]
    public void A_recording_fills_in_the_tables_as_they_are_defined() => ForAll((pattern, text) =>
    {
        Run[] runs = new Recorder(TracerOf(pattern, KmpTableKind.Knuth), text)
            .Record([SearchAlgorithm.Kmp, SearchAlgorithm.Dfa, SearchAlgorithm.BoyerMooreGalil, SearchAlgorithm.RabinKarp]).Runs;
        Assert.All(runs, Play);
        Assert.Equal(KmpTable(pattern, KmpTableKind.Knuth).Values, Numbers(runs[0].Grids[0].Rows[2]));
        Assert.All(runs[1].Grids[0].Rows.Skip(1), row =>
            Assert.Equal(Enumerable.Range(0, pattern.Length + 1).Select(state => NextState(pattern, state, row.Label[0])), Numbers(row)));
        Assert.Equal(runs[2].Grids[0].Rows[0].Cells.Select(label => pattern.LastIndexOf(label[0])), Numbers(runs[2].Grids[0].Rows[1]));
        Assert.Equal(Enumerable.Range(0, pattern.Length).Select(j => GoodSuffix(pattern, j)), Numbers(runs[2].Grids[2].Rows[2]));
        Assert.DoesNotContain("", runs[3].Grids[1].Rows[1].Cells);
    });

    [Fact]
    public void A_recording_has_room_for_just_its_limit_of_steps()
    {
        static Recording Record(int length) => new Recorder(TracerOf("a"), new string('b', length)).Record([SearchAlgorithm.Naive]);
        Assert.Equal(Recorder.MostSteps, Record(Recorder.MostSteps).Runs[0].Search.Length);
        Assert.Equal(ErrorId.TooManySteps, Assert.Throws<StringMatchException>(() => Record(Recorder.MostSteps + 1)).Id);
    }

    [Fact]
    public void Json_holds_no_markup_and_keeps_a_lone_surrogate()
    {
        string json = new Recorder(TracerOf("<"), "</script><!--\uD800").Record([SearchAlgorithm.Dfa]).ToJson();
        Assert.DoesNotContain('<', json);
        Assert.Contains(@"\u003c\/script>\u003c!--\ud800", json);
    }

    private static void ForAll(Action<string, string> check, int count = 60) => Cases.Check(given => check(given.Pattern, given.Text), count);

    private static Tracer TracerOf(string pattern, KmpTableKind kind = KmpTableKind.MorrisPratt) =>
        new(new InspectedPattern(pattern, false), new HashSettings(Modulus: 5), default) { KmpKind = kind };

    private static List<SearchStep> Trace(SearchAlgorithm algorithm, string pattern, string text, KmpTableKind kind = KmpTableKind.MorrisPratt)
    {
        var steps = new List<SearchStep>();
        TracerOf(pattern, kind).WriteSteps(algorithm, text, 10, steps.Add);
        return steps;
    }

    private static void AssertSlides(List<SearchStep> steps)
    {
        for (int i = 1; i < steps.Count; i++)
        {
            Match slide = Regex.Match(steps[i - 1].Reason, @"slide (?:.* = )?(\d+)$");
            Assert.Equal(steps[i].Shift - steps[i - 1].Shift, slide.Success ? Number(slide, 1) : 0);
        }
    }

    /// <summary>Does what the page does, and sees that no entry is read before it is written.</summary>
    private static void Play(Run run)
    {
        foreach (Cell cell in run.Preparation.Concat(run.Search).SelectMany(frame => frame.Cells))
        {
            string[] row = run.Grids[cell.Grid].Rows[cell.Row].Cells;
            row[cell.Column] = cell.Value ?? row[cell.Column];
            Assert.NotEmpty(row[cell.Column]);
        }
    }

    private static IEnumerable<Match> Matches(IEnumerable<string> reasons, string form) => reasons.SelectMany(reason => Regex.Matches(reason, form).Cast<Match>());

    private static int Number(Match match, int group) => int.Parse(match.Groups[group].Value, CultureInfo.InvariantCulture);

    private static IEnumerable<int> Numbers(GridRow row) => row.Cells.Select(cell => int.Parse(cell, CultureInfo.InvariantCulture));

    // Longest first, and then -1.
    private static IEnumerable<int> Borders(string pattern, int length) =>
        Enumerable.Range(0, length).Reverse().Where(k => string.CompareOrdinal(pattern, 0, pattern, length - k, k) == 0).Append(-1);

    private static Dictionary<int, int> KmpTable(string pattern, KmpTableKind kind)
    {
        IEnumerable<int> lengths = Enumerable.Range(0, pattern.Length + 1);
        return kind switch
        {
            KmpTableKind.Prefix => lengths.Skip(1).ToDictionary(j => j - 1, j => Borders(pattern, j).First()),
            KmpTableKind.MorrisPratt => lengths.ToDictionary(j => j, j => Borders(pattern, j).First()),
            KmpTableKind.OneBased => lengths.ToDictionary(j => j + 1, j => Borders(pattern, j).First() + 1),
            _ => lengths.ToDictionary(j => j, j => Borders(pattern, j).First(k => k < 0 || j == pattern.Length || pattern[k] != pattern[j])),
        };
    }

    private static int NextState(string pattern, int state, char read) =>
        Enumerable.Range(0, pattern.Length + 1).Last(k => (pattern.Substring(0, state) + read).EndsWith(pattern.Substring(0, k), StringComparison.Ordinal));

    private static int GoodSuffix(string pattern, int j) => Enumerable.Range(1, pattern.Length).First(move =>
        Enumerable.Range(j, pattern.Length - j).All(i => i < move || (pattern[i - move] == pattern[i]) == (i > j)));
}
