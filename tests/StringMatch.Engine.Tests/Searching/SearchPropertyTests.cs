namespace StringMatch.Engine.Tests.Searching;

/// <summary>Any text, in any encoding and with any line ends, read in any blocks by any threads, gives what the plain string does.</summary>
public sealed class SearchPropertyTests : IDisposable
{
    private readonly TestHost _host = new();

    public void Dispose() => _host.Dispose();

    [Theory]
    [Trait("Uses", "Vectors")]
    [InlineData(false)]
    [InlineData(true)]
    public void Lines_indexes_values_and_offsets_are_true(bool spansLines) => SearchCase.OfAnyRule(spansLines).Check(
        test =>
        {
            List<(int Start, int End, int Next)> lines = test.Lines;
            List<IGrouping<int, Found>> expected = [.. test.FoundByLine()];
            List<LineMatch> results = test.Run(_host, test.Query);

            Assert.Equal(expected.Select(line => line.Key + 1L), results.Select(result => result.LineNumber));
            for (int i = 0; i < results.Count; i++)
            {
                int start = lines[expected[i].Key].Start, reach = expected[i].Max(found => found.End);
                var occurrences = expected[i].Select(found =>
                    (test.Oracle.Patterns[found.Pattern], found.Start - start, test.Text.Substring(found.Start, found.Length), (long?)test.Saving.OffsetOf(test.Text, found.Start))).ToList();
                Assert.Equal(test.Text.Substring(start, Math.Max(reach, lines.Find(line => line.Next >= reach).End) - start), results[i].Line);
                Assert.Equal(occurrences[0], (results[i].Pattern, results[i].Index, results[i].Value, results[i].ByteOffset));
                Assert.Equal(occurrences, results[i].Matches.Select(found => (found.Pattern, found.Index, found.Value, found.ByteOffset)));
            }
        },
        count: 900);

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Lines_past_the_limit_lose_no_occurrence(bool spansLines) =>
        (from test in Gen.OneOf(SearchCase.Any(spansLines), SearchCase.Any(spansLines), SearchCase.WithRules(spansLines))
         from repeats in Gen.Elements(1, 1, 12)
         from limit in Gen.Elements(48, 100)
         let filler = string.Concat(Enumerable.Repeat(test.Text.Replace("xyz ", "").Replace("\r", "").Replace("\n", ""), repeats - 1))
         select test with { Text = test.Text + filler + test.Text, Limits = test.Limits with { LineLength = limit } })
        .Check(test =>
        {
            List<IGrouping<int, Found>> expected = [.. test.FoundByLine()];
            List<LineMatch> results = test.Run(_host, test.Query with { AllMatches = true });

            Assert.Equal(
                expected.SelectMany(line => line.Select(found => (line.Key + 1L, test.Text.Substring(found.Start, found.Length), (long?)test.Saving.OffsetOf(test.Text, found.Start)))),
                results.Select(result => (result.LineNumber, result.Value, result.ByteOffset)));
            Assert.Equal(expected.Select(line => line.Key + 1L), test.Run(_host, test.Query).Select(result => result.LineNumber));
        },
        count: 150);

    [Fact]
    public void Conditions_on_lines_and_on_whole_files_hold() =>
        (from test in Gen.OneOf(SearchCase.Any(), SearchCase.Any(), SearchCase.WithRules().Where(test => !test.Oracle.Indicator))
         from without in Generate.Many(Generate.Text(test.Letters, 2, 6), 0, 2)
         from requireAll in Generate.Flag
         from notMatch in Generate.Rarely
         from fileScope in Generate.Rarely
         from limit in Gen.Elements(24, 1 << 20)
         select (test: test with { Limits = test.Limits with { LineLength = limit } }, without, requireAll, notMatch, fileScope))
        .Check(each =>
        {
            SearchCase test = each.test;
            Oracle unwanted = test.Oracle with { Patterns = each.without, NoOverlap = false };
            ILookup<int, Found> held = test.FoundByLine(test.Oracle with { NoOverlap = false }), ruledOut = test.FoundByLine(unwanted);
            bool HoldsAll(IEnumerable<Found> found) => !each.requireAll || found.Select(one => one.Pattern).Distinct().Count() == test.Oracle.Patterns.Length;
            bool judgesNotMatch = each.notMatch && !each.requireAll && each.without.Length == 0;
            bool IsAccepted(int line) => each.fileScope
                ? ruledOut.Count == 0 && !(judgesNotMatch && held.Count > 0) && HoldsAll(held.SelectMany(found => found)) && held.Contains(line) != each.notMatch
                : !ruledOut.Contains(line) && (held.Contains(line) && HoldsAll(held[line])) != each.notMatch;
            Query query = test.Query with { Without = each.without.Length == 0 ? null : unwanted.Matcher(), RequireAll = each.requireAll, NotMatch = each.notMatch, IsFileScope = each.fileScope };

            Assert.Equal(Enumerable.Range(0, test.Lines.Count).Where(IsAccepted).Select(line => line + 1L), test.Run(_host, query).Select(result => result.LineNumber));
        },
        count: 500);

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Context_is_the_lines_around_and_First_cuts_only_results(bool spansLines) =>
        (from test in SearchCase.OfAnyRule(spansLines) from before in Gen.Choose(0, 3) from after in Gen.Choose(1, 3) from first in Gen.Elements(1, 2, 1000) select (test, before, after, first))
        .Check(each =>
        {
            SearchCase test = each.test;
            string[] lines = [.. Enumerable.Range(0, test.Lines.Count).Select(test.Line)];
            List<IGrouping<int, Found>> expected = [.. test.FoundByLine().Take(each.first)];
            List<LineMatch> results = test.Run(_host, test.Query with { LinesBefore = each.before, LinesAfter = each.after, First = each.first });

            Assert.Equal(expected.Select(line => line.Key + 1L), results.Select(result => result.LineNumber));
            for (int i = 0; i < results.Count; i++)
            {
                int last = test.Lines.FindIndex(line => line.Next >= expected[i].Max(found => found.End));
                Assert.Equal(lines.Take(expected[i].Key).Skip(expected[i].Key - each.before), results[i].Context.PreContext);
                Assert.Equal(lines.Skip(last + 1).Take(each.after), results[i].Context.PostContext);
            }
        },
        count: 200);

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Counts_are_true_in_total_and_by_pattern(bool spansLines) => SearchCase.OfAnyRule(spansLines).Check(test =>
    {
        ILookup<int, Found> expected = test.FoundByLine();
        Tally tally = _host.Count(test.Query with { Gather = Gather.CountsByPattern }, test.SaveIn(_host), test.Options, test.Threads);

        Assert.Equal((expected.Sum(line => line.Count()), expected.Count), (tally.Count, tally.LineCount));
        Assert.All(Enumerable.Range(0, test.Oracle.Patterns.Length), pattern => Assert.Equal(
            (expected.Sum(line => line.Count(found => found.Pattern == pattern)), expected.Count(line => line.Any(found => found.Pattern == pattern))),
            (tally.For(pattern).Count, tally.For(pattern).LineCount)));
    });

    [Fact]
    public void Streams_and_archives_give_what_the_plain_file_does() => (from test in SearchCase.Any() from fileScope in Generate.Flag select (test, fileScope)).Check(
        each =>
        {
            byte[] bytes = each.test.Saving.Save(each.test.Text);
            Query query = each.test.Query with { IsFileScope = each.fileScope, Without = new SubstringMatcher(["absent"]) };
            var expected = each.test.Run(_host, query).ConvertAll(result => (result.LineNumber, result.Line, result.ByteOffset));
            int half = bytes.Length / 2;
            foreach (byte[] packed in new[] { bytes, [.. Packing.Gzip([.. bytes.Take(half)]), .. Packing.Gzip([.. bytes.Skip(half)])], Packing.Zip(("a", Packing.Gzip(bytes))) })
            {
                List<LineMatch> results = _host.Search(query, [new StreamInput("stream", new MemoryStream(packed))], each.test.Options);
                Assert.Equal(expected, results.Select(result => (result.LineNumber, result.Line, result.ByteOffset)));
                Assert.DoesNotContain(_host.Notices, notice => notice.Severity == Severity.Error);
            }
        },
        count: 100);
}
