namespace StringMatch.Engine.Tests.Formats;

/// <summary>Which members are found, and under what names, in archives that the usual programs do not make.</summary>
public sealed class MemberTests : IDisposable
{
    private static readonly byte[] Short = "one\nhit\ntwo\n"u8.ToArray();
    private static readonly byte[] TarEnd = new byte[1024];
    private readonly TestHost _host = new();

    public void Dispose() => _host.Dispose();

    [Fact]
    public void A_tar_member_of_an_unknown_kind_is_a_file() =>
        Assert.Equal("odd.gz", Found([.. Packing.TarMember("odd.gz", Packing.Gzip(Short), 'Z'), .. TarEnd]));

    [Fact]
    public void What_follows_the_end_of_a_tar_file_is_searched() =>
        Assert.Equal("a (none)", Found([.. Packing.TarMember("a", Short), .. TarEnd, .. "a later hit\n"u8]));

    [Fact]
    public void A_pax_value_may_hold_any_byte()
    {
        byte[] pax = [.. "21 xattr=\0\n9 path=x\0\n13 path=true\n"u8];

        Assert.Equal("true", Found([.. Packing.TarMember("pax", pax, 'x'), .. Packing.TarMember("made up", Short), .. TarEnd]));
    }

    [Theory]
    [InlineData("Müller.txt", 437)]
    [InlineData("Möller.txt", 437)]
    [InlineData("Größe/café.txt", 1252)]
    [InlineData("São João.txt", 850)]
    [InlineData("тест.txt", 866)]
    [InlineData("Отчёт за год.txt", 1251)]
    [InlineData("日本語のログ.txt", 932)]
    [InlineData("Müller.txt", 65001)]
    public void A_zip_name_with_no_mark_is_read_in_its_code_page(string name, int codePage) =>
        Assert.Equal(name, Found(Packing.RawZip(SystemEncodings.Get(codePage).GetBytes(name), [], 0, Short)));

    [Theory]
    [InlineData("_.txt", "€.txt")]
    [InlineData("renamed", "renamed")]
    public void The_Unicode_path_of_a_zip_member_counts_while_it_is_for_that_name(string stored, string expected)
    {
        byte[] field = [0x75, 0x70, 12, 0, 1, .. Packing.Crc([.. "_.txt"u8]), .. "€.txt"u8];

        Assert.Equal(expected, Found(Packing.RawZip(Encoding.ASCII.GetBytes(stored), field, 0, Short)));
    }

    [Fact]
    public void A_self_extracting_zip_is_searched_as_a_file_and_reported_as_a_member()
    {
        byte[] program = [.. "MZ hit in the program\n"u8, .. Packing.RawZip([(byte)'a'], [], 0, Short)];

        Assert.Equal("(none) a", Found(program));
        Assert.Equal("(none) a", Found([.. "MZ hit\n"u8, .. Packing.Zip(("a", Packing.Gzip(Packing.Gzip(Short)))), .. "signed"u8]));
        Assert.EndsWith("UnsupportedCompression", Found(Packing.Gzip(program)));
    }

    [Fact]
    public void A_zip_file_that_is_cut_gives_the_members_before_the_cut_and_not_those_of_a_member()
    {
        byte[] inner = Packing.RawZip([(byte)'b'], [], 0, Short);
        byte[] outer = Packing.RawZip([(byte)'a'], [], 0, inner);

        Assert.Equal("a/b DamagedArchive", Found([.. outer.Take(31 + inner.Length)]));
    }

    [Fact]
    public void What_is_not_read_is_named_as_that()
    {
        const int Packed = 3 << 7;

        Assert.Equal("a", Found(Packing.Cabinet(0, Short)));
        Assert.Equal("UnsupportedCompression", Found(Packing.Cabinet(3, Short)));
        Assert.Contains("LZX", _host.Notices[0].Message);
        Assert.Equal("UnsupportedCompression", Found(Packing.RawZip([(byte)'a'], [], 97, Short)));
        Assert.Equal("UnsupportedCompression", Found(Packing.Rar(0, Packed | 1, ("a", Short))));
        Assert.Equal("DecoderTooLarge", Found(Packing.Rar(0, Packed | (14 << 10), ("a", Short))));
        Assert.Equal("a SplitArchive", Found(Packing.Rar(1, 0, ("a", Short))));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(4)]
    public void Each_file_of_a_rar_archive_is_read_and_checked(byte archiveFlags)
    {
        byte[] rar = Packing.Rar(archiveFlags, 0, ("a", Short), ("logs/ü.gz", Packing.Gzip(Short)), ("c", [.. "hit, the last"u8]));

        Assert.Equal("a logs/ü.gz c", Found(rar));
        Assert.Equal("c", Found(rar, new ReadOptions { EntryExclude = name => name is "a" or "logs" }));
        Assert.Equal("a logs/ü.gz c DamagedArchive", Found([.. rar.Take(rar.AsSpan().IndexOf("last"u8))]));
        rar[rar.AsSpan().IndexOf("last"u8)] ^= 1;
        Assert.Equal("a logs/ü.gz c DamagedArchive", Found(rar));
    }

    [Theory]
    [InlineData("*.log", null, "a.log old/b.log.gz in.bin/d.log")]
    [InlineData("in.bin", null, "in.bin/d.log in.bin/e.txt")]
    [InlineData("old/*", null, "old/b.log.gz old/c.txt")]
    [InlineData(null, "old", "a.log in.bin/d.log in.bin/e.txt")]
    [InlineData("*.txt", "in.bin", "old/c.txt")]
    public void Members_are_chosen_by_name_at_any_depth(string include, string exclude, string expected)
    {
        byte[] inner = Packing.Zip(("d.log", Short), ("e.txt", Short));
        byte[] zip = Packing.Zip(("a.log", Short), ("old/b.log.gz", Packing.Gzip(Short)), ("old/c.txt", Short), ("in.bin", inner));

        Assert.Equal(expected, Found(zip, new ReadOptions { EntryInclude = Fits(include), EntryExclude = Fits(exclude) }));
    }

    [Fact]
    public void A_member_that_is_left_out_is_reported_only_if_it_may_hide_others()
    {
        var logs = new ReadOptions { EntryInclude = Fits("*.log") };

        Assert.Equal("", Found(Packing.RawZip([.. "a.wav"u8], [], 97, Short), logs));
        Assert.Equal("UnsupportedCompression", Found(Packing.RawZip([.. "a.zip"u8], [], 97, Short), logs));
        Assert.Equal("DamagedArchive", Found([.. Packing.TarMember("a.txt", Short).Take(515)], logs));
    }

    private static Func<string, bool> Fits(string wildcard) => wildcard is null
        ? null
        : name => System.Text.RegularExpressions.Regex.IsMatch(name, $"^{wildcard.Replace("*", ".*")}$");

    /// <summary>The entry of each hit, and then the id of each error.</summary>
    private string Found(byte[] archive, ReadOptions options = null)
    {
        List<string> entries = _host.Search("hit", archive, options).ConvertAll(result => result.Entry ?? "(none)");
        return string.Join(" ", entries.Concat(_host.Notices.Select(notice => notice.Id.ToString())));
    }
}
