namespace StringMatch.Engine.Tests.Fuzzing;

/// <summary>A PDF of one page, whose content and whose font's map to Unicode are given.</summary>
internal static class PdfSamples
{
    private const string MapMark = "\n--map--\n";

    public static byte[] Page { get; } = Encoding.ASCII.GetBytes(
        """
        q 1 0 0 1 10 20 cm BT /F1 12 Tf 14 TL 1 Tc 2 Tw 90 Tz 72 700 Td (one \(a\) \351-) Tj T* [(t) -400 <7765>] TJ (b) ' 1 2 (c) "
        /F2 9 Tf 0 1 -1 0 300 300 Tm 3 Ts <000100020003> Tj /Span << /ActualText (fi) >> BDC <0001> Tj EMC ET Q % note
        BI /W 1 /H 1 /BPC 8 /CS /G ID x EI /X1 Do
        """ + MapMark + """
        /CIDInit /ProcSet findresource begin begincmap 1 begincodespacerange <0000> <FFFF> endcodespacerange
        1 beginbfchar <0001> <00660069> endbfchar 2 beginbfrange <0002> <0003> <05D0> <0004> <0005> [<0041> <D83DDE00>] endbfrange endcmap end
        """);

    /// <summary>Puts what <see cref="Page"/> has into a file that is sound otherwise.</summary>
    public static byte[] Around(byte[] page)
    {
        Encoding latin1 = Encoding.GetEncoding("iso-8859-1");
        string[] parts = latin1.GetString(page).Split([MapMark], 2, StringSplitOptions.None);
        static string Stream(string content, string keys = "") => $"<< {keys}/Length {content.Length} >>\nstream\n{content}\nendstream";
        string[] objects =
        [
            "<< /Type /Catalog /Pages 2 0 R /AcroForm << /Fields [8 0 R] >> /Names << /EmbeddedFiles << /Names [(a) << /F (a.txt) /EF << /F 10 0 R >> >>] >> >> >>",
            "<< /Type /Pages /Kids [3 0 R] /Count 1 /MediaBox [0 0 612 792] >>",
            "<< /Type /Page /Parent 2 0 R /Contents 4 0 R /Annots [8 0 R << /Subtype /Text /Contents (note) >>] /Resources << /Font << /F1 5 0 R /F2 6 0 R >> /XObject << /X1 9 0 R >> >> >>",
            Stream(parts[0]),
            "<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica /Encoding << /BaseEncoding /WinAnsiEncoding /Differences [98 /fi /uni0436] >> >>",
            "<< /Type /Font /Subtype /Type0 /BaseFont /A /Encoding /Identity-H /ToUnicode 7 0 R /DescendantFonts [<< /Type /Font /Subtype /CIDFontType2 /BaseFont /A /W [1 [500] 2 3 600] >>] >>",
            Stream(parts.ElementAtOrDefault(1) ?? ""),
            "<< /Subtype /Widget /FT /Tx /T (name) /V <FEFF0065> /Rect [0 0 9 9] >>",
            Stream("BT /F1 9 Tf (form) Tj ET", "/Subtype /Form /BBox [0 0 99 99] /Matrix [1 0 0 1 0 0] "),
            Stream("attached"),
        ];

        string file = "%PDF-1.7\n";
        string index = $"xref\n0 {objects.Length + 1}\n0000000000 65535 f \n";
        for (int i = 0; i < objects.Length; i++)
        {
            index += $"{file.Length:D10} 00000 n \n";
            file += $"{i + 1} 0 obj\n{objects[i]}\nendobj\n";
        }

        return latin1.GetBytes($"{file}{index}trailer\n<< /Size {objects.Length + 1} /Root 1 0 R >>\nstartxref\n{file.Length}\n%%EOF\n");
    }
}
