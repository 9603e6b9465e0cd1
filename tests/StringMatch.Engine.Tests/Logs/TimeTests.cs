using System.Globalization;
using StringMatch.Engine.Logs;
using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Tests.Logs;

/// <summary>Times are read in a zone an hour ahead of UTC, with the summer time of Europe.</summary>
public sealed class TimeTests : IDisposable
{
    private static readonly TimeZoneInfo Zone = TimeZoneInfo.CreateCustomTimeZone(
        "Test",
        TimeSpan.FromHours(1),
        "Test",
        "Winter",
        "Summer",
        [TimeZoneInfo.AdjustmentRule.CreateAdjustmentRule(new DateTime(2000, 1, 1), new DateTime(2099, 12, 31), TimeSpan.FromHours(1), LastSunday(3, hour: 2), LastSunday(10, hour: 3))]);

    private static readonly TimeRules Rules = new() { Zone = Zone };

    private readonly TestHost _host = new();

    public void Dispose() => _host.Dispose();

    [Theory]
    [InlineData("2024-03-15T10:20:30Z a", "10:20:30")]
    [InlineData("2024-03-15 11:20:30,978 INFO a", "10:20:30.978")]
    [InlineData("2024-03-15T05:20:30.123456789-05:00", "10:20:30.1234567")]
    [InlineData("2024-03-15 15:50:30.5 +05:30 [INF] a", "10:20:30.5")]
    [InlineData("2024-03-15 12:20:30+02 a", "10:20:30")]
    [InlineData("2024-03-15 06:20:30 EDT [12] a", "10:20:30")]
    [InlineData("2024-03-15 11:20:30 -12 degrees", "10:20:30")]
    [InlineData("2024-03-15 07:20:30.123 -03 [12] a", "10:20:30.123")]
    [InlineData("2024-03-15 00:20:30 -10 [12] a", "10:20:30")]
    [InlineData("Fri Mar 15 07:20:30 -03 2024 a", "10:20:30")]
    [InlineData("2024-03-15 11:20:30 Europe/Nowhere a", "10:20:30")]
    [InlineData("2024-03-15 11:20:30 America/Argentina a", "10:20:30")]
    [InlineData("2024-03-15 1:20:30 PM错误", "12:20:30")]
    [InlineData("2024-03-15 11:20:30 pm2 a", "10:20:30")]
    [InlineData("2024-03-15 11:20:30 مرحبا", "10:20:30")]
    [InlineData("2024-03-15 11:20:30 下午的任务", "10:20:30")]
    [InlineData("2024-03-15 11:20 a", "10:20:00")]
    [InlineData("2024/03/15 11:20:30 [error] 7#7: a", "10:20:30")]
    [InlineData("2024.03.15-11.20.30:250 a", "10:20:30.25")]
    [InlineData("2024-Mar-15 11:20:30 a", "10:20:30")]
    [InlineData("20240315T102030Z a", "10:20:30")]
    [InlineData("20240315-11:20:30:6|a", "10:20:30.006")]
    [InlineData("240315 112030 148 INFO a", "10:20:30")]
    [InlineData("\"2024-03-15\",\"11:20:30\",\"a\"", "10:20:30")]
    [InlineData("\"the last job \"\"a\"\",\"\"2020-01-01 00:00\"\" has failed\",,\"3/15/2024 11:20:30 AM\"", "10:20:30")]
    [InlineData("\"the job has failed\";\"15.03.2024 11:20:30\"", "10:20:30")]
    [InlineData("date=2024-03-15 time=11:20:30 devname=a", "10:20:30")]
    [InlineData("""{"object":{"made":"2020-01-01T00:00:00Z"},"seen":"2024-03-15T10:20:30Z"}""", "10:20:30")]
    [InlineData("""{"object":{"time":"2020-01-01T00:00:00Z"},"requestReceivedTimestamp":"2024-03-15T10:20:30Z"}""", "10:20:30")]
    [InlineData("I, [2024-03-15T11:20:30.1 #7]  INFO -- : a", "10:20:30.1")]
    [InlineData("\u001B[32m2024-03-15 11:20:30\u001B[0m a", "10:20:30")]
    [InlineData("web-1  | 2024-03-15 11:20:30 a", "10:20:30")]
    [InlineData("Error: 2024-03-15 11:20:30 a", "10:20:30")]
    [InlineData("Date: 2024-03-15 10:20:30 GMT", "10:20:30")]
    [InlineData("Date: Fri, 15 Mar 2024 11:20:30 +0100", "10:20:30")]
    [InlineData("INFO: Fri, 15 Mar 2024 10:20:30 GMT a", "10:20:30")]
    [InlineData("# Time: 2024-03-15T10:20:30.000000Z", "10:20:30")]
    [InlineData("# Time: 240315  9:20:30", "08:20:30")]
    [InlineData("'2024-03-15 11:20:30','a'", "10:20:30")]
    [InlineData("{'time': '2024-03-15 11:20:30', 'a': 1}", "10:20:30")]
    [InlineData("<TimeCreated SystemTime='2024-03-15T10:20:30Z'/>", "10:20:30")]
    [InlineData("<date>2024-03-15T10:20:30Z</date>", "10:20:30")]
    [InlineData("<Info>2024-03-15T10:20:30Z a", "10:20:30")]
    [InlineData("web_1  | {\"@timestamp\":\"2024-03-15T10:20:30Z\"}", "10:20:30")]
    [InlineData("web_1  | {\"t\":{\"$date\":\"2024-03-15T10:20:30Z\"}}", "10:20:30")]
    [InlineData("level=info created=\"2024-03-15T10:20:30Z\" a", "10:20:30")]
    [InlineData("time=[2024-03-15T10:20:30Z] a", "10:20:30")]
    [InlineData("x-ray 2024-03-15T10:20:30Z a", "10:20:30")]
    [InlineData("Start-Date: 2024-03-15  11:20:30", "10:20:30")]
    [InlineData("level=info ts=2024-03-15T10:20:30Z a", "10:20:30")]
    [InlineData("old.2020-01-01_00:00:00 2024-03-15 11:20:30 a", "10:20:30")]
    [InlineData("Mar 15 11:20:30 host sshd[7]: a", "10:20:30")]
    [InlineData("Mar 15 11:20:30 EST-host a", "10:20:30")]
    [InlineData("<34>1 2024-03-15T10:20:30Z host a", "10:20:30")]
    [InlineData("[Fri Mar 15 11:20:30.25 2024] [core:error] a", "10:20:30.25")]
    [InlineData("Fri Mar 15 10:20:30 UTC 2024 a", "10:20:30")]
    [InlineData("Fri, 15 Mar 2024 10:20:30 GMT a", "10:20:30")]
    [InlineData("Mar 15, 2024 1:20:30 PM a", "12:20:30")]
    [InlineData("10.0.0.1 - ann [15/Mar/2024:03:20:30 -0700] \"GET /\"", "10:20:30")]
    [InlineData("site:80 2001:db8::1 - - [15/Mar/2024:10:20:30 +0000] a", "10:20:30")]
    [InlineData("15-Mar-2024 11:20:30.001 SEVERE a", "10:20:30.001")]
    [InlineData("7:M 15 Mar 2024 11:20:30.001 * a", "10:20:30.001")]
    [InlineData("10.0.0.1, -, 03/15/24, 11:20:30, W3SVC2, a", "10:20:30")]
    [InlineData("3/15/2024 12:20:30 PM a", "11:20:30")]
    [InlineData("15/03/2024 11:20:30 a", "10:20:30")]
    [InlineData("15.03.2024 11:20:30 a", "10:20:30")]
    [InlineData("03-15 11:20:30.811  1702  2395 D a", "10:20:30.811")]
    [InlineData("E0315 11:20:30.5 7 main.go:1] a", "10:20:30.5")]
    [InlineData("1710498030 a", "10:20:30")]
    [InlineData("1710498030.25    7 a", "10:20:30.25")]
    [InlineData("[1710498030250] a", "10:20:30.25")]
    [InlineData("type=SYSCALL msg=audit(1710498030.243:7): a", "10:20:30.243")]
    [InlineData("""{"log":"2020-01-01 00:00:00 \"time\":1","job":{"time":"2021-01-01 00:00"},"time":"2024-03-15T10:20:30Z"}""", "10:20:30")]
    [InlineData("""{"level":30, "ts": 1710498030250}""", "10:20:30.25")]
    [InlineData("""{"t":{"$date":"2024-03-15T11:20:30+01:00"}}""", "10:20:30")]
    [InlineData("""{"when":"\/Date(1710498030000)\/"}""", "10:20:30")]
    [InlineData("<![LOG[at 2020-01-01 00:00:00]LOG]!><time=\"05:20:30.1+300\" date=\"03-15-2024\" type=\"1\">", "10:20:30.1")]
    [InlineData("<![LOG[a\nb]LOG]!><time=\"11:20:30.1234567\" date=\"3-15-2024\" type=\"1\">", "10:20:30.1234567")]
    [InlineData("a  $$<SMS><03-15-2024 12:20:30.1-120><thread=7 (0x7)>", "10:20:30.1")]
    [InlineData("<![LOG[a]LOG]!><time=\"11:20:30.1+060\" date=\"03-15-2024\" file=\"Deploy.ps1\">", "10:20:30.1")]
    [InlineData("<![LOG[a]LOG]!><time=\"11:20:30.1-60\" date=\"03-15-2024\" file=\"\">", "10:20:30.1")]
    [InlineData("<![LOG[a]LOG]!><time=\"09:20:30.1+60\" date=\"03-15-2024\" file=\"client.cpp:12\">", "10:20:30.1")]
    [InlineData("10.0.0.1 - Ann de Lee [15/Mar/2024:03:20:30 -0700] \"GET /\"", "10:20:30")]
    [InlineData("10.0.0.1, 10.0.0.2, 10.0.0.3, 10.0.0.4, 10.0.0.5 - - [15/Mar/2024:10:20:30 +0000] \"GET /\"", "10:20:30")]
    [InlineData("[15/Mar/2024:03:20:30.25 --0700] a", "10:20:30.25")]
    [InlineData(".Mar 15 11:20:30.1: %LINK-3-UPDOWN: a", "10:20:30.1")]
    [InlineData("000123: .Mar 15 11:20:30: %LINK-3-UPDOWN: a", "10:20:30")]
    [InlineData("date=2024-03-15 time=05:20:30 devname=\"a\" tz=\"-0500\" a", "10:20:30")]
    [InlineData("2024-03-15 17:20:30 WIB [12] a", "10:20:30")]
    [InlineData("2024-03-15 20:50:30 ACDT [12] a", "10:20:30")]
    [InlineData("2024-03-15 07:50:30 NDT [12] a", "10:20:30")]
    public void The_spellings_of_logs_are_read(string line, string utc) =>
        Assert.Equal(Utc("2024-03-15 " + utc), TimesIn(line, lastChange: "2024-06-01")[0]);

    [Theory]
    [InlineData("{0} AM", "{0} PM")]
    [InlineData("{0}am", "{0}pm")]
    [InlineData("{0} a.m.", "{0} P.M.")]
    [InlineData("{0}\u202Fa.\u00A0m.", "{0} p. m.")]
    [InlineData("{0} π.μ.", "{0} μ.μ.")]
    [InlineData("{0} πμ", "{0} μμ")]
    [InlineData("{0} ÖÖ", "{0} ÖS")]
    [InlineData("{0} ص", "{0} م")]
    [InlineData("上午{0}", "下午 {0}")]
    [InlineData("{0} 午前", "午後{0}")]
    [InlineData("오전 {0}", "오후 {0}")]
    public void Each_hour_of_a_12_hour_clock_is_read(string morning, string afternoon)
    {
        DateTime[] times = [.. Enumerable.Range(0, 24).Select(hour => Utc("2024-03-15 00:20:30").AddHours(hour))];
        string log = string.Concat(
            from time in times
            let clock = time.ToString("h:mm:ss", CultureInfo.InvariantCulture)
            select $"2024-03-15 {(time.Hour < 12 ? morning : afternoon).Replace("{0}", clock)} UTC a\n");

        foreach (string format in new[] { null, "yyyy-MM-dd", "yyyy-MM-dd H:mm", "yyyy-MM-dd H:mm:ss", "yyyy-MM-dd h:mm:ss tt" })
        {
            TimeRules rules = Rules with { Format = format is null ? null : new DateFormat(format) };
            Assert.Equal(times.Cast<DateTime?>(), TimesIn(log, rules));
        }
    }

    [Fact]
    public void A_zone_that_is_named_in_full_counts_where_the_system_knows_it()
    {
        const string Log = "[15-Jan-2024 10:00:00 America/New_York] a\n[15-Jul-2024 10:00:00 America/New_York] a\n"
            + "[15-Jul-2024 10:00:00 Asia/Kolkata] a\n[15-Jul-2024 10:00:00] a";
        bool isKnown = SystemZones.Find("America/New_York") is not null;
        DateTime?[] times = isKnown
            ? [Utc("2024-01-15 15:00"), Utc("2024-07-15 14:00"), Utc("2024-07-15 04:30"), Utc("2024-07-15 08:00")]
            : [Utc("2024-01-15 09:00"), Utc("2024-07-15 08:00"), Utc("2024-07-15 08:00"), Utc("2024-07-15 08:00")];
        DateTime since = Utc("2024-07-15 07:00");

#if NET
        Assert.True(isKnown || !File.Exists("/usr/share/zoneinfo/America/New_York"));
#endif
        Assert.Equal(times, TimesIn(Log));
        Assert.Equal(times.Where(time => time >= since), TimesIn(Log, Rules with { Since = since }));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(128)]
    [InlineData(4096)]
    [InlineData(200_000)]
    public void Zeros_that_a_crash_left_do_not_hide_the_time_after_them(int count)
    {
        string above = string.Concat(Enumerable.Repeat("2020-01-01T00:00:00Z a\n", 100));
        string line = new string('\0', count) + "2024-03-15T10:20:30Z a";
        DateTime time = Utc("2024-03-15 10:20:30");

        Assert.Equal(time, TimesIn(above + line)[^1]);
        Assert.Equal([time], TimesIn(above + line, Rules with { Since = time }));
        Assert.Equal(time, new LogStyle(Rules, path: null).LocalTimeOf(StampFinder.Find(line.AsSpan(), null))?.ToUniversalTime());
    }

    [Fact]
    public void A_line_of_which_only_zeros_are_seen_has_no_time() =>
        Assert.Null(TimesIn("2020-01-01T00:00:00Z a\n" + new string('\0', 200))[^1]);

    [Theory]
    [InlineData("\tat Job.run(2024-03-15 10:20:30)")]
    [InlineData("  2024-03-15 10:20:30")]
    [InlineData("Caused by: LeaseException: 2024-03-15 10:20:30")]
    [InlineData("java.time.DateTimeParseException: Text '2024-03-15 10:20:30' is bad")]
    [InlineData("ValueError: 2024-03-15 10:20:30 is in the past")]
    [InlineData("System.FormatException: 2024-03-15 10:20:30 is not valid")]
    [InlineData("Exception: 2024-03-15 10:20:30")]
    [InlineData("lease expired at 2024-03-15 10:20:30")]
    [InlineData("/backups/2024-03-15T10:20:30/db")]
    [InlineData("10.1.20.15:80 refused")]
    [InlineData("order 1710498030 failed")]
    [InlineData("\"the lease\" ended at \"2024-03-15 10:20:30\"")]
    [InlineData("""{"id":1710498030}""")]
    [InlineData("12345678 123456")]
    [InlineData("00:11:22:33:44:55 is known")]
    [InlineData("./2024-03-15T10:20:30/db")]
    [InlineData("Elapsed: 00:01:02.345")]
    [InlineData("Date: Fri, 15 Mar 2024 10:20:30 GMT")]
    [InlineData("< last-modified: Fri, 15 Mar 2024 10:20:30 GMT")]
    [InlineData("> If-Modified-Since: Fri, 15 Mar 2024 10:20:30 GMT")]
    [InlineData("< X-RateLimit-Reset: 2024-03-15T10:20:30Z")]
    [InlineData("x-amz-date: 20240315T102030Z")]
    [InlineData("Headers: [Date:\"Fri, 15 Mar 2024 10:20:30 GMT\"]")]
    [InlineData("WHERE created_at > '2024-03-15 10:20:30'")]
    [InlineData("AND create_time='2024-03-15 10:20:30'")]
    [InlineData("VALUES ('2024-03-15 10:20:30', 'a')")]
    [InlineData("(1, '2024-03-15 10:20:30', 'a'),")]
    [InlineData("('2024-03-15 10:20:30', 'a'),")]
    [InlineData("[parameters: ('2024-03-15 10:20:30', 1)]")]
    [InlineData("DETAIL:  Key (ts)=(2024-03-15 10:20:30) already exists.")]
    [InlineData("Headers: {Date=[Fri, 15 Mar 2024 10:20:30 GMT]}")]
    [InlineData("SET timestamp=1710498030;")]
    [InlineData("Payload: {\"id\":7,\"createdAt\": \"2024-03-15T10:20:30Z\"}")]
    [InlineData("<Created>2024-03-15T10:20:30Z</Created>")]
    [InlineData("Expires: Thu, 01 Jan 1970 00:00:00 GMT")]
    [InlineData("Set-Cookie: id=7; expires=Fri, 15-Mar-2024 10:20:30 GMT; path=/")]
    public void A_time_that_a_message_mentions_starts_no_entry(string line) =>
        Assert.Equal(Utc("2020-01-01"), TimesIn("2020-01-01T00:00:00Z a\n" + line)[1]);

    [Theory]
    [InlineData("2024-02-30 10:20:30 a")]
    [InlineData("0001-01-01T00:00:00Z a")]
    [InlineData("31/31/2024 10:20:30 a")]
    [InlineData("<![LOG[never closed")]
    [InlineData("[10:20:30 INF] a")]
    [InlineData("2024-03-15 a")]
    [InlineData("\"7\",\"a cell that goes on")]
    [InlineData("15 mars 2024 10:20:30 a")]
    [InlineData("MSI (s) (A4:B8) [09:40:30:123]: a")]
    [InlineData("GPSVC(3e4.5a8) 09:40:30:123 a")]
    public void A_time_that_cannot_be_read_is_not_that_of_the_entry_above(string line)
    {
        string log = "2020-01-01T00:00:00Z a\n" + line;

        Assert.Null(TimesIn(log)[1]);
        Assert.Single(TimesIn(log, Rules with { Since = Utc("2000-01-01") }));
        Assert.Contains("no time that can be read", Assert.Single(_host.Notices).Message);
    }

    [Theory]
    [InlineData(false, false)]
    [InlineData(true, false)]
    [InlineData(true, true)]
    public void A_time_inside_a_message_of_CMTrace_starts_no_entry(bool judgesTimes, bool isPacked)
    {
        const string Log = """
            <![LOG[Output:
            2020-01-01 00:00:00 old
            2020-01-02 00:00:00 failed]LOG]!><time="10:20:30.0+000" date="3-15-2024">
            2024-03-16T00:00:00Z by another writer
            <![LOG[a]LOG]!><time="00:00:00.0+000" date="3-17-2024">
            """;
        DateTime time = Utc("2024-03-15 10:20:30");
        TimeRules rules = Rules with { Since = judgesTimes ? time : null };

        Assert.Equal([time, time, time, Utc("2024-03-16"), Utc("2024-03-17")], TimesIn(Log, rules, isPacked: isPacked));
    }

    [Fact]
    public void An_entry_of_CMTrace_stays_whole_wherever_a_block_ends()
    {
        const string Entry = "<![LOG[hit\n2020-01-01 00:00:00 a\nb]LOG]!><time=\"10:20:30.0+000\" date=\"3-15-2024\">";
        var query = new Query(new SubstringMatcher(["hit"])) { WholeEntry = true, Times = Rules with { Since = Utc("2024-01-01") } };
        var options = new ReadOptions { Limits = new Limits { BlockSize = 4096 } };
        FileInput file = _host.Save(string.Concat(Enumerable.Repeat(Entry + "\n", 2000)));

        Assert.Equal(Enumerable.Repeat(Entry, 2000), _host.Search(query, [file], options).Select(result => result.Line));
    }

    [Theory]
    [InlineData("25/03/2024 00:00:00Z a\n02/04/2024 10:00:00Z hit", null, "2024-04-02 10:00")]
    [InlineData("02/04/2024 10:00:00Z hit\n{0}\n25/04/2024 00:00:00Z a", null, null)]
    [InlineData("#Software: IIS\n#Fields: date time\n2024-03-15 10:00:00 hit\n", null, "2024-03-15 10:00")]
    [InlineData("2024-03-15T10:00:00Z a\n  hit\n", "2024-09-09T11:11:11Z a\n  hit\n", null)]
    [InlineData("2024-03-15T10:00:00Z a\n  hit\n", "2024-03-15T10:00:00Z a\n  hit\nmore", "2024-03-15 10:00")]
    public void A_result_whose_file_has_gone_or_been_replaced_has_its_true_time_or_none(string log, string next, string utc)
    {
        FileInput file = _host.Save(log.Replace("{0}", new string('-', 300)));
        LineMatch result = Assert.Single(_host.Search(new Query(new SubstringMatcher(["hit"])) { Times = Rules }, [file]));
        File.Delete(file.Path);
        if (next is not null)
        {
            File.WriteAllText(file.Path, next);
        }

        Assert.Equal(utc is null ? null : Utc(utc), result.Time?.ToUniversalTime());
    }

    [Fact]
    public void A_missing_year_is_the_latest_before_the_last_change() => Assert.Equal(
        [Utc("2022-12-31 22:59:59"), Utc("2023-01-01 11:00:00"), Utc("2022-01-05 11:00:00"), Utc("2020-02-29 11:00:00")],
        TimesIn("Dec 31 23:59:59 a\nJan  1 12:00:00 a\nJan  5 12:00:00 a\nFeb 29 12:00:00 a", lastChange: "2023-01-01 11:00:00"));

    [Theory]
    [InlineData("#Software: Microsoft Internet Information Services 10.0\n#Fields: date time", "10:00")]
    [InlineData("#Software: Microsoft Windows Firewall\n#Time Format: Local\n#Fields: date time", "09:00")]
    public void A_W3C_log_is_in_UTC_unless_it_says_otherwise(string header, string utc) =>
        Assert.Equal(Utc("2024-03-15 " + utc), TimesIn(header + "\n2024-03-15 10:00:00 GET /")[^1]);

    [Theory]
    [InlineData("25/04/2024", "2024-04-03", 0)]
    [InlineData("04/25/2024", "2024-03-04", 0)]
    [InlineData("05/04/2024", "2024-03-04", 1)]
    public void The_dates_of_a_file_show_their_order_however_late(string lastDate, string first, int warnings)
    {
        string log = string.Concat(Enumerable.Repeat("03/04/2024 00:00:00Z a\n", 1000)) + lastDate + " 00:00:00Z a";

        Assert.Equal(Utc(first), TimesIn(log)[0]);
        Assert.Equal(Utc(first), TimesIn(log, Rules with { Since = Utc("2000-01-01") })[0]);
        Assert.Equal(warnings, _host.Notices.Count(notice => notice.Message.Contains("swapped")));
        Assert.Equal(Utc(first), TimesIn(log, Rules with { Since = Utc("2000-01-01") }, isPacked: true)[0]);
        Assert.Equal(warnings, _host.Notices.Count);
    }

    [Theory]
    [InlineData("dd/MM/yyyy HH:mm:ss", "03/04/2024 10:20:30.5 +0000 a", "2024-04-03 10:20:30.5")]
    [InlineData("dd/MM/yyyy", "03/04/2024 12:20:30 a", "2024-04-03 10:20:30")]
    [InlineData("dd/MM/yyyy HH:mm:ss", "3/4/2024 2:20:30 a", "2024-04-03 00:20:30")]
    [InlineData("yy/MM/dd HH:mm:ss", "07/06/09 12:20:30 a", "2007-06-09 10:20:30")]
    [InlineData("MM.dd HH:mm", "[02.03 11:20] a", "2024-02-03 10:20:00")]
    [InlineData("h:mm tt 'on' d MMMM yyyy", "it began at 1:20 PM on 3 January 2024", "2024-01-03 12:20:00")]
    [InlineData("HHmmss_ddMMyyyyzzz", "072030_03042024-03:00 a", "2024-04-03 10:20:30")]
    [InlineData("yyyyMMdd:HHmmss", "  1234:20240403:122030.5 a", "2024-04-03 10:20:30.5")]
    [InlineData("u", "it began at 2024-04-03 10:20:30Z", "2024-04-03 10:20:30")]
    public void A_format_reads_what_is_not_recognised(string format, string line, string utc)
    {
        TimeRules rules = Rules with { Format = new DateFormat(format), Since = Utc("2000-01-01") };

        Assert.Equal([Utc(utc)], TimesIn(line, rules, lastChange: "2024-06-01"));
        Assert.Empty(_host.Notices);
    }

    [Theory]
    [InlineData("")]
    [InlineData("HH:mm:ss")]
    [InlineData("YYYY-MM-DD")]
    [InlineData("YYYY-MM-dd")]
    [InlineData("yyyy-mm-dd")]
    [InlineData("yyyy-MM-dd HH:MM")]
    [InlineData("yyyy-MM-dd hh:mm")]
    [InlineData("yyyy-MM-dd 'at")]
    [InlineData("%Y-%m-%d")]
    public void A_format_that_cannot_work_is_refused(string format) =>
        Assert.Equal(ErrorId.InvalidDateFormat, Assert.Throws<StringMatchException>(() => new DateFormat(format)).Id);

    [Theory]
    [InlineData("2024-10-27 00:15", "2024-10-27 00:45", 1)]
    [InlineData("2024-10-27 01:15", "2024-10-27 01:45", 1)]
    [InlineData("2024-10-27 00:45", "2024-10-27 01:15", 0)]
    public void A_time_that_the_clocks_show_twice_is_found_as_either(string since, string until, int count) =>
        Assert.Equal(count, TimesIn("2024-10-27 02:30:00 a", Rules with { Since = Utc(since), Until = Utc(until) }).Count);

    [Theory]
    [InlineData("2024-03-30 23:00", 23)]
    [InlineData("2024-10-26 22:00", 25)]
    public void A_day_on_which_the_clocks_change_has_its_own_number_of_hours(string midnight, int hours)
    {
        DateTime start = Utc(midnight);
        var total = new Tally();
        total.At(Periods.SlotOf(start.AddMinutes(20), Period.Hour)).AddLine(1);
        total.At(Periods.SlotOf(start.AddHours(hours).AddMinutes(-1), Period.Hour)).AddLine(1);
        total.At(Periods.SlotOf(start.AddHours(hours), Period.Hour)).AddLine(1);

        Assert.Equal([(start, 2L), (start.AddHours(hours), 1L)], PeriodCounts.Of(total, Period.Day, Zone).Select(row => (row.Time.ToUniversalTime(), row.Count)));
        Assert.Equal(hours + 1, PeriodCounts.Of(total, Period.Hour, Zone).Count());
    }

    [Fact]
    public void A_line_cut_anywhere_or_changed_anywhere_is_read_without_failing()
    {
        string[] lines =
        [
            "Fri, 15 Mar 2024 10:20:30.5 PM GMT+01:00", "20240315T102030Z", "{\"time\":\"\\/Date(1710498030000)\\/\"}", "I0315 1:2:3",
            "<![LOG[]LOG]!><time=\"05:20:30.1+300\" date=\"03-15-2024\">", "$$<S><03-15-2024 12:20:30.1-120>", "\u001B[1m29/02/24 24:00:60",
            "2024/3/15 下午 1:20:30 Etc/GMT+3", "2024-03-15 1:20 p. m. -03 [",
        ];
        var style = new LogStyle(Rules, path: null);
        IEnumerable<string> changed =
            from line in lines
            from i in Enumerable.Range(0, line.Length)
            from other in new[] { line[..i], line.Remove(i, 1), line.Insert(i, "9"), line.Remove(i, 1).Insert(i, "0"), line.Insert(i, "999999999999") }
            select other;

        Assert.All(changed, line => Assert.InRange(style.LocalTimeOf(StampFinder.Find(line.AsSpan(), null))?.Year ?? 2000, 1899, 3000));
    }

    private static TimeZoneInfo.TransitionTime LastSunday(int month, int hour) =>
        TimeZoneInfo.TransitionTime.CreateFloatingDateRule(new DateTime(1, 1, 1, hour, 0, 0), month, 5, DayOfWeek.Sunday);

    private static DateTime Utc(string text) =>
        DateTime.Parse(text, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal | DateTimeStyles.AdjustToUniversal);

    /// <summary>The time of each line that is wanted.</summary>
    private List<DateTime?> TimesIn(string log, TimeRules rules = null, string lastChange = "2025-01-01", bool isPacked = false)
    {
        byte[] bytes = Encoding.UTF8.GetBytes(log);
        FileInput file = _host.Save(isPacked ? Packing.Gzip(bytes) : bytes);
        File.SetLastWriteTimeUtc(file.Path, Utc(lastChange));
        var query = new Query(new SubstringMatcher(["absent"])) { NotMatch = true, Times = rules ?? Rules };
        var options = new ReadOptions { Limits = new Limits { BlockSize = 4096 } };
        return _host.Search(query, [file], options).ConvertAll(result => result.Time?.ToUniversalTime());
    }
}
