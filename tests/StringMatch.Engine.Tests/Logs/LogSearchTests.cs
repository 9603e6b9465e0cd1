using StringMatch.Engine.Logs;

namespace StringMatch.Engine.Tests.Logs;

/// <summary>However a log is stored and read, a search gives what is known from making it.</summary>
public sealed class LogSearchTests : IDisposable
{
    private static readonly Query Cat = new(new SubstringMatcher(["cat"]));

    private readonly TestHost _host = new();

    public void Dispose() => _host.Dispose();

    [Fact]
    public void Lines_and_entries_are_chosen_by_their_times_and_conditions() =>
        (from log in LogCase.Any
         from wholeEntry in Generate.Flag
         from rule in Gen.Elements("any", "any", "all", "without", "not")
         from last in Gen.Elements<int?>(null, null, 1, 4)
         select (log, wholeEntry, rule, last))
        .Check(
            each =>
            {
                bool Accepts(string text) => each.rule switch
                {
                    "all" => text.Contains("cat") && text.Contains("dog"),
                    "without" => text.Contains("cat") && !text.Contains("dog"),
                    _ => text.Contains("cat") != (each.rule == "not"),
                };
                var query = new Query(new SubstringMatcher(each.rule == "all" ? ["cat", "dog"] : ["cat"]))
                {
                    WholeEntry = each.wholeEntry,
                    RequireAll = each.rule == "all",
                    Without = each.rule == "without" ? new SubstringMatcher(["dog"]) : null,
                    NotMatch = each.rule == "not",
                    Last = each.last,
                };
                var accepted = each.log.Units(each.wholeEntry).FindAll(unit => Accepts(unit.Text));
                var expected = accepted.FindAll(unit => each.log.Wants(unit.Time));

                List<LineMatch> results = each.log.Find(_host, query);

                Assert.Equal(
                    expected.Skip(expected.Count - (each.last ?? expected.Count)),
                    results.Select(result => (result.LineNumber, result.Line, result.Time?.ToUniversalTime())));
                Assert.All(results.SelectMany(result => result.Matches), found => Assert.Equal(found.Pattern, found.Value));
                bool leavesOutUntimed = each.log.Times.HasBounds && accepted.Exists(unit => unit.Time is null);
                Assert.Equal(leavesOutUntimed ? 1 : 0, _host.Notices.Count);
            },
            count: 300);

    [Fact]
    public void Entries_and_lines_past_the_limit_keep_their_hits_numbers_and_times() =>
        (from log in LogCase.Any.Where(log => log.Form != "piped") from wholeEntry in Generate.Flag from limit in Gen.Elements(36, 80, 150) select (log, wholeEntry, limit))
        .Check(
            each =>
            {
                // A line's time is read from its first fragment.
                LogCase log = each.log with { Limits = each.log.Limits with { BlockSize = 128, LineLength = each.limit * (each.log.Form == "utf-16" ? 2 : 1) } };
                var expected = log.Units(each.wholeEntry).Where(unit => log.Wants(unit.Time))
                    .SelectMany(unit => Enumerable.Repeat((unit.Number, unit.Time), CountOfCats(unit.Text)));

                List<LineMatch> results = log.Find(_host, Cat with { WholeEntry = each.wholeEntry, AllMatches = true });

                Assert.Equal(expected, results.Select(result => (result.LineNumber, result.Time?.ToUniversalTime())));
            },
            count: 80);

    [Fact]
    public void A_pattern_that_spans_lines_has_the_time_of_its_first_and_stays_within_an_entry() =>
        (from log in LogCase.Any.Where(log => log.Form != "piped") from wholeEntry in Generate.Flag select (log, wholeEntry)).Check(
            each =>
            {
                var units = each.log.Units(each.wholeEntry);
                bool Holds(int i) => each.wholeEntry
                    ? units[i].Text.Contains($"z{each.log.LineEnd}\t")
                    : units[i].Text.EndsWith('z') && i + 1 < units.Count && units[i + 1].Text.StartsWith('\t');
                var expected = units.Where((unit, i) => Holds(i) && each.log.Wants(unit.Time)).Select(unit => (unit.Number, unit.Time));

                List<LineMatch> results = each.log.Find(_host, new Query(new SubstringMatcher(["z\n\t"])) { WholeEntry = each.wholeEntry });

                Assert.Equal(expected, results.Select(result => (result.LineNumber, result.Time?.ToUniversalTime())));
            },
            count: 80);

    [Fact]
    public void The_last_results_have_all_their_context() =>
        (from log in LogCase.Any from repeats in Gen.Elements(1, 12) from last in Gen.Elements(1, 3, 70) select (log, repeats, last)).Check(
            each =>
            {
                MadeLine[] lines = [.. Enumerable.Repeat(each.log.Lines, each.repeats).SelectMany(all => all)];
                LogCase log = each.log with { Lines = lines, Times = TimeRules.Default, Limits = each.repeats > 1 ? new Limits { BlockSize = 9000, ChunkSize = 12_000 } : each.log.Limits };
                int[] expected = [.. Enumerable.Range(0, lines.Length).Where(i => lines[i].Text.Contains("cat")).TakeLast(each.last)];

                List<LineMatch> results = log.Find(_host, Cat with { Last = each.last, LinesBefore = 2, LinesAfter = 1 });

                Assert.Equal(expected.Select(i => i + 1L), results.Select(result => result.LineNumber));
                Assert.Equal(expected.Select(i => lines.Take(i).Skip(i - 2).Select(line => line.Text)), results.Select(result => result.Context.PreContext));
                Assert.Equal(expected.Select(i => lines.Skip(i + 1).Take(1).Select(line => line.Text)), results.Select(result => result.Context.PostContext));
                Assert.All(results.Take(1), first => Assert.Equal(first.Context.PreContext, first.Context.DisplayPreContext));
            },
            count: 60);

    [Fact]
    public void The_last_entries_of_a_long_log_are_whole() =>
        (from log in LogCase.Any.Where(log => log.Lines.Length > 30 && log.Lines[0].Time is not null) from last in Gen.Elements(1, 3, 70) select (log, last)).Check(
            each =>
            {
                LogCase log = each.log with { Lines = [.. Enumerable.Repeat(each.log.Lines, 15).SelectMany(all => all)], Limits = new Limits { BlockSize = 9000, ChunkSize = 12_000 } };

                List<LineMatch> results = log.Find(_host, Cat with { Last = each.last, WholeEntry = true });

                Assert.Equal(
                    log.Units(wholeEntry: true).Where(unit => log.Wants(unit.Time) && unit.Text.Contains("cat")).TakeLast(each.last),
                    results.Select(result => (result.LineNumber, result.Line, result.Time?.ToUniversalTime())));
            },
            count: 20);

    [Fact]
    public void Counts_by_period_run_from_the_first_hit_to_the_last() =>
        (from log in LogCase.Any from wholeEntry in Generate.Flag from period in Gen.Elements(Period.Minute, Period.Hour, Period.Day) select (log, wholeEntry, period)).Check(
            each =>
            {
                long length = each.period switch { Period.Minute => TimeSpan.TicksPerMinute, Period.Hour => TimeSpan.TicksPerHour, _ => TimeSpan.TicksPerDay };
                var hits = each.log.Units(each.wholeEntry).Where(unit => unit.Time is not null && each.log.Wants(unit.Time) && unit.Text.Contains("cat"))
                    .ToLookup(unit => (int)(unit.Time.Value.Ticks / length), unit => CountOfCats(unit.Text));
                int first = hits.Select(group => group.Key).DefaultIfEmpty(1).Min();
                int last = hits.Select(group => group.Key).DefaultIfEmpty(0).Max();
                var total = new Tally();

                each.log.Run(_host, Cat with { Gather = Gather.Counts, Period = each.period, WholeEntry = each.wholeEntry }, new SearchSink(WriteCounts: (_, tally) => total.Add(tally)));

                Assert.Equal(
                    Enumerable.Range(first, last - first + 1).Select(i => (i * length, (long)hits[i].Sum(), (long)hits[i].Count())),
                    PeriodCounts.Of(total, each.period, TimeZoneInfo.Utc).Select(row => (row.Time.ToUniversalTime().Ticks, row.Count, row.LineCount)));
            },
            count: 80);

    [Fact]
    public void A_whole_file_is_judged_by_the_lines_of_the_time_asked_for() => LogCase.Any.Check(
        log =>
        {
            var wanted = log.Units(wholeEntry: false).FindAll(unit => log.Wants(unit.Time));
            bool isRuledOut = wanted.Exists(unit => unit.Text.Contains("dog dog"));

            List<LineMatch> results = log.Find(_host, Cat with { IsFileScope = true, Without = new SubstringMatcher(["dog dog"]) });

            Assert.Equal(wanted.Where(unit => !isRuledOut && unit.Text.Contains("cat")).Select(unit => unit.Number), results.Select(result => result.LineNumber));
        },
        count: 50);

    [Fact]
    public void An_entry_is_held_until_it_is_released_and_later_lines_keep_its_time()
    {
        var plan = new SearchPlan(Cat with { WholeEntry = true }, Limits.Default, CancellationToken.None);
        using var source = new GrowingSource();
        using var buffer = new InputBuffer(source, plan.Limits);
        var text = new StoredText(Origin.Piped, buffer, new EncodingRules().Detect("a"u8));
        var searcher = new TextSearcher(plan, text, text.NewReader(plan.Limits));

        source.Add("2024-03-15T10:00:00Z cat\n at a\n");
        Assert.Null(searcher.Step().Lines);
        Assert.Equal(0, searcher.HeldEntryOffset);
        LineBatch released = searcher.ReleaseEntry();
        source.Add("late cat\n2024-03-15T11:00:00Z dog\n");
        LineMatch late = Assert.Single(searcher.Step().Lines).Match;

        Assert.Equal(("2024-03-15T10:00:00Z cat\n at a", 2L), (Assert.Single(released.Lines).Match.Line, released.LineCount));
        Assert.Equal(("late cat", 10), (late.Line, late.Time.Value.ToUniversalTime().Hour));
    }

    [Fact]
    public void A_result_takes_no_time_from_a_file_that_has_replaced_its_own()
    {
        List<LineMatch> results = _host.Search(Cat, [_host.Save("2024-03-15T10:00:00Z cat\nsame cat\n")]);
        _host.Save("2025-01-01T10:00:00Z dog\nanother line\n");

        Assert.Equal([2024, null], results.Select(result => result.Time?.Year));
    }

    [Fact]
    public void A_program_can_ask_for_times_and_entries()
    {
        string path = _host.Save("01/03/2024 10:00Z cat\n01/04/2024 10:00Z error\n at cat\n01/05/2024 10:00Z cat\n").Path;
        var april = new DateTimeOffset(2024, 4, 1, 0, 0, 0, TimeSpan.Zero);
        var options = new FindOptions { Since = april, Until = april.AddDays(1), DateFormat = "dd/MM/yyyy HH:mm", WholeEntry = true };

        Assert.Equal("01/04/2024 10:00Z error\n at cat", Assert.Single(Cat.Matcher.FindLines([path], options)).Line);
        Assert.ThrowsAny<ArgumentException>(() => Cat.Matcher.FindLines([path], new FindOptions { Since = april, Until = april }));
        Assert.ThrowsAny<ArgumentException>(() => Cat.Matcher.FindLines([path], new FindOptions { WholeEntry = true, Context = 1 }));
    }

    private static int CountOfCats(string text) => (text.Length - text.Replace("cat", "").Length) / "cat".Length;

    private sealed class GrowingSource : ByteSource
    {
        private byte[] _waiting = [];

        public override bool IsReady => _waiting.Length > 0;

        public void Add(string text) => _waiting = Encoding.UTF8.GetBytes(text);

        public override int Read(byte[] buffer, int offset, int count)
        {
            _waiting.CopyTo(buffer, offset);
            return Interlocked.Exchange(ref _waiting, []).Length;
        }
    }
}
