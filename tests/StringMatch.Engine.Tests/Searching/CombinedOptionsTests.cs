using StringMatch.Engine.Logs;
using StringMatch.Engine.Tests.Logs;

namespace StringMatch.Engine.Tests.Searching;

/// <summary>Any options that the commands take together, on any kind of input, give what the model does.</summary>
public sealed class CombinedOptionsTests : IDisposable
{
    private static readonly Gen<string> Pattern = Gen.Elements("cat", "cat", "cat", "dog", "dog", "catdog", "é", "aa", "a.b", "cat dog", "dog\ncat", "g\r\nc", "t\n20", "g 20");

    private readonly TestHost _host = new();

    private enum Output
    {
        Results,
        Saved,
        Counts,
        Hours,
    }

    private static Gen<Oracle> Rules =>
        from patterns in Generate.Many(Pattern, 1, 3)
        from caseSensitive in Generate.Rarely
        from boundary in Gen.Elements(WordBoundary.None, WordBoundary.None, WordBoundary.None, WordBoundary.Word, WordBoundary.Token, WordBoundary.Line)
        from noOverlap in Generate.Rarely
        from rule in Gen.Choose(0, 7)
        select new Oracle([.. patterns.Distinct()], caseSensitive, boundary, noOverlap) { Loose = rule == 0, Indicator = rule == 1 };

    // The commands refuse -WholeEntry with -Context, and -Last with -First or -List.
    private static Gen<Combination> Combinations =>
        from input in CombinedInput.Any
        from wanted in Rules
        from without in Gen.Elements(0, 0, 1).SelectMany(count => Generate.Many(Pattern, count, count))
        from algorithm in Gen.OneOf(Gen.Constant(SearchAlgorithm.Auto), Gen.Elements(Enum.GetValues<SearchAlgorithm>()))
        from output in Gen.Elements(Output.Results, Output.Results, Output.Results, Output.Results, Output.Saved, Output.Counts, Output.Hours)
        from isOn in Generate.Many(Gen.Elements(false, false, true), 7, 7)
        from limit in Gen.Elements("", "", "first", "last", "last")
        from most in Gen.Elements(1, 2, 5)
        from before in Gen.Choose(0, 2)
        from after in Gen.Choose(0, 2)
        let unwanted = wanted with { Patterns = without, NoOverlap = false }
        let finds = output <= Output.Saved
        let hasContext = finds && isOn[0] && !isOn[1]
        select new Combination(input, wanted, unwanted, output, new Query(wanted.Matcher(algorithm))
        {
            Gather = finds ? Gather.Lines : Gather.CountsByPattern,
            Without = without.Length == 0 ? null : unwanted.Matcher(algorithm),
            Times = input.Log.Times,
            Period = output == Output.Hours ? Period.Hour : null,
            LinesBefore = hasContext ? before : 0,
            LinesAfter = hasContext ? after : 0,
            WholeEntry = isOn[1],
            RequireAll = isOn[2],
            IsFileScope = isOn[3],
            NotMatch = finds && isOn[4],
            AllMatches = output == Output.Results && isOn[5],
            List = finds && isOn[6] && limit != "last",
            First = finds && limit == "first" ? most : long.MaxValue,
            Last = finds && limit == "last" ? most : null,
            IsTextEnough = output == Output.Saved,
            KeepsLineEnds = output == Output.Saved,
        });

    public void Dispose() => _host.Dispose();

    [Fact]
    public void Options_hold_together_on_every_kind_of_input() => Combinations.Check(
        each =>
        {
            var model = new CombinedModel(each.Input, each.Query, each.Wanted, each.Unwanted);
            Action<Combination, CombinedModel> check = each.Output switch
            {
                Output.Results => CheckResults,
                Output.Saved => CheckSaved,
                _ => CheckCounts,
            };

            check(each, model);

            Assert.DoesNotContain(_host.Notices, notice => notice.Severity == Severity.Error);
        },
        count: 300);

    [Theory]
    [InlineData(nameof(InputKind.Sheet), false, "S0!C3", "S1!A1")]
    [InlineData(nameof(InputKind.Sheet), true, "S0!C3", "S1!A1")]
    [InlineData(nameof(InputKind.Pdf), false, "page 1", "page 2")]
    public void A_hit_in_an_entry_has_the_location_of_its_own_line(string kind, bool isChained, string first, string second)
    {
        CombinedInput input = InputOf(Enum.Parse<InputKind>(kind), "2024-03-15T10:00:00Z\ta", "b\tc\thit", "d", "hit") with { IsChained = isChained };

        Assert.Equal([first, second], Find(input, QueryFor("hit") with { WholeEntry = true, AllMatches = true }).Select(result => result.Location));
    }

    [Fact]
    public void A_sheet_that_is_named_for_its_silence_has_no_cell()
    {
        var times = new TimeRules { Since = new DateTime(2025, 1, 1, 0, 0, 0, DateTimeKind.Utc) };
        Query query = QueryFor("beat") with { NotMatch = true, IsFileScope = true, List = true, Times = times };

        Assert.Null(Assert.Single(Find(InputOf(InputKind.Sheet, "2024-03-15T10:00:00Z\tbeat"), query)).Location);
    }

    [Theory]
    [InlineData(nameof(InputKind.Plain), "t\n20", 1)]
    [InlineData(nameof(InputKind.Piped), "t\n20", 1)]
    [InlineData(nameof(InputKind.Plain), "a\r\nhit", 0)]
    [InlineData(nameof(InputKind.Piped), "a\r\nhit", 0)]
    public void A_term_that_spans_lines_rules_a_file_out_only_from_within_an_entry(string kind, string without, int count)
    {
        CombinedInput input = InputOf(Enum.Parse<InputKind>(kind), "2024-03-15T10:00:00Z a", "hit", "2024-03-15T11:00:00Z b");
        Query query = QueryFor("hit") with { WholeEntry = true, IsFileScope = true, Without = new SubstringMatcher([without]) };

        Assert.Equal(count, Find(input, query).Count);
    }

    [Fact]
    public void A_piped_line_with_no_time_rules_out_a_count_by_period()
    {
        Query query = QueryFor("hit") with { Gather = Gather.Counts, Period = Period.Hour, IsFileScope = true, Without = new SubstringMatcher(["test run"]) };
        var counts = new List<long>();

        InputOf(InputKind.Piped, "test run", "2024-03-15T10:00:00Z hit").Run(_host, query, new SearchSink(WriteCounts: (_, tally) => counts.Add(tally.Count)));

        Assert.Equal([0L], counts);
    }

    private static Query QueryFor(string pattern) => new(new SubstringMatcher([pattern]));

    private static CombinedInput InputOf(InputKind kind, params string[] lines) =>
        new(new LogCase([.. lines.Select(line => new MadeLine(line, null, false))], "\n", true, "plain", Limits.Default, 1, TimeRules.Default), kind, IsChained: false);

    private List<LineMatch> Find(CombinedInput input, Query query)
    {
        var results = new List<LineMatch>();
        input.Run(_host, query, new SearchSink(results.Add));
        return results;
    }

    private void CheckResults(Combination each, CombinedModel model)
    {
        List<LineMatch> results = Find(each.Input, each.Query);
        if (model.IsNamedByEmptyLine)
        {
            Assert.Equal("", Assert.Single(results).Line);
            return;
        }

        IEnumerable<string> described = results.Select(result => CombinedModel.Describe(
            result.LineNumber, result.Line, result.Index, result.Value, result.Time?.ToUniversalTime(), result.Location, result.Context?.PreContext ?? [], result.Context?.PostContext ?? []));
        Assert.Equal(string.Join("\n", model.Results()), string.Join("\n", described));
    }

    private void CheckSaved(Combination each, CombinedModel model)
    {
        string path = Path.Combine(_host.Folder, "saved.txt");
        using (var file = new OutputFile(path))
        {
            void Save(LineMatch result) => Array.ForEach([.. result.Context?.DisplayPreContext ?? [], result.Line, .. result.Context?.DisplayPostContext ?? []], file.WriteLine);
            each.Input.Run(_host, each.Query, new SearchSink(Save) { File = file });
            file.Commit();
        }

        Assert.Equal(model.IsNamedByEmptyLine ? [""] : model.Saved(), File.ReadAllLines(path));
    }

    private void CheckCounts(Combination each, CombinedModel model)
    {
        var total = new Tally();
        var accepted = model.Accepted.FindAll(line => each.Output == Output.Counts || line.Unit.Time is not null);

        each.Input.Run(_host, each.Query, new SearchSink(WriteCounts: (_, tally) => total.Add(tally)));

        Assert.Equal((accepted.Sum(line => line.Hits.Count), accepted.Count), (total.Count, total.LineCount));
        Assert.All(Enumerable.Range(0, each.Wanted.Patterns.Length), pattern =>
            Assert.Equal(accepted.Sum(line => line.Hits.Count(hit => hit.Pattern == pattern)), total.For(pattern).Count));
        if (each.Output == Output.Hours)
        {
            Assert.Equal(
                accepted.GroupBy(line => line.Unit.Time.Value.Ticks / TimeSpan.TicksPerHour).Select(hour => (hour.Key, (long)hour.Sum(line => line.Hits.Count))).OrderBy(hour => hour.Key),
                PeriodCounts.Of(total, Period.Hour, TimeZoneInfo.Utc).Where(row => row.Count > 0).Select(row => (row.Time.ToUniversalTime().Ticks / TimeSpan.TicksPerHour, row.Count)));
        }
    }

    private sealed record Combination(CombinedInput Input, Oracle Wanted, Oracle Unwanted, Output Output, Query Query)
    {
        public override string ToString() =>
            $"{Input}; '{string.Join("', '", Wanted.Patterns)}' without '{string.Concat(Unwanted.Patterns)}', {Wanted}, {Query.Matcher.Algorithm}, {Output}, "
            + new { Query.WholeEntry, Query.RequireAll, Query.IsFileScope, Query.NotMatch, Query.AllMatches, Query.List, Query.First, Query.Last, Query.LinesBefore, Query.LinesAfter };
    }
}
