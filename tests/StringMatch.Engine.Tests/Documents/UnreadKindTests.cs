namespace StringMatch.Engine.Tests.Documents;

/// <summary>Documents that are known but not read. Each is reported, and searched as stored.</summary>
public sealed class UnreadKindTests : IDisposable
{
    private const string Declaration = "<?xml version=\"1.0\"?>\r\n";
    private const string WordRoot = "<w:wordDocument xmlns:w=\"http://schemas.microsoft.com/office/word/2003/wordml\">";
    private const string Mail = "Subject: a hit\r\nContent-Transfer-Encoding: base64\r\n\r\nYSBoaXQ=\r\n";
    private static readonly ReadOptions Reading = new() { Documents = DocumentUse.Read };
    private static readonly Query Hit = new(new SubstringMatcher(["hit"]));

    private readonly TestHost _host = new();

    public void Dispose() => _host.Dispose();

    [Theory]
    [InlineData(Declaration + "<?mso-application progid=\"Word.Document\"?>\r\n" + WordRoot, "Word 2003 XML")]
    [InlineData("\uFEFF" + WordRoot, "Word 2003 XML")]
    [InlineData(Declaration + "<!-- <a b='c'> --><!DOCTYPE a>" + WordRoot, "Word 2003 XML")]
    [InlineData(Declaration + "<Workbook\r\n xmlns=\"urn:schemas-microsoft-com:office:spreadsheet\">", "Excel 2003 XML")]
    [InlineData(Declaration + "<pkg:package xmlns:pkg=\"http://schemas.microsoft.com/office/2006/xmlPackage\">", "saved as XML")]
    [InlineData(Declaration + "\n<office:document xmlns:office='urn:oasis:names:tc:opendocument:xmlns:office:1.0'>", "flat OpenDocument")]
    [InlineData("!BDN\0\0\0\0SM", "Outlook data file")]
    [InlineData("AT&TFORM", "DjVu")]
    public void It_is_named_by_its_kind(string head, string kind)
    {
        string[] hits = _host.Hits("hit", Encoding.UTF8.GetBytes(head + "\na hit\n"));

        Assert.Equal(["||a hit", "UnsupportedDocument"], hits);
        Assert.Contains(kind, _host.Notices[0].Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_root_element_may_be_longer_than_the_head()
    {
        string root = WordRoot.TrimEnd('>') + $" a='{new string('a', 5000)}'>";

        Assert.Equal(["||a hit", "UnsupportedDocument"], _host.Hits("hit", Encoding.UTF8.GetBytes(root + "\na hit\n")));
    }

    [Theory]
    [InlineData(Declaration + "<package xmlns=\"http://schemas.microsoft.com/packaging/2013/05/nuspec.xsd\">")]
    [InlineData(Declaration + "<document><a b=':opendocument:xmlns:'>")]
    [InlineData(Declaration + "<xsl:stylesheet version=\"1.0\">" + WordRoot)]
    [InlineData("<!-- " + WordRoot + " --><a>")]
    [InlineData("sent " + WordRoot)]
    [InlineData("<?xml ")]
    [InlineData("<")]
    public void Other_markup_is_only_text(string head) => Assert.Equal(["||a hit"], _host.Hits("hit", Encoding.UTF8.GetBytes(head + "\na hit\n")));

    [Fact]
    public void A_search_of_plain_text_takes_a_flat_document_as_its_markup()
    {
        byte[] document = Encoding.UTF8.GetBytes(WordRoot + "\na hit\n");

        Assert.Single(_host.Search("hit", document, new ReadOptions { Documents = DocumentUse.Warn }));
        Assert.Empty(_host.Notices);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(4)]
    public void A_large_one_is_reported_once(int threads)
    {
        FileInput file = _host.Save(WordRoot + string.Concat(Enumerable.Repeat("\na hit", 3000)));
        ReadOptions options = Reading with { Limits = new Limits { BlockSize = 300, ChunkSize = 1000 } };

        Assert.Equal(3000, _host.Search(Hit, [file], options, threads).Count);
        Assert.Equal(ErrorId.UnsupportedDocument, Assert.Single(_host.Notices).Id);
    }

    [Theory]
    [InlineData("\uFEFF", 1200, "a.eml", "UTF-16")]
    [InlineData("\uFEFF", 1201, "a.mbox", "UTF-16")]
    [InlineData("\r\n", 65001, "a.EML", "empty line")]
    [InlineData("\n", 65001, "a.eml", "empty line")]
    public void A_mail_whose_headers_cannot_be_found_is_reported(string start, int codePage, string name, string reason)
    {
        FileInput file = _host.Save(Encoding.GetEncoding(codePage).GetBytes(start + Mail), name);

        Assert.Equal("Subject: a hit", Assert.Single(_host.Search(Hit, [file], Reading)).Line);
        Assert.Equal(ErrorId.UnsupportedDocument, Assert.Single(_host.Notices).Id);
        Assert.Contains(reason, _host.Notices[0].Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("a.docx", true)]
    [InlineData("a.PDF", true)]
    [InlineData("~$a.docx", false)]
    [InlineData("._a.xlsx", false)]
    [InlineData("a.bin", false)]
    public void A_zeroed_or_scrambled_file_that_is_named_as_a_document_is_damaged(string name, bool isReported)
    {
        byte[] scrambled = new byte[5000];
        new Random(1).NextBytes(scrambled);
        foreach (byte[] content in new[] { new byte[5000], scrambled })
        {
            FileInput[] files = [_host.Save(content, name), _host.Save(Packing.Zip(("in/" + name, content)), "a.zip")];
            _host.Search(Hit, files, Reading);

            Assert.Equal(isReported ? [ErrorId.DamagedDocument, ErrorId.DamagedDocument] : [], _host.Notices.Select(notice => notice.Id));
        }
    }

    [Fact]
    public void A_package_that_has_lost_its_directory_is_reported_as_a_document_too()
    {
        byte[] whole = Fuzzing.Framing.Zip(Fuzzing.DocumentSamples.Word);
        _host.Search(Hit, [_host.Save([.. whole.Take(whole.Length / 2)], "a.docx")], Reading);

        Assert.Equal([ErrorId.DamagedDocument, ErrorId.DamagedArchive], _host.Notices.Select(notice => notice.Id));
    }

    [Fact]
    public void Text_in_UTF_16_under_another_name_is_only_text() =>
        Assert.Equal(["||Subject: a hit"], _host.Hits("hit", Encoding.Unicode.GetBytes("\uFEFF" + Mail)));
}
