using System.IO.Compression;

namespace StringMatch.Benchmarks;

/// <summary>Writes an xlsx of one sheet. Each row has a shared string of its own, an amount and a date.</summary>
public static class WorkbookFile
{
    private const string Main = "xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'";
    private const string Kinds = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    public static void Write(string path, int rows)
    {
        using var zip = new ZipArchive(File.Create(path), ZipArchiveMode.Create);
        void Add(string name, string start, string end = "", Func<int, string>? forRow = null)
        {
            using var part = new StreamWriter(zip.CreateEntry(name, CompressionLevel.Fastest).Open());
            part.Write(start);
            for (int row = 1; forRow is not null && row <= rows; row++)
            {
                part.Write(forRow(row));
            }

            part.Write(end);
        }

        static string Links(params (string Kind, string Target)[] links) =>
            "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>"
            + string.Concat(links.Select(link => $"<Relationship Id='{link.Kind}' Type='{Kinds}/{link.Kind}' Target='{link.Target}'/>"))
            + "</Relationships>";

        Add("[Content_Types].xml", "<Types xmlns='http://schemas.openxmlformats.org/package/2006/content-types'/>");
        Add("_rels/.rels", Links(("officeDocument", "xl/workbook.xml")));
        Add("xl/workbook.xml", $"<workbook {Main} xmlns:r='{Kinds}'><sheets><sheet name='Orders' sheetId='1' r:id='worksheet'/></sheets></workbook>");
        Add("xl/_rels/workbook.xml.rels", Links(("worksheet", "sheet.xml"), ("styles", "styles.xml"), ("sharedStrings", "sharedStrings.xml")));
        Add("xl/styles.xml", $"<styleSheet {Main}><cellXfs><xf/><xf numFmtId='4'/><xf numFmtId='14'/></cellXfs></styleSheet>");
        Add("xl/sharedStrings.xml", $"<sst {Main}>", "</sst>", row => $"<si><t>Order {row:D7} was packed and sent to the customer</t></si>");
        Add("xl/sheet.xml", $"<worksheet {Main}><sheetData>", "</sheetData></worksheet>", row =>
            $"<row r='{row}'><c r='A{row}' t='s'><v>{row - 1}</v></c><c r='B{row}' s='1'><v>{row}.5</v></c><c r='C{row}' s='2'><v>{40000 + (row % 5000)}</v></c></row>");
    }
}
