namespace StringMatch.Engine.Tests.Searching;

public sealed class SearchFlowTests : IDisposable
{
    private static readonly Query Hit = new(new SubstringMatcher(["hit"]));
    private readonly TestHost _host = new();

    public void Dispose() => _host.Dispose();

    [Theory]
    [InlineData(1)]
    [InlineData(4)]
    public void Files_with_no_hit_count_towards_progress(int threads)
    {
        List<FileInput> files = [.. Enumerable.Range(0, 100).Select(i => _host.Save(i == 50 ? "a hit\n" : "nothing\n", $"{i}.log"))];
        long bytes = 0;
        _host.OnAdvance = more => bytes += more;

        Assert.Equal(files[50].Path, Assert.Single(_host.Search(Hit, files, threads: threads)).Path);
        Assert.Equal(files.Sum(file => file.Length), bytes);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(4)]
    public void A_file_that_is_passed_over_leaves_nothing_for_the_next(int threads)
    {
        var random = new Random(1);
        string[] endings = ["", "", "", "", "hi", "t", "é", "hit", "\nhit\n"];
        string[] texts = [.. Enumerable.Range(0, 1300).Select(_ => new string('-', random.Next(3) * random.Next(60)) + endings[random.Next(endings.Length)])];
        List<FileInput> files = [.. texts.Select((text, i) => _host.Save(text, $"ü{i}.log") with { Length = null })];
        int[] missing = [0, 500, 501, 1200];
        Array.ForEach(missing, i => File.Delete(files[i].Path));
        var expected = Enumerable.Range(0, texts.Length).Except(missing).Where(i => texts[i].Contains("hit"));

        List<LineMatch> results = _host.Search(Hit, files, new ReadOptions { Limits = new Limits { BlockSize = 100 } }, threads);

        Assert.Equal(
            expected.Select(i => $"{files[i].Path}:{texts[i].IndexOf("hit", StringComparison.Ordinal)}"),
            results.Select(result => $"{result.Path}:{result.ByteOffset}"));
        Assert.Equal(missing.Select(i => files[i].Path), _host.Notices.Select(notice => notice.Path));
    }

    // A verbose search passes nothing over.
    [Fact]
    public void Members_that_are_passed_over_would_have_given_no_result_and_no_notice() =>
        SearchCase.OfAnyRule().Zip(Gen.Choose(0, 1000)).Check(drawn =>
        {
            (SearchCase test, int cut) = drawn;
            byte[] text = test.Saving.Save(test.Text);
            byte[] wide = Encoding.Unicode.GetBytes(test.Text);
            byte[] zip = Packing.Zip(("text", text), ("none", [.. "xyz\n"u8]), ("program", [0x7F, 1, 0, 0, 2, .. wide]), ("mixed", [.. "xyz xyz\n"u8, .. wide]), ("last", text));
            FileInput file = _host.Save([.. zip.Take(cut % 2 == 0 ? zip.Length : zip.Length * cut / 1000)]);
            string[] Outcome(bool isVerbose)
            {
                _host.WantsVerbose = isVerbose;
                List<LineMatch> results = _host.Search(test.Query, [file], new ReadOptions { Encodings = test.Saving.Rules });
                return [.. results.Select(result => $"{result.Entry}:{result.ByteOffset}"), .. _host.Notices.Select(notice => notice.Message)];
            }

            Assert.Equal(Outcome(isVerbose: true), Outcome(isVerbose: false));
        });

    [Fact]
    public void Many_files_come_in_order_with_failures_in_their_place()
    {
        List<FileInput> files = [.. Enumerable.Range(0, 300).Select(i => _host.Save(string.Concat(Enumerable.Repeat("hit\n", i % 7 == 0 ? 400 : 1)), $"{i}.log"))];
        File.Delete(files[100].Path);
        List<LineMatch> results = _host.Search(Hit with { List = true }, files, new ReadOptions { Limits = new Limits { ChunkSize = 200 } }, threads: 4);

        Assert.Equal(files.Where((_, i) => i != 100).Select(file => file.Path), results.Select(result => result.Path));
        Assert.Equal((ErrorId.PathNotFound, files[100].Path), (Assert.Single(_host.Notices).Id, _host.Notices[0].Path));
    }

    [Fact]
    public void A_text_that_is_only_to_be_listed_is_not_read_past_its_first_result()
    {
        var plan = new SearchPlan(Hit with { List = true }, new Limits { BlockSize = 64 }, CancellationToken.None);
        using var source = new StreamSource(new MemoryStream([.. Enumerable.Repeat("a hit\n"u8.ToArray(), 1000).SelectMany(line => line)]), CancellationToken.None);
        using var buffer = new InputBuffer(source, plan.Limits);
        var text = new StoredText(Origin.Piped, buffer, new EncodingRules().Detect("a"u8));

        // Nobody receives these batches, as when the receiver is still busy with an earlier file.
        List<LineBatch> batches = [.. LineWork.SearchToEnd(plan, text, buffer)];

        Assert.Single(batches, batch => batch.HasResult);
        Assert.InRange(batches.Sum(batch => batch.ByteCount), 6, 64);
        Assert.True(batches[^1].EndsText);
    }

    [Fact]
    public void NotMatch_over_whole_files_lists_those_that_lack_the_text()
    {
        FileInput[] files = [_host.Save("other\nhit\n", "a"), _host.Save("other\n", "b"), _host.Save("", "empty")];

        Assert.Equal(["b", "empty"], _host.Search(Hit with { NotMatch = true, IsFileScope = true, List = true }, files).Select(result => result.Filename));
    }

    [Fact]
    public void A_large_file_among_many_small_ones_of_unknown_length_comes_whole_and_in_its_place()
    {
        int[] lineCounts = [.. Enumerable.Range(0, 200).Select(i => i is 150 or 151 ? 900 : 1)];
        List<FileInput> files = [.. lineCounts.Select((count, i) => _host.Save(string.Concat(Enumerable.Repeat("hit\n", count)), $"{i}") with { Length = null })];
        List<LineMatch> results = _host.Search(Hit, files, new ReadOptions { Limits = new Limits { BlockSize = 64, ChunkSize = 200 } }, threads: 3);

        Assert.Equal(
            lineCounts.SelectMany((count, i) => Enumerable.Range(1, count).Select(line => $"{i}:{line}")),
            results.Select(result => $"{result.Filename}:{result.LineNumber}"));
    }

    [Fact]
    public void First_stops_reading()
    {
        using var endless = new RepeatingStream((byte)'\n', long.MaxValue);

        Assert.Equal(2, _host.Search(Hit with { NotMatch = true, First = 2 }, [new StreamInput("endless", endless)]).Count);
        Assert.InRange(endless.BytesRead, 1, Limits.MiB);
    }

    [Fact]
    public void A_slow_consumer_holds_the_readers_back()
    {
        using var first = new RepeatingStream((byte)'\n', long.MaxValue);
        using var second = new RepeatingStream((byte)'\n', long.MaxValue);
        int written = 0;
        var sink = new SearchSink(_ =>
        {
            Thread.Sleep(100);
            if (++written == 4)
            {
                throw new TimeoutException();
            }
        });

        Assert.Throws<TimeoutException>(() => new Search(Hit with { NotMatch = true }, new ReadOptions(), 4, sink, _host).Run([new StreamInput("1", first), new StreamInput("2", second)]));
        Assert.InRange(first.BytesRead + second.BytesRead, 1, 2 * Limits.MiB);
    }

    [Fact]
    public void Cancelling_ends_an_endless_search()
    {
        using var endless = new RepeatingStream((byte)'\n', long.MaxValue);
        _host.OnAdvance = _ => _host.Stop();

        Assert.ThrowsAny<OperationCanceledException>(() => _host.Search(Hit, [new StreamInput("endless", endless)]));
    }

    [Fact]
    public void A_search_does_not_chase_its_own_output()
    {
        FileInput file = _host.Save("hit\nhit\n");
        int count = 0;
        var sink = new SearchSink(_ => File.AppendAllText(file.Path, ++count < 100 ? "hit\n" : ""));
        new Search(Hit, new ReadOptions { Limits = new Limits { BlockSize = 2, ChunkSize = 2 } }, 1, sink, _host).Run([file]);

        Assert.Equal(2, count);
    }

    [Fact]
    public void A_line_is_truncated_only_past_the_limit()
    {
        var options = new ReadOptions { Limits = new Limits { LineLength = 2000, BlockSize = 64 } };
        string whole = new string('x', 1997) + "hit";
        List<LineMatch> results = _host.Search(Hit, [_host.Save($"{whole}\r\nx{whole}\r\nhit")], options);

        Assert.Equal([(1L, false, 2000), (2L, true, 259), (3L, false, 3)], results.Select(result => (result.LineNumber, result.IsTruncated, result.Line.Length)));
    }

    [Fact]
    public void The_results_of_one_line_share_its_string()
    {
        List<LineMatch> results = _host.Search(Hit with { AllMatches = true }, [_host.Save(string.Concat(Enumerable.Repeat("é hit", 200_000)))]);

        Assert.Equal(200_000, results.Count(result => ReferenceEquals(result.Line, results[0].Line)));
        Assert.Equal((199_999 * 6) + 3, results[199_999].ByteOffset);
    }

#if NET
    [Fact]
    public void Counting_makes_no_object_for_a_hit()
    {
        FileInput file = _host.Save(string.Concat(Enumerable.Repeat("a hit and a hit\n", 500_000)));
        long before = GC.GetAllocatedBytesForCurrentThread();
        Tally tally = _host.Count(Hit with { Gather = Gather.CountsByPattern }, file);

        Assert.Equal(1_000_000, tally.Count);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 1_000_000);
    }
#endif
}
