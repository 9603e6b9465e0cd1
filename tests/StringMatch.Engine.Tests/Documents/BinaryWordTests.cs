using static StringMatch.Engine.Tests.Documents.CompoundWriter;

namespace StringMatch.Engine.Tests.Documents;

/// <summary>Word's doc files, and how compound files are told apart.</summary>
public sealed class BinaryWordTests : IDisposable
{
    private readonly TestHost _host = new();

    public void Dispose() => _host.Dispose();

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    [InlineData(1000)]
    public void A_paragraph_is_whole_however_it_is_cut_into_pieces(int pieceLength) => Assert.Equal(
        ["||a hit: café, 日本, 𐌲", "||last hit"],
        _host.Hits("hit", CompoundWriter.File(Word(["first\ra hit: café, 日本, 𐌲\rlast hit\r"], pieceLength))));

    [Theory]
    [InlineData("a hit\acell\a\a", "a hit")]
    [InlineData("one\vhit\fnext page", "one hit")]
    [InlineData("h\u001Fit\u001Eman\u0002\u0001", "hit-man")]
    [InlineData("hit \u0013 PAGE hit \u00147\u0015 of 9", "hit 7 of 9")]
    [InlineData("\u0013IF \u0013REF hit\u0014hit\u0015 = 1\u0014hit \u0013PAGE\u00142\u0015\u0015", "hit 2")]
    [InlineData("\u0013 HYPERLINK \"https://example.org/hit\" \u0014a hit\u0015", "a hit", "https://example.org/hit")]
    [InlineData("\u0013HYPERLINK \"https://hit\"\u0014https://hit\u0015", "https://hit")]
    [InlineData("\u0013MACROBUTTON NoMacro [the hit]\u0015", "[the hit]")]
    [InlineData("a \u0013EQ \\* jc2 \\o\\ad(\\s\\up 9(hit above),hit)\u0015", "a hit", "hit above")]
    [InlineData("\u0013 with no end\rthe hit", "the hit")]
    public void A_line_is_what_the_page_shows(string stored, params string[] lines) =>
        Assert.Equal(lines.Select(line => "||" + line), _host.Hits("hit", CompoundWriter.File(Word([stored + "\r"]))));

    [Fact]
    public void Each_part_has_its_location() => Assert.Equal(
        ["||hit 1", "|footnote|hit 2", "|header|hit 3", "|footer|hit 4", "|comment|hit 5", "|endnote|hit 6", "||hit 7"],
        _host.Hits("hit", EveryPart()));

    [Fact]
    public void Deleted_text_does_not_split_a_phrase() => Assert.Equal(
        ["||the slow hit", "|deleted text|quick hit "],
        _host.Hits("hit", CompoundWriter.File(Word(["the quick hit slow hit\r"], formatted: ("quick hit ", [0x35, 0x08, 1, 0x00, 0x08, 0x81])))));

    [Fact]
    public void A_symbol_is_not_the_bracket_that_stands_for_it() =>
        Assert.Equal(["||hit Ω"], _host.Hits("hit", CompoundWriter.File(Word(["hit (\r"], formatted: ("(", [0x09, 0x6A, 1, 0, 0xA9, 0x03])))));

    [Fact]
    public void A_watermark_is_searched()
    {
        byte[] shape = [0x13, 0, 0x0B, 0xF0, .. Ints(14), 0xC0, 0xC0, .. Ints(8), .. Encoding.Unicode.GetBytes("hit\0")];
        byte[] drawings = [0x0F, 0, 0x00, 0xF0, .. Ints(0), 1, 0x0F, 0, 0x02, 0xF0, .. Ints(shape.Length), .. shape];

        Assert.Equal(["||hit"], _host.Hits("hit", CompoundWriter.File(Word(["text\r"], drawings: drawings))));
    }

    [Theory]
    [InlineData("hit: très élégant", 1252, 0x0409)]
    [InlineData("hit: привет, как твои дела", 1251, 0x0409)]
    [InlineData("hit: Příliš žluťoučký kůň", 1250, 0x0405)]
    public void Word_6_is_read_in_its_code_page(string text, int codePage, int language) =>
        Assert.Equal(["||" + text], _host.Hits("hit", Word6(text + "\r", codePage, language)));

    [Fact]
    public void Embedded_documents_and_files_are_attachments()
    {
        byte[] packaged = [.. Ints(0), 2, 0, .. "a.txt\0C:\\a.txt\0"u8, 0, 0, 3, 0, .. Ints(2), .. "t\0"u8, .. Ints(5), .. "hit 2 and no more"u8];
        byte[] file = CompoundWriter.File(
        [
            .. Word(["text\r"]),
            .. In("ObjectPool/_1", Word(["hit 1\r"])),
            ("ObjectPool/_2/\u0001Ole10Native", packaged),
            ("ObjectPool/_3/Equation Native", [.. "hit"u8]),
        ]);

        Assert.Equal(["object1.doc||hit 1", "a.txt||hit 2"], _host.Hits("hit", file));
    }

    [Theory]
    [InlineData("EncryptedPackage", "EncryptedDocument")]
    [InlineData("PowerPoint Document", "UnsupportedDocument")]
    [InlineData("VisioDocument", "UnsupportedDocument")]
    [InlineData("WordDocument", "DamagedDocument")]
    public void What_cannot_be_read_is_reported(string stream, string id) =>
        Assert.Equal([id], _host.Hits("hit", CompoundWriter.File((stream, [.. "a hit"u8]))));

    [Fact]
    public void An_encrypted_doc_is_reported() =>
        Assert.Equal(["EncryptedDocument"], _host.Hits("hit", CompoundWriter.File(Word(["hit\r"], flags: 0x0100))));

    [Fact]
    public void A_doc_of_pictures_is_reported() =>
        Assert.Equal(["ScannedDocument"], _host.Hits("hit", CompoundWriter.File(Word(["\u0001\r"]))));

    [Fact]
    public void A_compound_file_that_is_no_document_is_searched_as_stored() =>
        Assert.Contains("a hit", Assert.Single(_host.Hits("hit", CompoundWriter.File(("Catalog", [.. "a hit"u8])))), StringComparison.Ordinal);

    [Fact]
    public void Text_past_the_last_piece_is_damage_and_the_rest_is_searched()
    {
        (string, byte[] Content)[] streams = Word(["a hit\r"]);
        Ints(int.MaxValue).CopyTo(streams[0].Content, 0x4C);

        Assert.Equal(["||a hit", "DamagedDocument"], _host.Hits("hit", CompoundWriter.File(streams)));
    }

    [Fact]
    public void Sectors_that_lead_back_to_themselves_are_damage()
    {
        byte[] file = CompoundWriter.File(Word([new string('x', 5000) + "hit\r"], pieceLength: 9000));
        int first = BitConverter.ToInt32(file, EntryOf(file, "WordDocument") + 116);
        int table = 512 * (1 + BitConverter.ToInt32(file, 0x4C));
        Ints(first).CopyTo(file, table + (4 * BitConverter.ToInt32(file, table + (4 * first))));

        Assert.Equal(["DamagedDocument"], _host.Hits("hit", file));
    }

    [Fact]
    public void A_mutated_doc_costs_an_error_at_most() => _host.SurvivesMutation(EveryPart(), rounds: 100);

    private static byte[] EveryPart() => CompoundWriter.File(Word(
        ["hit 1\r", "\u0002hit 2\r", "hit 3\rhit 4\r", "", "\u0005hit 5\r", "hit 6\r", "hit 7\r"],
        pieceLength: 16,
        headerBounds: [0, 0, 0, 0, 0, 0, 0, 0, 6, 6, 12, 12, 12]));
}
