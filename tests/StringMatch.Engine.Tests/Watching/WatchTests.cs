namespace StringMatch.Engine.Tests.Watching;

[Trait("NotOn", "Windows")]
public sealed class HeldOpenWatchTests() : WatchTests(holdsOpen: true);

public sealed class ReopeningWatchTests() : WatchTests(holdsOpen: false)
{
    [LinuxFact]
    public void No_file_is_open_between_polls_or_while_a_result_is_handed_on()
    {
        using SteppedWatch watch = Start("a.log", "old\n");
        void AssertClosed() => Assert.DoesNotContain(watch.PathOf("a.log"), OpenPaths());
        watch.OnResult = AssertClosed;
        watch.Append("a.log", "hit\n");

        Assert.Equal(["a.log:2:hit"], watch.Poll());
        AssertClosed();
    }

    [Fact]
    public void A_truncation_whose_copy_is_packed_at_once_gives_a_warning()
    {
        using SteppedWatch watch = Start("a.log", "old\n");
        watch.Append("a.log", "hit unseen\n");
        watch.Append("a.log.1.gz", Packing.Gzip(watch.Read("a.log")));
        watch.SetLength("a.log", 0);

        Assert.Empty(watch.Poll());
        Assert.Contains("may be missed", Assert.Single(watch.Notices).Message);
    }

    [Fact]
    public void A_file_that_gets_the_id_of_a_deleted_log_is_not_taken_for_it()
    {
        using SteppedWatch watch = Start("a.log", "old\n");
        watch.Delete("a.log");
        watch.Append("a.log", "hit seen\n");
        Assert.Equal(["a.log:1:hit seen"], watch.Poll());

        watch.ReusesIds = true;
        watch.Append("a.log", "hit unseen\n");
        watch.Copy("a.log", "a.log.1");
        watch.SetLength("a.log", 0);

        Assert.Equal(["a.log:2:hit unseen"], watch.Poll().Concat(watch.Poll(seconds: 3)).Concat(watch.Finish()));
    }

    private static IEnumerable<string> OpenPaths()
    {
        foreach (string descriptor in Directory.GetFileSystemEntries("/proc/self/fd"))
        {
            string path = null;
            try
            {
                path = FinalPath.Of(descriptor);
            }
            catch (IOException)
            {
                // A pipe, or closed since it was listed.
            }

            yield return path;
        }
    }

    private sealed class LinuxFactAttribute : FactAttribute
    {
        public LinuxFactAttribute() => Skip = Posix.IsLinux ? null : "Only Linux lists open files in /proc.";
    }
}

public abstract class WatchTests(bool holdsOpen)
{
    public static TheoryData<string, bool, int> PreallocatedLogs { get; } = new()
    {
        { "utf-8", false, 0 }, { "utf-8", false, 2 }, { "utf-8", true, 2000 },
        { "utf-16", true, 0 }, { "utf-16", true, 2000 }, { "utf-16", false, 0 }, { "utf-16", false, 2 },
        { "utf-16BE", true, 2 }, { "utf-16BE", false, 2000 }, { "utf-32", true, 2 }, { "utf-32BE", true, 0 },
    };

    [Fact]
    public void The_grace_of_a_renamed_log_counts_from_the_rename_and_then_from_each_write()
    {
        using SteppedWatch watch = Start("a.log", "old\n");
        watch.Poll(seconds: 100);
        watch.Rename("a.log", "gone");
        watch.Poll();
        watch.Poll(seconds: 29);
        watch.Append("gone", "hit late\n");
        Assert.Equal(["a.log:2:hit late"], watch.Poll());

        watch.Poll(seconds: 29);
        watch.Append("gone", "hit unfinished");
        Assert.Empty(watch.Poll());
        Assert.Equal(["a.log:3:hit unfinished"], watch.Poll(seconds: 30));

        watch.Append("gone", "\nhit too late\n");
        Assert.Empty(watch.Finish());
    }

    [Fact]
    public void A_deleted_log_gives_its_unfinished_line()
    {
        using SteppedWatch watch = Start("a.log", "old\n");
        watch.Append("a.log", "hit unfinished");
        watch.Poll();
        watch.Delete("a.log");

        Assert.Equal(["a.log:2:hit unfinished"], watch.Poll().Concat(watch.Poll(seconds: 1)));
    }

    [Theory]
    [MemberData(nameof(PreallocatedLogs))]
    public void Text_written_over_padding_comes_once(string encodingName, bool hasMark, int oldLines)
    {
        Encoding encoding = Encoding.GetEncoding(encodingName);
        byte[] mark = hasMark ? encoding.GetPreamble() : [];
        byte[] old = [.. mark, .. encoding.GetBytes(string.Concat(Enumerable.Repeat("hit old\n", oldLines)))];
        byte[] first = encoding.GetBytes("hit new\r\n");
        using var watch = new SteppedWatch("a.log", holdsOpen);
        watch.Append("a.log", old);
        watch.SetLength("a.log", 1 << 20);
        Assert.Empty(watch.Poll());

        watch.WriteAt("a.log", old.Length, first);
        Assert.Equal([$"a.log:{oldLines + 1}:hit new"], watch.Poll());

        // Byte by byte, so that each character is seen half written.
        long position = old.Length + first.Length;
        foreach (byte value in encoding.GetBytes("hit д一 z"))
        {
            watch.WriteAt("a.log", position++, [value]);
            Assert.Empty(watch.Poll());
        }

        Assert.Equal([$"a.log:{oldLines + 2}:hit д一 z"], watch.Finish());
        Assert.Empty(watch.Notices);
    }

    [Fact]
    public void Text_written_over_padding_is_seen_though_the_time_of_the_file_stays()
    {
        using SteppedWatch watch = Start("a.log", "old\n" + new string('\0', 100));
        DateTime time = File.GetLastWriteTimeUtc(watch.PathOf("a.log"));
        watch.WriteAt("a.log", 4, "hit\n"u8.ToArray());
        File.SetLastWriteTimeUtc(watch.PathOf("a.log"), time);

        Assert.Equal(["a.log:2:hit"], watch.Poll());
    }

    [Theory]
    [InlineData(50_000)]
    [InlineData(100_004)]
    public void Text_beyond_a_run_of_nuls_is_seen(int position)
    {
        using SteppedWatch watch = Start("a.log", "old\n" + new string('\0', 100_000));
        watch.WriteAt("a.log", position, "\nhit\n"u8.ToArray());

        Assert.Equal(["a.log:3:hit"], watch.Poll());
    }

    [Theory]
    [InlineData("a.log*", "a.log.1")]
    [InlineData("a.log", "a.log")]
    public void Lines_that_only_the_copy_has_come_once_and_first(string wildcard, string shownAs)
    {
        using SteppedWatch watch = Start(wildcard, "hit old\n");
        watch.Append("a.log", "hit seen\nhit in two");
        Assert.Equal(["a.log:2:hit seen"], watch.Poll());

        watch.Append("a.log", " pieces\nhit unseen\n");
        watch.Copy("a.log", "a.log.1");
        watch.SetLength("a.log", 0);
        watch.Append("a.log", "hit new\n");

        Assert.Equal([$"{shownAs}:3:hit in two pieces", $"{shownAs}:4:hit unseen", "a.log:1:hit new"], watch.Poll());
        Assert.Empty(watch.Finish());
    }

    [Fact]
    public void A_slow_copy_that_lacks_the_last_lines_is_not_replayed()
    {
        using SteppedWatch watch = Start("a.log*", string.Concat(Enumerable.Range(0, 3000).Select(i => $"hit {i}\n")));
        byte[] content = watch.Read("a.log");
        for (int copied = 0; copied < content.Length; copied += 3000)
        {
            watch.Append("a.log.1", [.. content.Skip(copied).Take(3000)]);
            Assert.Empty(watch.Poll(seconds: 1));
        }

        watch.Append("a.log", "hit not copied\n");
        Assert.Equal(["a.log:3001:hit not copied"], watch.Poll());
        watch.SetLength("a.log", 0);
        Assert.Empty(watch.Poll());
        Assert.Empty(watch.Finish());
    }

    [Fact]
    public void Copies_onto_earlier_copies_are_not_replayed()
    {
        using SteppedWatch watch = Start("a.log*", "hit 0\n");
        watch.Append("a.log.1", "first\n");
        for (int round = 1; round <= 3; round++)
        {
            watch.Poll(seconds: 10);
            watch.Copy("a.log.1", "a.log.2");
            watch.Copy("a.log", "a.log.1");
            watch.SetLength("a.log", 0);
            watch.Append("a.log", $"hit {round}\n");
            watch.Poll();
        }

        watch.Finish();
        Assert.Equal(["hit 1", "hit 2", "hit 3"], watch.Results.Select(result => result.Line));
    }

    [Fact]
    public void New_logs_with_the_same_header_are_not_taken_for_copies()
    {
        using SteppedWatch watch = Start("a.log*", "hit header\nhit a\n");
        watch.Append("a.log.b", "hit header\nhit b\n");
        watch.Append("a.log.c", "hit header\nhit c\n");
        watch.Append("a.log.d", "hit header\n");
        Assert.Equal(["a.log.b:1:hit header", "a.log.b:2:hit b", "a.log.c:1:hit header", "a.log.c:2:hit c"], watch.Poll());

        watch.SetLength("a.log", 0);
        Assert.Equal(["a.log.d:1:hit header"], watch.Poll().Concat(watch.Poll(seconds: 2.1)));
    }

    [Fact]
    public void A_new_log_that_goes_on_past_all_of_another_is_not_held_back()
    {
        using SteppedWatch watch = Start("a.log*", "header\n");
        watch.Append("a.log.b", "header\nhit\n");

        Assert.Equal(["a.log.b:2:hit"], watch.Poll());
    }

    [Fact]
    public void A_log_that_is_given_the_same_lines_as_another_is_not_held_back_for_ever()
    {
        using SteppedWatch watch = Start("a.log*", "");
        for (int i = 0; i < 30; i++)
        {
            watch.Append("a.log", $"hit {i}\n");
            watch.Append("a.log.twin", $"hit {i}\n");
            watch.Poll();
        }

        Assert.Equal(60, watch.Results.Count);
    }

    [Fact]
    public void An_earlier_log_with_the_same_header_is_not_taken_for_the_copy()
    {
        using var watch = new SteppedWatch("a.log", holdsOpen);
        watch.Append("a.log.1", "header\nhit yesterday\n");
        watch.Append("a.log", "header\n");
        watch.Poll();
        watch.SetLength("a.log", 0);

        Assert.Empty(watch.Poll().Concat(watch.Finish()));
    }

    private protected SteppedWatch Start(string wildcard, string content)
    {
        var watch = new SteppedWatch(wildcard, holdsOpen);
        watch.Append("a.log", content);
        Assert.Empty(watch.Poll());
        return watch;
    }
}
