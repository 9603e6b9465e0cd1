using StringMatch.Engine.Logs.Bookmarks;

namespace StringMatch.Engine.Tests.Watching;

public sealed class BookmarkTests : IDisposable
{
    private SteppedWatch _folder = new("a*", holdsOpen: false);

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_file_that_is_cut_anywhere_is_an_error_and_is_left_alone()
    {
        _folder.Append("a.log", "hit\n");
        _folder.Search();
        string whole = File.ReadAllText(_folder.BookmarkPath).TrimEnd();
        IEnumerable<int> cuts = Enumerable.Range(0, whole.Length).Where(cut => cut % 29 == 0 || cut > whole.Length - 16);
        foreach (int cut in cuts)
        {
            AssertRefused(ErrorId.DamagedBookmark, whole[..cut]);
        }
    }

    [Theory]
    [InlineData("\"version\": 1", "\"version\": 2", true)]
    [InlineData("\"version\": 1", "\"version\": \"one\"", false)]
    [InlineData("StringMatch bookmark", "something else", false)]
    [InlineData("\"logs\"", "\"other\"", false)]
    [InlineData("\"logs\": [", "\"logs\": [null,", false)]
    [InlineData("\"offset\": 4", "\"offset\": 5", false)]
    [InlineData("\"lines\": 1", "\"lines\": -1", false)]
    [InlineData("\"lines\": 1", "\"lines\": 1e99", false)]
    [InlineData("\"tail\"", "\"tale\"", false)]
    [InlineData("\"offset\"", "\"\uFFFDffset\"", false)]
    [InlineData("\"offset\"", "\"o\uFFFDfset\"", false)]
    [InlineData("\"head\": \"", "\"head\": \"0", false)]
    [InlineData("\"seen\": \"", "\"seen\": \"never", false)]
    public void A_file_that_is_not_understood_is_an_error_and_is_left_alone(string part, string other, bool isNewer)
    {
        _folder.Append("a.log", "hit\n");
        _folder.Search();
        string changed = File.ReadAllText(_folder.BookmarkPath).Replace(part, other);

        AssertRefused(isNewer ? ErrorId.BookmarkTooNew : ErrorId.DamagedBookmark, changed);
    }

    [Fact]
    public void A_second_run_is_kept_out_until_the_first_ends()
    {
        using (new Bookmark(_folder.BookmarkPath))
        {
            Assert.Equal(ErrorId.BookmarkInUse, Assert.Throws<StringMatchException>(() => _folder.Search()).Id);
        }

        // As a run that is killed leaves it.
        File.WriteAllText(_folder.BookmarkPath + ".lock", "");
        _folder.Search();
        Assert.Equal([_folder.BookmarkPath], Directory.GetFiles(_folder.PathOf("")));
    }

    [Fact]
    public void A_save_that_fails_loses_nothing()
    {
        _folder.Append("a.log", "hit\n");
        _folder.OnResult = () => Directory.CreateDirectory(_folder.BookmarkPath);
        Assert.Throws<StringMatchException>(() => _folder.Search());

        _folder.OnResult = null;
        Directory.Delete(_folder.BookmarkPath);
        Assert.Equal(["a.log:1:hit", "a.log:1:hit"], _folder.Search());
    }

    [Fact]
    public void Logs_with_the_same_text_each_give_it()
    {
        _folder.Append("a2.log", "hit failed\n");
        _folder.Search();
        _folder.Append("a1.log", "hit failed\n");

        Assert.Equal(["a1.log:1:hit failed"], _folder.Search());
        Assert.Empty(_folder.Search());
    }

    [Fact]
    public void A_log_that_is_overwritten_gives_a_warning_and_is_forgotten()
    {
        foreach (string text in new[] { "hit failed\n", "all is well\n", "hit failed\n" })
        {
            _folder.SetLength("a.log", 0);
            _folder.Append("a.log", text);
            _folder.Search();
        }

        Assert.Equal(2, _folder.Results.Count);
        Assert.Equal([Severity.Warning, Severity.Warning], _folder.Notices.Select(notice => notice.Severity));
    }

    [Theory]
    [InlineData(29, 0)]
    [InlineData(31, 1)]
    public void A_log_that_is_long_gone_is_forgotten(int days, int repeats)
    {
        _folder.Append("a.log", "hit\n");
        _folder.Search();
        _folder.Rename("a.log", "elsewhere");
        _folder.TimeSinceWrite = TimeSpan.FromDays(days);
        _folder.Search();
        _folder.Rename("elsewhere", "a.log");

        Assert.Equal(repeats, _folder.Search().Length);
    }

    [Fact]
    public void A_line_with_no_end_waits_a_day_and_comes_again_if_it_grows()
    {
        _folder.Append("a.log", "hit half");
        Assert.Empty(_folder.Search());

        _folder.TimeSinceWrite = TimeSpan.FromHours(25);
        Assert.Equal(["a.log:1:hit half"], _folder.Search());
        Assert.Empty(_folder.Search());

        _folder.Append("a.log", " and whole\n");
        Assert.Equal(["a.log:1:hit half and whole"], _folder.Search());
    }

    [Fact]
    public void A_log_that_is_truncated_while_it_is_read_goes_on_in_its_copy()
    {
        _folder.Append("a.log", "hit old\n");
        _folder.Search();
        _folder.Append("a.log", "hit new\n");
        _folder.OnResult = () =>
        {
            _folder.OnResult = null;
            _folder.Copy("a.log", "a.log.1");
            _folder.SetLength("a.log", 0);
        };
        _folder.Search();
        _folder.Search();

        Assert.Equal(["hit old", "hit new"], _folder.Results.Select(result => result.Line).Distinct());
        Assert.Single(_folder.Results, result => result.Line == "hit old");
    }

    [Fact]
    public void Logs_go_on_in_the_members_of_an_archive()
    {
        _folder.Append("a1.log", "hit 1\n");
        _folder.Append("a2.log", "hit 2\n");
        _folder.Search();
        _folder.Delete("a1.log");
        _folder.Delete("a2.log");
        _folder.Append("a.zip", Packing.Zip(
            ("two", "hit 2\nhit more"u8.ToArray()), ("one", "hit 1\n"u8.ToArray()), ("new", "hit 3\n"u8.ToArray())));

        Assert.Equal(["a.zip:2:hit more", "a.zip:1:hit 3"], _folder.Search());
        Assert.Empty(_folder.Search());
    }

    [Fact]
    public void An_archive_that_is_still_being_written_keeps_the_mark_of_its_log()
    {
        _folder.Append("a.log", "hit old\n");
        _folder.Search();
        byte[] packed = Packing.Gzip("hit old\nhit new\n"u8.ToArray());
        _folder.Delete("a.log");
        _folder.Append("a.log.gz", [.. packed.Take(packed.Length - 4)]);
        _folder.Search();
        Assert.Equal(ErrorId.DamagedArchive, Assert.Single(_folder.Notices).Id);

        _folder.Append("a.log.gz", [.. packed.Skip(packed.Length - 4)]);
        Assert.Equal(["a.log.gz:2:hit new"], _folder.Search());
    }

    [Theory]
    [InlineData("a.1.log", "a.2.log")]
    [InlineData("a-2026-03-02.log", "a-2026-03-03.log")]
    [InlineData("a.log-20260302", "a.log-20260303")]
    [InlineData("a.2", "a.1")]
    [InlineData("a20260302.log", "a20260303.log")]
    [InlineData("aPersist_20260302010000.log", "aPersist_20260302020000.log")]
    public void Two_rotations_are_followed_to_names_that_were_not_given(string first, string second)
    {
        SearchOnly("a.log");
        _folder.Append("a.log.9", "hit long ago\n");
        _folder.Append("a.log", "old\n");
        _folder.Search();
        _folder.Append("a.log", "hit 1\n");
        _folder.Rename("a.log", first);
        _folder.Append(second, "hit 2");
        _folder.Append("a.log", "hit 3\n");
        _folder.Append("a-other.log", "hit not asked for\n");

        Assert.Equal(["a.log:1:hit 3", $"{first}:2:hit 1", $"{second}:1:hit 2"], _folder.Search());
        Assert.Empty(_folder.Search());
    }

    [Theory]
    [InlineData("a.log.old")]
    [InlineData("a.log.bak")]
    [InlineData("a.bak")]
    [InlineData("a.lo_")]
    [InlineData("a.old.log")]
    [InlineData("a_previous.log")]
    [InlineData("a.1.log")]
    public void A_log_that_had_nothing_of_its_own_is_followed_by_its_name(string rotated)
    {
        foreach ((string header, int line) in new[] { ("", 1), ("#Fields: x\n", 2) })
        {
            SearchOnly("a.log");
            _folder.Append(rotated, header + "hit long ago\n");
            _folder.Append("a.log", header);
            Assert.Empty(_folder.Search());
            Assert.Empty(_folder.Search());

            _folder.Append("a.log", "hit 1\n");
            _folder.Delete(rotated);
            _folder.Rename("a.log", rotated);
            _folder.Append("a.log", header + "hit 2\n");

            Assert.Equal([$"a.log:{line}:hit 2", $"{rotated}:{line}:hit 1"], _folder.Search());
            Assert.Empty(_folder.Search());
            Assert.Empty(_folder.Notices);
        }
    }

    [Fact]
    public void Dated_logs_that_are_packed_between_runs_are_each_given_once_however_long_they_stay()
    {
        SearchOnly("a-*.log");
        string NameOn(int day) => $"a-202603{day:D2}.log";
        _folder.Append(NameOn(1), "hit 1\n");
        _folder.Search();
        for (int day = 2; day <= 9; day++)
        {
            _folder.Compress(NameOn(day - 1));
            _folder.Append(NameOn(day), $"hit {day}\n");
            if (day % 4 == 1)
            {
                _folder.Search();
            }
        }

        for (int days = 20; days <= 80; days += 20)
        {
            _folder.TimeSinceWrite = TimeSpan.FromDays(days);
            Assert.Empty(_folder.Search());
        }

        Assert.Equal(Enumerable.Range(1, 9).Select(day => $"hit {day}"), _folder.Results.Select(result => result.Line).OrderBy(line => line));
        Assert.Empty(_folder.Notices);
    }

    [Fact]
    public void A_dated_log_that_is_named_alone_brings_no_other_with_it()
    {
        SearchOnly("a-20260301.log");
        _folder.Append("a-20260301.log", "hit 1\n");
        _folder.Search();
        _folder.Append("a-20260302.log", "hit 2\n");
        _folder.Append("a-20260303.log", "hit 3\n");
        _folder.Compress("a-20260303.log");

        Assert.Empty(_folder.Search());
    }

    [Theory]
    [InlineData("a_ex260301.log", 0)]
    [InlineData("a_ex260302.log", 1)]
    public void Only_the_newest_of_dated_logs_gives_a_warning_when_it_goes(string gone, int warnings)
    {
        _folder.Append("a_ex260301.log", "1\n");
        _folder.Append("a_ex260302.log", "2\n");
        _folder.Search();
        _folder.Delete(gone);
        _folder.Append("a_ex260303.log", "3\n");
        _folder.Search();
        _folder.Append("a_ex260304.log", "4\n");
        _folder.Search();

        Assert.Equal(Enumerable.Repeat(_folder.PathOf(gone), warnings), _folder.Notices.Select(notice => notice.Path));
    }

    [Theory]
    [InlineData("a-1.log", "a-1-20260302.log", "a-1-20260303.log", "a-2-20260303.log")]
    [InlineData("a-1.log", "a-1.2026-03-02.0.log", "a-1.2026-03-02.1.log", "a-2.2026-03-02.0.log")]
    [InlineData("a-1.log", "a-1.2.log", "a-1.1.log", "a-2.1.log")]
    [InlineData("a.log", "a-03-02-2026-1.log", "a-03-02-2026-2.log", "a-2.log")]
    [InlineData("10.20.30.40.log", "10.20.30.40-20260302.log", "10.20.30.40-20260303.log", "10.20.30.41-20260303.log")]
    [InlineData("a.log", "a_00.log", "a_01.log", "a-2.log")]
    [InlineData("a.log", "a.log.2", "a.log.1", "a.bak")]
    public void Rotated_logs_are_told_from_a_file_with_a_like_name(string name, string first, string second, string other)
    {
        SearchOnly(name);
        _folder.Append(name, "old\n");
        _folder.Search();
        _folder.Rename(name, first);
        _folder.Append(second, "hit 1\n");
        _folder.Append(other, "hit not asked for\n");
        _folder.Append(name, "hit 2\n");

        Assert.Equal([$"{name}:1:hit 2", $"{second}:1:hit 1"], _folder.Search());
        Assert.Empty(_folder.Search());
    }

    [Theory]
    [InlineData("a_00.log", "a_01.log")]
    [InlineData("a.bak", "a.bak")]
    public void An_empty_log_is_followed_as_the_one_before_it_was_rotated(string first, string second)
    {
        SearchOnly("a.log");
        _folder.Append("a.log", "hit 1\n");
        _folder.Search();
        _folder.Rename("a.log", first);
        _folder.Append("a.log", "");
        _folder.Search();
        _folder.Delete(first);
        _folder.Append("a.log", "hit 2\n");
        _folder.Rename("a.log", second);
        _folder.Append("a.log", "");

        Assert.Equal([$"{second}:1:hit 2"], _folder.Search());
    }

    [Fact]
    public void A_backup_beside_a_log_that_stays_empty_is_not_searched()
    {
        SearchOnly("a.log");
        _folder.Append("a.log", "");
        _folder.Search();
        _folder.Append("a.bak", "hit\n");

        Assert.Empty(_folder.Search());
    }

    [Theory]
    [InlineData("a.log.1")]
    [InlineData("a.log.old")]
    public void A_rotated_log_gives_no_warning_when_the_next_takes_its_place(string rotated)
    {
        for (int day = 1; day <= 3; day++)
        {
            _folder.Append("a.log", $"hit {day}\n");
            File.Delete(_folder.PathOf(rotated));
            _folder.Rename("a.log", rotated);
            _folder.Append("a.log", "");

            Assert.Equal([$"{rotated}:1:hit {day}"], _folder.Search());
        }

        Assert.Empty(_folder.Notices);
    }

    private void SearchOnly(string wildcard)
    {
        _folder.Dispose();
        _folder = new SteppedWatch(wildcard, holdsOpen: false);
    }

    private void AssertRefused(ErrorId id, string content)
    {
        File.WriteAllText(_folder.BookmarkPath, content);
        Assert.Equal(id, Assert.Throws<StringMatchException>(() => _folder.Search()).Id);
        Assert.Equal(content, File.ReadAllText(_folder.BookmarkPath));
    }
}
