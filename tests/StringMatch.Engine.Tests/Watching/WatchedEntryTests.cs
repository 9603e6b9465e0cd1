using StringMatch.Engine.Logs;

namespace StringMatch.Engine.Tests.Watching;

public sealed class WatchedEntryTests : IDisposable
{
    private const string Nine = "2020-01-01T09:00:00Z ";
    private const string Ten = "2020-01-01T10:00:00Z ";
    private const string Eleven = "2020-01-01T11:00:00Z ";

    private static readonly Query Entries = SteppedWatch.Hits with { WholeEntry = true };

    private static readonly Query AtTen = SteppedWatch.Hits with
    {
        Times = TimeRules.Of(
            new DateTime(2020, 1, 1, 10, 0, 0, DateTimeKind.Utc), new DateTime(2020, 1, 1, 11, 0, 0, DateTimeKind.Utc), null),
    };

    private readonly SteppedWatch _watch = new("a.log*", holdsOpen: false);

    public void Dispose() => _watch.Dispose();

    [Fact]
    public void An_entry_comes_when_the_next_starts_or_the_log_is_quiet_or_the_watch_ends()
    {
        _watch.Append("a.log", $"{Nine}hit old\n");
        _watch.Restart(Entries);
        _watch.Poll();
        _watch.Append("a.log", $"{Ten}failed\n");
        Assert.Empty(_watch.Poll());

        _watch.Append("a.log", $"at hit\n{Ten}hit\n");
        Assert.Equal([$"a.log:2:{Ten}failed\nat hit"], _watch.Poll());

        _watch.Append("a.log", "at last\n");
        Assert.Empty(_watch.Poll(seconds: 0.9).Concat(_watch.Poll(seconds: 0.9)));
        Assert.Equal([$"a.log:4:{Ten}hit\nat last"], _watch.Poll(seconds: 0.2));

        _watch.Append("a.log", $"{Ten}hit\nno end");
        Assert.Equal([$"a.log:6:{Ten}hit\nno end"], _watch.Finish());
    }

    [Fact]
    public void New_lines_have_the_time_of_an_entry_that_started_before_the_watch()
    {
        _watch.Append("a.log", $"{Ten}failed\n");
        _watch.Restart(AtTen);
        _watch.Poll();
        _watch.Append("a.log", $"at hit\n{Nine}hit early\n{Ten}hit\n{Eleven}hit late\n");

        Assert.Equal(["a.log:2:at hit", $"a.log:4:{Ten}hit"], _watch.Poll());
        Assert.All(_watch.Results, result => Assert.Equal(10, result.Time.Value.ToUniversalTime().Hour));
        Assert.Empty(_watch.Notices);
    }

    [Fact]
    public void A_bookmark_does_not_pass_an_entry_that_is_held()
    {
        _watch.Append("a.log", $"{Nine}start\n");
        _watch.Restart(Entries, hasBookmark: true);
        _watch.Poll();
        _watch.Append("a.log", $"{Ten}hit 1\nmore\n{Ten}hit 2\n");
        Assert.Equal([$"a.log:2:{Ten}hit 1\nmore"], _watch.Poll(seconds: 5));

        Assert.Equal([$"a.log:4:{Ten}hit 2"], _watch.Search(Entries));
    }

    [Theory]
    [InlineData(Ten, "", false)]
    [InlineData(Ten, "", true)]
    [InlineData("", "  ", false)]
    public void An_entry_that_a_run_cut_in_two_comes_again_whole(string time, string indent, bool isPacked)
    {
        _watch.Append("a.log", $"{time}hit 1\n{time}hit 2\n{indent}at one\n");
        _watch.Search(Entries);
        Assert.Empty(_watch.Search(Entries));
        _watch.Append("a.log", $"{indent}at two\n{time}hit 3\n");
        if (isPacked)
        {
            _watch.Compress("a.log");
        }

        string name = isPacked ? "a.log.gz" : "a.log";
        Assert.Equal(
            [$"{name}:2:{time}hit 2\n{indent}at one\n{indent}at two"], _watch.Search(Entries with { First = 1 }));
        Assert.Equal([$"{name}:5:{time}hit 3"], _watch.Search(Entries));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void New_lines_have_the_time_of_an_entry_that_started_before_the_bookmark(bool isPacked)
    {
        _watch.Append("a.log", $"{Ten}failed\n");
        _watch.Search(AtTen);
        _watch.Append("a.log", $"at hit\n{Nine}hit early\n");
        if (isPacked)
        {
            _watch.Compress("a.log");
        }

        _watch.Search(AtTen);
        Assert.Equal("at hit", Assert.Single(_watch.Results).Line);
        Assert.Empty(_watch.Notices);
    }
}
