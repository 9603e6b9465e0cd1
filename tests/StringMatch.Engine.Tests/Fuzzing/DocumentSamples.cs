using StringMatch.Engine.Tests.Documents;
using static StringMatch.Engine.Tests.Documents.CompoundWriter;

namespace StringMatch.Engine.Tests.Fuzzing;

/// <summary>Short documents that use much of their formats. A package is in the form that <see cref="Framing.Zip"/> packs.</summary>
internal static class DocumentSamples
{
    public const string Rtf = """
        {\rtf1\ansi\ansicpg1252\deff0{\fonttbl{\f0\fcharset204 A;}{\f1\fcharset128 B;}{\f2\fcharset2 Symbol;}}{\info{\title t}}
        {\header\pard head\par}\pard one \b two\b0 \'e9\uc1\u1078?\tab{\f1\'83\'5c}{\f2 a}{\footnote note}{\*\annotation said}\par
        {\field{\*\fldinst HYPERLINK "http://a.example/"}{\fldrslt link}}\trowd\cellx10\intbl a\cell b\cell\row{\v hidden}{\deleted gone}
        {\pict\bin3 a}c}{\upr{a}{\*\ud b}}{\shp{\*\shpinst{\shptxt box\par}}}\line\~\-\{\par}
        """;

    public const string Mail = """
        From: =?utf-8?Q?Andr=C3=A9?= <a@example.com>
        To: b@example.com
        Subject: =?windows-1251?B?7uTo7Q==?=
         folded
        Date: Fri, 15 Mar 2024 10:20:30 +0100
        MIME-Version: 1.0
        Content-Type: multipart/mixed; boundary=m

        --m
        Content-Type: multipart/alternative; boundary=a

        --a
        Content-Type: text/plain; charset=iso-8859-1; format=flowed
        Content-Transfer-Encoding: quoted-printable

        caf=E9=20
        one=
        two
        --a
        Content-Type: text/html

        <meta charset="utf-8"><style>p{}</style><p>a&amp;&#233;<a href="http://a.example/">b</a><!-- c --><!--[if mso]><img src="//a.example/">g<![endif]--><table><tr><td>d<td>e</table><pre>f</pre>
        --a--
        --m
        Content-Disposition: attachment; filename*=utf-8''%C3%A9.txt
        Content-Transfer-Encoding: base64

        b25lCg==
        --m
        Content-Type: message/rfc822

        Subject: inner

        text
        --m--

        """;

    private const string Office = "http://schemas.openxmlformats.org/";
    private const string Names = $"xmlns:w='{Office}wordprocessingml/2006/main' xmlns:p='{Office}presentationml/2006/main' xmlns:a='{Office}drawingml/2006/main' "
        + $"xmlns:r='{Office}officeDocument/2006/relationships' xmlns:mc='{Office}markup-compatibility/2006'";

    private const string Sheets = $"xmlns='{Office}spreadsheetml/2006/main' xmlns:r='{Office}officeDocument/2006/relationships'";
    private const string Oasis = "urn:oasis:names:tc:opendocument:xmlns:";
    private const string Slide = "<p:cSld><p:sp><p:txBody><a:p><a:r><a:t>one</a:t></a:r><a:br/><a:fld><a:t>2</a:t></a:fld></a:p></p:txBody></p:sp></p:cSld>";

    public static IEnumerable<byte[]> BinaryWord =>
    [
        CompoundWriter.File(CompoundWriter.Word(
            ["one \u0013HYPERLINK \"a\"\u0014жук\u0015\rcell\a\a", "\u0002note\r", "head\r", "", "\u0005said\r", "end\r", "box\r"], pieceLength: 16, headerBounds: [0, 0, 0, 0, 0, 0, 0, 0, 5, 5])),
        Word6("one\rtwo\r", codePage: 1252, language: 0x409),
    ];

    public static byte[] OutlookMessage => CompoundWriter.File(
    [
        Numbers(32, (0x3FDE0003, 1251)), Property(0x0037, "тема", 1251), Property(0x0C1A, "desk"), Binary(0x1013, [.. "<p>one</p>"u8]),
        .. In(Recipient + "0", Numbers(8, (0x0C150003, 1)), Property(0x3003, "team@example.org")),
        .. In(Attached + "0", Property(0x3707, "a.txt"), Binary(0x3701, [.. "attached"u8])),
        .. In(Attached + "1/__substg1.0_3701000D", Numbers(24), Binary(0x1009, [.. Ints(17, 12), .. "LZFu"u8, .. Ints(0), 5, 0, 9, (byte)'}', 0x0D, 0xB0])),
    ]);

    public static byte[] Word => OfficePackage(
        $"""
        word/document.xml
        <w:document {Names}><w:body><w:p><w:r><w:t>one</w:t><w:tab/><w:br/><w:sym w:font='Symbol' w:char='F061'/></w:r><w:del><w:r><w:delText>old</w:delText></w:r></w:del>
        <w:hyperlink r:id='2'><w:r><w:t>link</w:t></w:r></w:hyperlink><w:r><w:fldChar w:fldCharType='begin'/><w:instrText>HYPERLINK "b"</w:instrText><w:fldChar w:fldCharType='end'/></w:r>
        <mc:AlternateContent><mc:Choice><w:txbxContent><w:p><w:r><w:t>box</w:t></w:r></w:p></w:txbxContent></mc:Choice><mc:Fallback/></mc:AlternateContent></w:p>
        <w:tbl><w:tr><w:tc><w:p><w:r><w:t>cell</w:t></w:r></w:p></w:tc></w:tr></w:tbl></w:body></w:document>
        """,
        Links("word/_rels/document.xml", "header header1.xml", "footnotes /word/header1.xml", "hyperlink http://a.example/' TargetMode='External", "package embeddings/a.txt"),
        $"word/header1.xml\n<w:hdr {Names}><w:p><w:r><w:t>head</w:t></w:r></w:p></w:hdr>",
        "word/embeddings/a.txt\nattached");

    public static byte[] Presentation => OfficePackage(
        $"ppt/presentation.xml\n<p:presentation {Names}><p:sldIdLst><p:sldId id='256' r:id='0'/></p:sldIdLst></p:presentation>",
        Links("ppt/_rels/presentation.xml", "slide s/1.xml"),
        $"ppt/s/1.xml\n<p:sld {Names}>{Slide}</p:sld>",
        Links("ppt/s/_rels/1.xml", "notesSlide ../2.xml", "slideLayout 1.xml"),
        $"ppt/2.xml\n<p:notes {Names}>{Slide}</p:notes>");

    public static byte[] Workbook => OfficePackage(
        $"xl/workbook.xml\n<workbook {Sheets}><workbookPr date1904='0'/><sheets><sheet name='S' sheetId='1' r:id='0'/></sheets></workbook>",
        Links("xl/_rels/workbook.xml", "worksheet 1.xml", "sharedStrings sharedStrings.xml", "styles styles.xml"),
        $"xl/sharedStrings.xml\n<sst {Sheets}><si><t>one_x000D_</t></si><si><r><t>two</t></r><rPh><t>x</t></rPh></si></sst>",
        $"""
        xl/styles.xml
        <styleSheet {Sheets}><numFmts><numFmt numFmtId='164' formatCode='#,##0.00;[Red]0.0E+00;# ?/?;@'/><numFmt numFmtId='165' formatCode='[h]:mm:ss.00 yyyy'/></numFmts>
        <cellXfs><xf numFmtId='0'/><xf numFmtId='14'/><xf numFmtId='164'/><xf numFmtId='165'/></cellXfs></styleSheet>
        """,
        $"""
        xl/1.xml
        <worksheet {Sheets}><sheetData><row r='2'><c r='B2' t='s'><v>1</v></c><c s='1'><v>45366</v></c><c s='2'><f>1</f><v>-1.5</v></c><c s='3'><v>2.25</v></c></row>
        <row><c t='inlineStr'><is><t>here</t></is></c><c t='b'><v>1</v></c><c t='d'><v>2024-03-15</v></c></row></sheetData><headerFooter><oddHeader>&amp;Lhead&amp;12</oddHeader></headerFooter></worksheet>
        """,
        Links("xl/_rels/1.xml", "comments c.xml"),
        $"xl/c.xml\n<comments {Sheets}><commentList><comment ref='A1'><text><t>note</t></text></comment></commentList></comments>");

    public static byte[] BinaryWorkbook => OfficePackage(
        Records("xl/workbook.bin", (153, [0]), (156, [0, 1, Wide("0"), Wide("S")])),
        Links("xl/_rels/workbook.bin", "worksheet 1.bin"),
        Records("xl/styles.bin", (44, [(short)164, Wide("0.0%")]), (617, []), (47, [(short)0, (short)164]), (47, [(short)0, (short)14]), (618, [])),
        Records("xl/sharedStrings.bin", (19, [(byte)0, Wide("one")])),
        Records("xl/1.bin", (0, [1]), (7, [1, 0, 0]), (2, [2, 0, 603]), (0, [4]), (5, [0, 1, 45366.5]), (4, [1, 0, (byte)1]), (8, [2, 0, Wide("語")])),
        Links("xl/_rels/1.bin", "comments c.bin"),
        Records("xl/c.bin", (635, [0, 2, 2, 26, 26]), (637, [(byte)0, Wide("note")])));

    /// <summary>As bare records, which leave a change no container to break, and in a compound file.</summary>
    public static IEnumerable<byte[]> OldWorkbooks
    {
        get
        {
            const short Zero = 0;
            const short One = 1;
            const byte Narrow = 0;
            static byte[] Record(short type, params object[] fields) => OfficeFiles.Pack(type, (short)OfficeFiles.Pack(fields).Length, OfficeFiles.Pack(fields));
            static byte[] Globals(int length) => OfficeFiles.Pack(
                Record(0x809, 0x050600), Record(0x42, (short)1252), Record(0x41E, (short)164, (short)4, Narrow, "0.0%"), Record(0xE0, Zero, (short)164), Record(0xE0, Zero, (short)14),
                Record(0x85, length, Zero, (byte)1, Narrow, "S"), Record(0xFC, 1, 1, (short)4, Narrow, "one"), Record(0x3C, (byte)1, (short)0x436), Record(0xA));
            byte[] records = OfficeFiles.Pack(
                Globals(Globals(0).Length), Record(0x809, 0x100600), Record(0x14, (short)5, Narrow, "&Ctop"), Record(0xFD, One, One, Zero, 0), Record(0x203, Zero, Zero, One, 45366.5),
                Record(0xBD, Zero, One, Zero, 30, Zero, 34, (short)2), Record(0x06, Zero, (short)3, Zero, 0, Zero, (short)-1), Record(0x207, One, Narrow, "e"),
                Record(0x5D, 0, Zero, One), Record(0x1B6, new byte[10], (short)4, new byte[6]), Record(0x3C, Narrow, "note"), Record(0x1C, Zero, One, Zero, One), Record(0xA));
            return [records, CompoundWriter.File(("Workbook", records))];
        }
    }

    public static IEnumerable<byte[]> OpenDocuments =>
    [
        OpenDocument("text", "<text:h>one</text:h><text:p>a<text:s text:c='3'/><text:tab/><text:span>b</text:span><text:note text:note-class='footnote'><text:note-body><text:p>note</text:p></text:note-body></text:note></text:p>"),
        OpenDocument("presentation", "<draw:page draw:name='p'><draw:frame><draw:text-box><text:p>one</text:p></draw:text-box></draw:frame></draw:page>"),
        OpenDocument(
            "spreadsheet",
            "<table:table table:name='S'><table:table-row table:number-rows-repeated='2'><table:table-cell table:number-columns-repeated='3' office:value-type='float' office:value='1.5'><text:p>1.50</text:p></table:table-cell>"
            + "<table:table-cell office:value-type='date' office:date-value='2024-03-15'><office:annotation><text:p>note</text:p></office:annotation><text:p>15 March</text:p></table:table-cell></table:table-row></table:table>"),
    ];

    private static byte[] Wide(string text) => OfficeFiles.Pack(text.Length, Encoding.Unicode.GetBytes(text));

    /// <summary>A part of xlsb, with records of under 128 bytes.</summary>
    private static string Records(string name, params (int Type, object[] Fields)[] records) => $"{name}\n" + string.Concat(
        from record in records
        let content = OfficeFiles.Pack(record.Fields)
        let type = record.Type < 0x80 ? new[] { (byte)record.Type } : [(byte)(record.Type | 0x80), (byte)(record.Type >> 7)]
        from value in OfficeFiles.Pack(type, (byte)content.Length, content)
        select (char)value);

    /// <summary>A part with the relationships of another.</summary>
    /// <param name="part">Its name, less the .rels.</param>
    /// <param name="links">Each is a kind, a space and a target. Their ids count from 0.</param>
    private static string Links(string part, params string[] links) => $"{part}.rels\n<Relationships xmlns='{Office}package/2006/relationships'>"
        + string.Concat(links.Select(link => link.Split([' '], 2)).Select((link, id) => $"<Relationship Id='{id}' Type='{Office}officeDocument/2006/relationships/{link[0]}' Target='{link[1]}'/>"))
        + "</Relationships>";

    private static byte[] OfficePackage(params string[] parts) =>
        Framing.Join(["[Content_Types].xml\n<Types/>", Links("_rels/", "officeDocument " + parts[0].Split('\n')[0]), .. parts]);

    private static byte[] OpenDocument(string kind, string body) => Framing.Join(
        $"mimetype\napplication/vnd.oasis.opendocument.{kind}",
        "META-INF/manifest.xml\n<manifest/>",
        $"content.xml\n<office:document-content xmlns:office='{Oasis}office:1.0' xmlns:text='{Oasis}text:1.0' xmlns:table='{Oasis}table:1.0' xmlns:draw='{Oasis}drawing:1.0'>"
        + $"<office:body><office:{kind}>{body}</office:{kind}></office:body></office:document-content>");
}
