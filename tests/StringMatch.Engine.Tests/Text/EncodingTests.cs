namespace StringMatch.Engine.Tests.Text;

public sealed class EncodingTests : IDisposable
{
    private static readonly ReadOptions Western = new() { Encodings = new EncodingRules(null, 1252) };
    private readonly TestHost _host = new();

    public void Dispose() => _host.Dispose();

    [Theory]
    [InlineData("disk error\r\n", "error")]
    [InlineData("error", "error")]
    [InlineData("ошибка", "ОШИБКА")]
    [InlineData("начало\nошибка: файл занят\n", "ОШИБКА")]
    [InlineData("错误：磁盘已满\r\n请稍后再试一次\r\n", "磁盘")]
    [InlineData("σφάλμα δίσκου\n", "δίσκου")]
    [InlineData("あしたはいいてんきです\r\n", "てんき")]
    [InlineData("सहायता चाहिए\r\n", "चाहिए")]
    [InlineData("done 😀\nerror\n\0\0\0\0\0\0\0\0\0\0", "error")]
    [InlineData("张三\r\n", "张三")]
    [InlineData("上海\r\n", "上海")]
    [InlineData("用户张三登录失败\r\n", "张三")]
    public void Unicode_is_recognised_without_a_mark(string text, string pattern)
    {
        foreach (int codePage in new[] { 1200, 1201, 12000, 12001 })
        {
            LineMatch match = Assert.Single(_host.Search(pattern, Save(text, codePage)));
            Assert.Equal(Save(text.Substring(0, text.IndexOf(pattern, StringComparison.OrdinalIgnoreCase)), codePage).Length, match.ByteOffset);
            Assert.Empty(_host.Notices);
        }
    }

    [Theory]
    [InlineData("./a/error.txt\0./b/other.txt\0./c/more.txt\0")]
    [InlineData("\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0error")]
    [InlineData("error\0")]
    [InlineData("FW01\0\0\0@\0\0\0\0\0\0\0\0 error S\0e\0c\0r\0e\0t\0")]
    [InlineData("\u001A\u0001!\0&\0\u000F\0\u0069\u0001terminal|error\n\0\u0001\0")]
    [InlineData("!<arch>\n/  error `\n\0\0\u0001\u0002a\0b\0c\0d\0e\0")]
    [InlineData("\n\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0error")]
    [InlineData("0,0,0,0,10,20\n0,0,0,error\n\0\0\0\0")]
    [InlineData("\u007FELF\u0002\u0001\u0001\0\0\0\0\0\0\0\0\0\u0003\0>\0\u0001\0\0\0\u0010\u0011\0\0\0\0 error s\0t\0r\0i\0n\0g\0s\0")]
    public void Other_files_with_NULs_are_searched_as_they_are_and_without_a_warning(string content)
    {
        Assert.Single(_host.Search("error", Save(content, 65001)));
        Assert.Empty(_host.Notices);
    }

    [Theory]
    [InlineData(200)]
    [InlineData(4000)]
    [InlineData(12_800)]
    [InlineData(40_000)]
    public void A_stray_control_byte_elsewhere_in_a_log_silences_no_warning(int linesBetween)
    {
        string between = string.Concat(Enumerable.Repeat("plain line here\n", linesBetween));
        foreach (string padding in new[] { "", new string('\0', 100) + "restarted\n" })
        {
            Assert.Single(_host.Search("error", [.. Save($"a\u0001\n{between}{padding}", 1252), .. Save("an error\r\n", 1200)]));
            Assert.Contains("changes to UTF-16", Assert.Single(_host.Notices).Message);
        }

        Assert.Empty(_host.Search("мир", Save($"a\0b c d e f\nПривет мир\n{between}\u0001\n", 1251), Western));
        Assert.Contains("does not look like", Assert.Single(_host.Notices).Message);
    }

    [Fact]
    public void A_binary_file_that_starts_with_a_table_of_names_gives_no_warning()
    {
        byte[] code = new byte[20_000];
        new Random(7).NextBytes(code);
        string names = string.Concat(Enumerable.Repeat("a_long_symbol_name\0", 500));

        Assert.Empty(_host.Search("café", [.. Save($"!<arch>\n{names}", 1252), .. code]));
        Assert.Empty(_host.Notices);
    }

    [Fact]
    public void Random_binary_files_give_no_warning()
    {
        var random = new Random(7);
        for (int i = 0; i < 200; i++)
        {
            byte[] content = new byte[20_000];
            random.NextBytes(content);
            Assert.NotEmpty(_host.Search("café", [.. "MZ"u8, .. content, .. "\ncafé\n"u8]));
            Assert.Empty(_host.Notices);
        }
    }

    [Theory]
    [InlineData("sein „Fuß“ tat weh", "fuß", 1252)]
    [InlineData("«\u00A0café\u00A0»", "café", 1252)]
    [InlineData("“CAFÉ” – it’s 5 € à l’été", "café", 1252)]
    [InlineData("Þórður sagði að þýða það", "þýða", 1252)]
    [InlineData("Её файл занят", "её", 1251)]
    [InlineData("连接失败：系统错误", "系统", 936)]
    [InlineData("ソフト表示エラー", "表示", 932)]
    public void Legacy_text_is_read_whole_even_where_it_is_valid_UTF8_by_accident(string line, string pattern, int codePage)
    {
        Assert.Equal(line, Assert.Single(_host.Search(pattern, Save(line, codePage), new ReadOptions { Encodings = new EncodingRules(null, codePage) })).Line);
        Assert.Empty(_host.Notices);
    }

    [Theory]
    [InlineData("sein „Fuß“ tat weh", 1252)]
    [InlineData("ソフト表示 weh", 932)]
    public void An_ASCII_hit_is_placed_by_the_reading_of_its_line(string line, int codePage)
    {
        LineMatch match = Assert.Single(_host.Search("weh", Save(line, codePage), new ReadOptions { Encodings = new EncodingRules(null, codePage) }));

        Assert.Equal((line, line.Length - 3, "weh"), (match.Line, match.Index, match.Value));
    }

    [Theory]
    [InlineData("ошибка: файл занят", "ошибка", 1251)]
    [InlineData("σφάλμα δίσκου", "σφάλμα", 1253)]
    [InlineData("wystąpił błąd dysku", "błąd", 1250)]
    [InlineData("café queue", "café", 437)]
    [InlineData("Datei für Müller", "müller", 850)]
    [InlineData("ソフト表示エラー", "表示", 932)]
    public void Another_code_page_is_found_however_late_it_shows_and_a_named_fallback_warns_of_it(string line, string pattern, int codePage)
    {
        byte[] content = Save(new string('\n', 300_000) + line + "\n" + line, codePage);
        Assert.Equal([line, line], _host.Search(pattern, content).Select(result => result.Line));
        Assert.Empty(_host.Notices);

        _host.Search(pattern, content, Western);
        Assert.Contains("does not look like", Assert.Single(_host.Notices).Message);
    }

    [Theory]
    [InlineData("ошибка", 1251)]
    [InlineData("起動に失敗しました", 932)]
    public void Another_code_page_matters_to_an_ASCII_pattern_only_on_a_reported_line(string words, int codePage)
    {
        byte[] content = Save($"ok\nerror {words}", codePage);

        Assert.Single(_host.Search("ok", content));
        Assert.Empty(_host.Notices);
        Assert.Single(_host.Search("error", content));
        Assert.Single(_host.Notices);
    }

    [Theory]
    [InlineData("disk error\r\n")]
    [InlineData("\uFEFFошибка диска\r\nконец\r\n")]
    [InlineData("错误：磁盘已满\r\n请稍后再试一次\r\n")]
    public void A_change_to_UTF16_gives_one_warning_however_late_it_comes(string appended)
    {
        foreach (int lines in new[] { 3, 2000, 100_001 })
        {
            _host.Search("error", [.. Save(string.Concat(Enumerable.Repeat("header line\r\n", lines)), 65001), .. Save(appended, 1200)]);
            Assert.Contains("UTF-16", Assert.Single(_host.Notices).Message);
        }
    }

    [Theory]
    [InlineData("disk error\r\n", "more\r\n")]
    [InlineData("disk errors\r\n", "more\r\n")]
    [InlineData("disk error\n", "")]
    public void A_change_from_UTF16_gives_one_warning(string appended, string after)
    {
        _host.Search("error", [.. Save("\uFEFFheader\r\n", 1200), .. Save(appended, 65001), .. Save(after, 1200)]);

        Assert.Contains("from UTF-16", Assert.Single(_host.Notices).Message);
    }

    [Theory]
    [InlineData("failed now\n")]
    [InlineData("failed there\n")]
    [InlineData("it failed\n")]
    public void A_short_8_bit_line_is_found_before_a_line_end_in_UTF16(string line) =>
        Assert.Single(_host.Search("failed", [.. Save(line, 1252), .. Save("\r\n", 1200)]));

    [Fact]
    public void Compiled_code_with_long_strings_is_not_taken_for_UTF16()
    {
        byte[] name = [0x5A, 0x09, .. "SomeField"u8, 0x94, 0x64, 0x20, 0x00, 0xC4, 0x97];

        Assert.Single(_host.Search("error", [0xCB, 0x0D, 0x0D, 0x0A, 0, 0, 0, 0, .. Enumerable.Repeat(name, 300).SelectMany(bytes => bytes), .. "error"u8]));
    }

    [Fact]
    public void A_stray_byte_leaves_the_rest_of_its_line_and_the_offsets_true()
    {
        LineMatch match = Assert.Single(_host.Search("é", [.. "ж "u8, 0xE9, .. " é"u8]));

        Assert.Equal("ж é é", match.Line);
        Assert.Equal([(2, 3L), (4, 5L)], match.Matches.Select(found => (found.Index, found.ByteOffset.Value)));
    }

    [Fact]
    public void A_mark_that_contradicts_the_given_encoding_gives_a_warning()
    {
        _host.Search("error", Save("\uFEFFerror", 1200), new ReadOptions { Encodings = new EncodingRules(1252) });

        Assert.Contains("byte-order mark", _host.Notices[0].Message);
    }

    private static byte[] Save(string text, int codePage) => new Saving(codePage, false, false, []).Save(text);
}
