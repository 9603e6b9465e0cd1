#if NET
using System.Formats.Tar;
#endif
using System.IO.Compression;

namespace StringMatch.Engine.Tests.Formats;

public sealed class ArchiveTests : IDisposable
{
    private static readonly byte[] Log = Encoding.ASCII.GetBytes("hit first\n" + string.Concat(Enumerable.Range(0, 30_000).Select(i => $"line {i * 7919 % 10007}\n")) + "hit last\n");
    private static readonly byte[] Short = "one\nhit\ntwo\n"u8.ToArray();
    private readonly TestHost _host = new();

    public void Dispose() => _host.Dispose();

    [Theory]
    [Trait("Uses", "Vectors")]
    [InlineData(CompressionLevel.Optimal)]
    [InlineData(CompressionLevel.NoCompression)]
    public void Every_member_of_a_gzip_file_is_read(CompressionLevel level)
    {
        byte[] named = [0x1F, 0x8B, 8, 4 | 8 | 16, 0, 0, 0, 0, 0, 3, 2, 0, 7, 7, .. "name\0note\0"u8, .. Packing.Gzip(Short).Skip(10)];

        Assert.Equal(5, _host.Search("hit", [.. Packing.Gzip(Log, level), .. Packing.Gzip([]), .. named, .. Packing.Gzip(Log, level), 0, 0, 0]).Count);
        Assert.Empty(_host.Notices);
    }

    [Fact]
    public void An_archive_cut_anywhere_is_an_error()
    {
        foreach (byte[] packed in new[] { Packing.Gzip(Short), Packing.Zip(("a", Short)), Packing.Rar(0, 0, ("a", Short)), Packing.Cabinet(0, Short) })
        {
            for (int length = packed[0] is (byte)'R' or (byte)'M' ? 8 : 4; length < packed.Length - 2; length++)
            {
                _host.Search("hit", [.. packed.Take(length)]);
                Assert.Equal(ErrorId.DamagedArchive, Assert.Single(_host.Notices).Id);
            }
        }
    }

    [Fact]
    public void The_hits_before_the_damage_are_reported()
    {
        byte[] packed = Packing.Gzip(Log);

        Assert.Equal("hit first", Assert.Single(_host.Search("hit", [.. packed.Take(packed.Length / 2)])).Line);
        Assert.Equal(ErrorId.DamagedArchive, Assert.Single(_host.Notices).Id);
    }

    [Fact]
    public void Text_after_the_gzip_data_is_not_passed_over_in_silence()
    {
        Assert.Single(_host.Search("hit", [.. Packing.Gzip(Short), .. "hit, appended later\n"u8]));
        Assert.Equal(ErrorId.DamagedArchive, Assert.Single(_host.Notices).Id);
    }

    [Theory]
    [InlineData(8, "EncryptedArchive")]
    [InlineData(16, "DamagedArchive")]
    public void A_member_that_is_encrypted_or_fails_its_checksum_is_an_error_and_the_next_is_read(int field, string error)
    {
        byte[] zip = Packing.Zip(("a", Log), ("b", Short));
        zip[zip.AsSpan().IndexOf("PK\u0001\u0002"u8) + field] ^= 1;

        Assert.Equal("b", _host.Search("hit", zip)[^1].Entry);
        Assert.Equal(error, Assert.Single(_host.Notices).Id.ToString());
    }

#if NET
    [Theory]
    [InlineData(TarEntryFormat.Ustar)]
    [InlineData(TarEntryFormat.Pax)]
    [InlineData(TarEntryFormat.Gnu)]
    public void The_files_of_a_tar_archive_are_searched_one_by_one_and_any_cut_is_an_error(TarEntryFormat format)
    {
        string longName = $"{new string('d', 90)}/{new string('é', 40)}.log";
        byte[] tar = Packing.Tar(format, ("empty", []), (longName, Short), ("old.gz", Packing.Gzip(Short)));
        foreach (byte[] packed in new[] { tar, Packing.Gzip(tar) })
        {
            Assert.Equal([(longName, 2L, 4L), ("old.gz", 2L, 4L)], _host.Search("hit", packed).Select(result => (result.Entry, result.LineNumber, result.ByteOffset.Value)));
            Assert.Empty(_host.Notices);
        }

        for (int length = 512; length <= tar.Length - 1024; length += length % 512 == 0 ? 5 : 169)
        {
            _host.Search("hit", [.. tar.Take(length)]);
            Assert.Equal(ErrorId.DamagedArchive, Assert.Single(_host.Notices).Id);
        }
    }
#endif

    [Fact]
    public void Threads_share_a_zip_file_and_give_what_one_does()
    {
        byte[] zip = Packing.Zip([.. Enumerable.Range(0, 9).Select(i => ($"{i}.log", i % 3 == 1 ? Short : Log))]);
        zip[zip.AsSpan().LastIndexOf("PK\u0001\u0002"u8) + 16] ^= 1;
        FileInput file = _host.Save(zip);
        var options = new ReadOptions { Limits = new Limits { ChunkSize = 4096 } };
        var query = new Query(new SubstringMatcher(["hit"]));

        Assert.Equal(6, ArchivePart.Divide(file, options.Limits, default).Count);
        Assert.Equal(_host.Search(query, [file]).Select(result => result.ToString()), _host.Search(query, [file], options, threads: 3).Select(result => result.ToString()));
        Assert.Contains("8.log", Assert.Single(_host.Notices).Message);
    }

    [Fact]
    public void A_zip_file_that_changes_between_its_parts_is_an_error()
    {
        FileInput file = _host.Save(Packing.Zip(("a", Log), ("b", Log)));
        List<ArchivePart> parts = ArchivePart.Divide(file, new Limits { ChunkSize = 4096 }, default);
        _host.Save(Packing.Zip(("b", Log)));

        Assert.Empty(_host.Search(new Query(new SubstringMatcher(["hit"])), [parts[1]]));
        Assert.Equal(ErrorId.ReadFailed, Assert.Single(_host.Notices).Id);
    }

    [Fact]
    public void Archives_are_read_three_deep()
    {
        byte[] three = Packing.Zip(("in.zip", Packing.Zip(("a.log.gz", Packing.Gzip(Short)))));

        Assert.Equal("in.zip/a.log.gz", Assert.Single(_host.Search("hit", three)).Entry);
        Assert.Equal("beside", Assert.Single(_host.Search("hit", Packing.Zip(("deep.zip", three), ("beside", Short)))).Entry);
        Assert.Equal(ErrorId.ArchiveTooDeep, Assert.Single(_host.Notices).Id);
    }

    [Fact]
    public void Decompression_stops_only_past_both_limits()
    {
        var options = new ReadOptions { Limits = new Limits { DecompressedSize = 10_000 } };
        byte[] bomb = Packing.Gzip(Packing.Gzip(new byte[4 * Limits.MiB]));

        Assert.Equal(2, _host.Search("hit", Packing.Gzip(Log), options).Count);
        _host.Search("hit", bomb);
        Assert.Empty(_host.Notices);
        _host.Search("hit", Packing.Zip(("a", bomb), ("b", bomb)), options);
        Assert.Equal(ErrorId.DecompressedTooLarge, Assert.Single(_host.Notices).Id);
    }

    [Fact]
    public void Mutated_and_random_bytes_give_no_crash_and_only_true_results()
    {
        byte[][] samples =
        [
            Packing.Gzip(Short), Packing.Zip(("a", Short), ("b.gz", Packing.Gzip(Short))), Encoding.Unicode.GetBytes("\uFEFFhit\r\n𐐀é"),
            Encoding.UTF32.GetBytes("\uFEFFhit\r\n"), Encoding.BigEndianUnicode.GetBytes("hit é\r\nhit"), "hit é上\r\n"u8.ToArray(), [],
            Packing.Rar(4, 0, ("a", Short), ("b", Short)), Packing.Cabinet(0, Short), [.. "MZ"u8, .. Packing.Zip(("a", Short))],
#if NET
            Packing.Tar(TarEntryFormat.Gnu, (new string('a', 200), Short)),
#endif
        ];
        (from sample in Gen.Elements(samples)
         from changes in Generate.Many(Gen.Choose(0, 9999).Zip(Gen.OneOf(Gen.Choose(0, 255), Gen.Elements(0, 10, 13, 255))), 0, 4)
         from tail in Gen.Elements(0, 0, 60).SelectMany(most => Generate.Many(Gen.Choose(0, 255).Select(value => (byte)value), 0, most))
         from pattern in Gen.Elements("hit", "é", "t\n", "\uFFFD")
         from limits in TestHost.TinyLimits
         from lineLength in Gen.Elements(8, 1000)
         from fallback in Gen.Elements(1252, 932)
         from threads in Gen.Elements(1, 2)
         select (bytes: (byte[])[.. sample, .. tail], changes, pattern, options: new ReadOptions { Encodings = new EncodingRules(null, fallback), Limits = limits with { LineLength = lineLength } }, threads))
        .Check(
            test =>
            {
                foreach ((int place, int value) in test.bytes.Length == 0 ? [] : test.changes)
                {
                    test.bytes[place % test.bytes.Length] = (byte)value;
                }

                var query = new Query(new SubstringMatcher([test.pattern])) { AllMatches = true, LinesBefore = 1 };
                Assert.All(_host.Search(query, [_host.Save(test.bytes)], test.options, test.threads), result =>
                    Assert.Equal(test.pattern, result.Value.Normalize().Replace("\r\n", "\n").Replace('\r', '\n'), ignoreCase: true));
            },
            count: 2000);
    }
}
