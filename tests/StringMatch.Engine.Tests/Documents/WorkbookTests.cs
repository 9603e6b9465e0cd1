using System.Globalization;
using System.Security.Cryptography;
using OpenMcdf;
using StringMatch.Formats.Documents;
using static StringMatch.Engine.Tests.Documents.OfficeFiles;

namespace StringMatch.Engine.Tests.Documents;

public class WorkbookTests
{
    private static readonly (string, byte[])[] Xlsx =
    [
        Xml("xl/workbook.xml", "<sheet name='Costs' state='hidden' r:id='r1'/>"),
        Links("xl/workbook.xml", "worksheet sheet.xml", "sharedStrings texts.xml"),
        Xml("xl/styles.xml", "<numFmt numFmtId='164' formatCode='0.0%'/><cellStyleXfs><xf numFmtId='9'/></cellStyleXfs><xf/><xf numFmtId='14'/><xf numFmtId='164'/>"),
        Xml("xl/texts.xml", "<si><r><t>re</t></r><r><t>nt_x0009_due</t></r><rPh><t>no</t></rPh></si>"),
        Xml("xl/sheet.xml", """
            <row r="2"><c r="C2" t="s"><v>0</v></c><c s="1"><v>46083</v></c></row><row><c/></row>
            <row><c r="A7" t="inlineStr"><is><t>own</t></is></c><c s="2"><f>1/8</f><v>0.125</v></c><c t="b"><v>1</v></c><c><f>A1</f><v/></c></row>
            <oddFooter>&amp;L&amp;"Arial,Bold"&amp;12R&amp;&amp;&amp;BD&amp;R&amp;KFF0000right</oddFooter>
            """),
        Links("xl/sheet.xml", "comments notes.xml", "threadedComment threads.xml", "drawing drawing.xml"),
        Xml("xl/notes.xml", "<comment ref='A1'><text><t>note</t></text></comment><comment ref='B1'><text><t>copy of the thread</t></text></comment>"),
        Xml("xl/threads.xml", "<threadedComment ref='B1'><text>thread</text></threadedComment>"),
        Xml("xl/drawing.xml", Paragraph("boxed")),
    ];

    private static readonly (string, byte[])[] Xlsb =
    [
        ("xl/workbook.bin", Pack(Short(153, 1), Short(156, 0, 1, Wide("r1"), Wide("Costs")))),
        Links("xl/workbook.bin", "worksheet sheet.bin"),
        ("xl/styles.bin", Pack(Short(47, 0), Short(617), Short(47, 0), Short(47, (short)0, (short)14), Short(618))),
        ("xl/sharedStrings.bin", Short(19, (byte)0, Wide("rent"))),
        ("xl/sheet.bin", Pack(Short(0, 1), Short(7, 1, 0, 0), Short(13, 0, (150 << 2) | 3), Short(0, 4), Short(5, 0, 1, 1.0), Short(8, 1, 0, Wide("語")))),
        Links("xl/sheet.bin", "comments notes.bin"),
        ("xl/notes.bin", Pack(Short(635, 0, 2, 2, 26, 26), Short(637, (byte)0, Wide("note")))),
    ];

    private static readonly string[] XlsLines =
        ["Costs 1: 1,234.50 (1234.5)\t7\t8\tsum", "Costs 3: \trent語\tnext", "Costs header: top", "Costs!B1: note", "Costs: chart"];

    [Fact]
    public void Xlsx_gives_rows_and_then_what_lies_beside_them() => Assert.Equal(
        [
            "Costs 2: \t\trent due\t3/2/2026 (2026-03-02)", "Costs 7: own\t12.5% (0.125)\tTRUE\t=A1", "Costs footer: R&D\tright",
            "Costs!B1: thread", "Costs!A1: note", "Costs: boxed",
        ],
        Read(new WorkbookFormat(), Packing.Zip(Xlsx)));

    [Fact]
    public void Xlsb_gives_rows_and_notes() => Assert.Equal(
        ["Costs 2: \trent\t1.5", "Costs 5: 1/2/1904 (1904-01-02)\t語", "Costs!AA3: note"],
        Read(new WorkbookFormat(), Packing.Zip(Xlsb)));

    [Fact]
    public void Xls_gives_its_rows_in_order_from_a_compound_file()
    {
        var file = new MemoryStream();
        using (var root = RootStorage.Create(file, flags: StorageModeFlags.LeaveOpen))
        using (CfbStream stream = root.CreateStream("WORKBOOK"))
        {
            new MemoryStream(Xls()).CopyTo(stream);
        }

        Assert.Equal(XlsLines, Read(new WorkbookFormat(), file.ToArray()));
    }

    [Fact]
    public void Excel_4_is_read_in_its_code_page() => Assert.Equal(
        ["Sheet 1 1: д"],
        Read(new WorkbookFormat(), Pack(Biff(0x409, 0x100000), Biff(0x42, (short)1251), Biff(0x204, 0, (short)0, (short)1, (byte)0xE4), Biff(0xA))));

    [Fact]
    public void Xls_is_decrypted_only_if_Excel_would_ask_for_no_password()
    {
        Assert.Equal(XlsLines, Read(new WorkbookFormat(), Xls("VelvetSweatshop")));
        Assert.Equal(["error EncryptedDocument"], Read(new WorkbookFormat(), Xls("other")));
    }

    [Fact]
    public void Ods_repeats_cells_and_rows_but_not_empty_ones() => Assert.Equal(
        ["Costs!C1000000: why?", "Costs 1000000: a b\ta b\t1.234,50 (1234.5)", "Costs 1000001: a b\ta b\t1.234,50 (1234.5)", "Costs 1000002: 02.03.26 (2026-03-02)"],
        Read(new OpenDocumentFormat(), Ods("""
            <table-row number-rows-repeated="999999"><table-cell number-columns-repeated="16384"/></table-row>
            <table-row number-rows-repeated="2"><table-cell number-columns-repeated="2"><p>a<tab/>b</p></table-cell>
            <table-cell value-type="float" value="1234.5"><annotation><p>why?</p></annotation><p>1.234,50</p></table-cell></table-row>
            <table-row><table-cell value-type="date" date-value="2026-03-02"><p>02.03.26</p></table-cell></table-row>
            """)));

    [Fact]
    public void Repeats_are_paid_for()
    {
        byte[] ods = Ods("<table-row number-rows-repeated='9999999'><table-cell number-columns-repeated='9999'><p>a</p></table-cell></table-row>");

        Assert.Equal("error DecompressedTooLarge", Read(new OpenDocumentFormat(), ods, new Limits { DecompressedSize = 1 }).Last());
    }

    [Fact]
    public void A_cell_whose_text_is_lost_is_reported() => Assert.Equal(
        "gap DamagedDocument",
        Read(new WorkbookFormat(), Packing.Zip([.. Xlsx.Where(part => part.Item1 != "xl/texts.xml")])).Last());

    [Theory]
    [InlineData("General", 0.1 + 0.2, "0.3")]
    [InlineData("General", 4111111111111111, "4111111111111111")]
    [InlineData("General", 0.00000125, "0.00000125")]
    [InlineData("0.00", 5, "5.00")]
    [InlineData("00000", 501, "00501")]
    [InlineData("#,##0.00;(#,##0.00)", -1234.5, "(1,234.50) (-1234.5)")]
    [InlineData("_(\"$\"* #,##0.00_)", 3.03, "$3.03")]
    [InlineData(";;;", 42, "42")]
    [InlineData("yyyy-mm-dd", 59, "1900-02-28")]
    [InlineData("d mmm yyyy", 46083.5, "2 Mar 2026 (2026-03-02 12:00:00)")]
    [InlineData("h:mm AM/PM", 0.75, "6:00 PM (18:00:00)")]
    [InlineData("yyyy-mm-dd", 1e9, "1000000000")]
    [InlineData("[", 1.5, "1.5")]
    public void A_number_is_given_as_shown_and_as_typed_in_any_culture(string code, double number, string expected)
    {
        CultureInfo before = CultureInfo.CurrentCulture;
        var commas = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (commas.NumberFormat.NumberDecimalSeparator, commas.NumberFormat.NumberGroupSeparator) = (",", ".");
        CultureInfo.CurrentCulture = commas;
        try
        {
            var values = new CellValues();
            values.AddFormat(164, code);
            Assert.Equal(expected, values.InFormat(number, 164));
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Fact]
    public void Shared_strings_come_back_from_their_temporary_files()
    {
        var random = new System.Random(17);
        string[] texts = [.. Enumerable.Range(0, 500).Select(index => new string('語', random.Next(90)) + index)];
        using var strings = new SharedStrings(mostInMemory: 1000);
        Array.ForEach(texts, strings.Add);

        Assert.All(Enumerable.Range(0, texts.Length).OrderBy(_ => random.Next()), index => Assert.Equal(texts[index], strings.Find(index)));
        Assert.Null(strings.Find(texts.Length));
    }

    [Fact]
    public void Mutated_files_give_text_or_an_error_of_ours()
    {
        var random = new System.Random(17);
        byte[] xls = Xls();
        IEnumerable<string> errors = Enumerable.Range(0, Generate.Scaled(80))
            .SelectMany(_ => new[] { Mutate(Xlsx, random), Mutate(Xlsb, random), Mutate(xls, random), Mutate(xls, random) })
            .SelectMany(file => Read(new WorkbookFormat(), file))
            .Where(result => result.StartsWith("error ", StringComparison.Ordinal));

        Assert.Equal(["error DamagedDocument"], errors.Distinct());
    }

    private static byte[] Ods(string rows) => Packing.Zip(Xml("content.xml", $"<spreadsheet><table name='Costs'>{rows}</table></spreadsheet>"));

    private static byte[] Wide(string text) => Pack(text.Length, Encoding.Unicode.GetBytes(text));

    /// <summary>A record of xlsb, of under 128 bytes.</summary>
    private static byte[] Short(int type, params object[] fields)
    {
        byte[] head = type < 0x80 ? [(byte)type] : [(byte)(type | 0x80), (byte)(type >> 7)];
        return Pack(head, (byte)Pack(fields).Length, Pack(fields));
    }

    private static byte[] Biff(int type, params object[] fields) => Pack((short)type, (short)Pack(fields).Length, Pack(fields));

    private static byte[] Xls(string password = null)
    {
        const short Zero = 0;
        const short One = 1;
        const byte Narrow = 0;
        byte[] salt = Pack("0123456789abcdef");
        byte[] pad = password is null ? new byte[1024] : Pad(password, salt);
        byte[] proof = [.. Pack(salt, Md5(salt)).Select((value, index) => (byte)(value ^ pad[index]))];
        byte[] start = Pack(Biff(0x809, 0x050600), password is null ? [] : Biff(0x2F, One, One, One, salt, proof));
        byte[][] Globals(int sheet) =>
        [
            Biff(0xE0, Zero, Zero), Biff(0xE0, Zero, (short)4), Biff(0x85, sheet, Zero, (byte)5, Narrow, "Costs"),

            // The first string goes on in wide characters, and the second starts a record.
            Biff(0xFC, 2, 2, (short)5, Narrow, "rent"), Biff(0x3C, (byte)1, Encoding.Unicode.GetBytes("語")), Biff(0x3C, (short)4, Narrow, "next"),
            Biff(0xA),
        ];
        byte[][] records =
        [
            .. Globals(start.Length + Globals(0).Sum(record => record.Length)),
            Biff(0x809, 0x100600), Biff(0x14, (short)5, Narrow, "&Ctop"),
            Biff(0xFD, (short)2, One, Zero, 0), Biff(0xFD, (short)2, (short)2, Zero, 1),
            Biff(0x203, Zero, Zero, One, 1234.5), Biff(0xBD, Zero, One, Zero, (7 << 2) | 2, Zero, (8 << 2) | 2, (short)2),
            Biff(0x06, Zero, (short)3, Zero, 0, Zero, (short)-1), Biff(0x207, (short)3, Narrow, "sum"),
            Biff(0x5D, 0, Zero, One), Biff(0x1B6, new byte[10], (short)4, new byte[6]), Biff(0x3C, Narrow, "note"),
            Biff(0x809, 0x200600), Biff(0x100D, Zero, (byte)5, Narrow, "chart"), Biff(0x203, Zero, Zero, Zero, 99.0), Biff(0xA),
            Biff(0x1C, Zero, One, Zero, One), Biff(0xA),
        ];

        List<byte> file = [.. start];
        foreach (byte[] record in records)
        {
            int clear = BitConverter.ToInt16(record, 0) switch { 0x809 => record.Length, 0x85 => 8, _ => 4 };
            int position = file.Count;
            file.AddRange(record.Select((value, index) => index < clear ? value : (byte)(value ^ pad[position + index])));
        }

        return [.. file];
    }

    [System.Diagnostics.CodeAnalysis.SuppressMessage("Security", "CA5351", Justification = "The format prescribes MD5.")]
    private static byte[] Md5(byte[] bytes) => MD5.HashData(bytes);

    /// <summary>The first block of RC4's bytes for a password (MS-OFFCRYPTO, 2.3.6.2).</summary>
    private static byte[] Pad(string password, byte[] salt)
    {
        byte[] salted = [.. Md5(Encoding.Unicode.GetBytes(password)).Take(5), .. salt];
        byte[] key = Md5([.. Md5([.. Enumerable.Repeat(salted, 16).SelectMany(bytes => bytes)]).Take(5), 0, 0, 0, 0]);
        int[] box = [.. Enumerable.Range(0, 256)];
        int j = 0;
        void Swap(int i, int extra)
        {
            j = (j + box[i] + extra) % 256;
            (box[i], box[j]) = (box[j], box[i]);
        }

        Enumerable.Range(0, 256).ToList().ForEach(i => Swap(i, key[i % 16]));
        j = 0;
        return [.. Enumerable.Range(1, 1024).Select(i => { Swap(i % 256, 0); return (byte)box[(box[i % 256] + box[j]) % 256]; })];
    }
}
