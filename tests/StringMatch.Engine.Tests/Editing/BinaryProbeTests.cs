using StringMatch.Engine.Editing;

namespace StringMatch.Engine.Tests.Editing;

public sealed class BinaryProbeTests : IDisposable
{
    private readonly TestHost _host = new();

    public void Dispose() => _host.Dispose();

    [Fact]
    public void A_walked_binary_is_refused_just_when_it_holds_the_pattern_in_8_or_16_bits() =>
        (from before in Gen.Elements<byte>(0, 1, 10, 13, 0x64, 0xD8, 0xFF).ArrayOf()
         from after in Gen.Elements<byte>(0, 1, 10, 13, 0x64, 0xD8, 0xFF).ArrayOf()
         from word in Gen.Elements("DB01ж", "db02ж")
         from encoding in Gen.Elements(Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode)
         from isPacked in Gen.Elements(false, true)
         from limits in TestHost.TinyLimits
         select (before, after, word, encoding, isPacked, limits))
        .Check(test =>
        {
            byte[] content = [.. "MZ\u0001\0\0\0\0\0\0\0\0"u8, .. test.before, .. test.encoding.GetBytes(test.word), .. test.after];
            ErrorId refusal = test.isPacked ? ErrorId.CompressedFile : ErrorId.BinaryFile;

            Walk(test.isPacked ? Packing.Gzip(content) : content, "db01ж", new ReadOptions { Limits = test.limits });

            Assert.Equal(test.word == "DB01ж" ? [refusal] : [], _host.Notices.Select(notice => notice.Id));
        });

    [Fact]
    public void An_archive_that_cannot_be_looked_into_gives_one_warning()
    {
        byte[] whole = Packing.Gzip([.. "some text that is cut short"u8]);
        foreach (byte[] content in new byte[][] { [.. whole.Take(20)], [.. "LZIP\u0001\0\0"u8] })
        {
            Walk(content, "db01", new ReadOptions());
            Assert.Equal(Severity.Warning, Assert.Single(_host.Notices).Severity);
        }
    }

    [Theory]
    [InlineData("other\0", false)]
    [InlineData("db01\0", true)]
    [InlineData("other", true)]
    public void A_mark_that_contradicts_the_named_encoding_is_no_error_in_a_binary_with_no_hit(string text, bool isRefused)
    {
        Walk([0xFF, 0xFE, .. Encoding.Unicode.GetBytes(text)], "db01", new ReadOptions { Encodings = new EncodingRules(65001, 1252) });
        Assert.Equal(isRefused ? [ErrorId.UncertainEncoding] : [], _host.Notices.Select(notice => notice.Id));
    }

    private void Walk(byte[] content, string pattern, ReadOptions options)
    {
        _host.Notices.Clear();
        string path = _host.Save(content).Path;
        var replacements = new Replacements([new(pattern, "é")], patterns => new SubstringMatcher(patterns));
        Input walked = Assert.Single(new FolderWalker(default).Named(_host.Folder));

        Assert.Null(new FileEditor(replacements, options, null, _host).Edit(walked, null));
        Assert.Equal(content, File.ReadAllBytes(path));
    }
}
