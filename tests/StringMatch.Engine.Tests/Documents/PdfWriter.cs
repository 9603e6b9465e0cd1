// The benchmark compiles this file by itself, so it names all that it uses.
#nullable enable
#pragma warning disable IDE0005
using System;
using System.Collections.Generic;
using System.Globalization;
using System.IO;
using System.IO.Compression;
using System.Linq;
using System.Text;

namespace StringMatch.Engine.Tests.Documents;

/// <summary>Writes a PDF from the text of its objects. Each character of that text is one byte.</summary>
public sealed class PdfWriter
{
    /// <summary>Each glyph is half an em wide. Its name on a page is F.</summary>
    public const string Font = "3 0 R";

    private static readonly Encoding Latin1 = Encoding.GetEncoding("iso-8859-1");

    private readonly List<string> _objects = ["", ""];
    private readonly List<string> _pages = [];

    public PdfWriter() => Add(
        "<</Type/Font/Subtype/Type1/BaseFont/Helvetica/Encoding/WinAnsiEncoding/FirstChar 0/LastChar 255"
        + $"/Widths[{string.Join(" ", Enumerable.Repeat("500", 256))}]>>");

    public string Catalog { get; set; } = "";

    public string Trailer { get; set; } = "";

    /// <summary>The reference that the next object will get.</summary>
    public string Next => $"{_objects.Count + 1} 0 R";

    /// <summary>In a size of 10, so each character is 5 wide.</summary>
    public static string Show(int x, int y, string text) => $"BT /F 10 Tf {x} {y} Td ({text}) Tj ET\n";

    public static string Stream(string content, string entries = "") =>
        $"<<{entries}/Length {content.Length}>>\nstream\n{content}\nendstream";

    public static string Flate(string content)
    {
        byte[] bytes = Latin1.GetBytes(content);
        using var packed = new MemoryStream();
        using (var deflater = new DeflateStream(packed, CompressionMode.Compress, leaveOpen: true))
        {
            deflater.Write(bytes, 0, bytes.Length);
        }

        int low = 1;
        int high = 0;
        foreach (byte value in bytes)
        {
            low = (low + value) % 65521;
            high = (high + low) % 65521;
        }

        return "\x78\x9C" + TextOf(packed.ToArray()) + TextOf([(byte)(high >> 8), (byte)high, (byte)(low >> 8), (byte)low]);
    }

    public static string TextOf(byte[] bytes) => Latin1.GetString(bytes);

    /// <summary>Pages of two columns, with each word placed by itself and kerned, as TeX does it.</summary>
    public static byte[] Report(int seed, int pages, string[] words)
    {
        var random = new Random(seed);
        var writer = new PdfWriter();
        for (int page = 0; page < pages; page++)
        {
            var content = new StringBuilder();
            foreach (int left in new[] { 40, 320 })
            {
                content.Append("BT /F 8 Tf 12 TL ").Append(left).Append(" 760 Td\n");
                for (int line = 0; line < 55; line++)
                {
                    IEnumerable<string> chosen = Enumerable.Range(0, 7).Select(_ => words[random.Next(words.Length)]);
                    content.Append("[(").Append(string.Join(")-333(", chosen.Select(word => word.Insert(1, ")20(")))).Append(")]TJ T*\n");
                }

                content.Append("ET\n");
            }

            writer.AddPage(content.ToString());
        }

        return writer.ToArray();
    }

    public string Add(string body)
    {
        _objects.Add(body);
        return $"{_objects.Count} 0 R";
    }

    public PdfWriter AddPage(string content, string resources = "", string entries = "", string fonts = "") =>
        AddPageOf(Add(Stream(Flate(content), "/Filter/FlateDecode")), resources, entries, fonts);

    public PdfWriter AddPageOf(string contents, string resources = "", string entries = "", string fonts = "") => AddKid(Add(
        $"<</Type/Page/Parent 2 0 R/Contents {contents}/Resources<</Font<</F {Font}{fonts}>>{resources}>>{entries}>>"));

    public PdfWriter AddKid(string reference)
    {
        _pages.Add(reference);
        return this;
    }

    public byte[] ToArray()
    {
        _objects[0] = $"<</Type/Catalog/Pages 2 0 R{Catalog}>>";
        _objects[1] = $"<</Type/Pages/MediaBox[0 0 600 800]/Count {_pages.Count}/Kids[{string.Join(" ", _pages)}]>>";
        var file = new StringBuilder("%PDF-1.7\n");
        var table = new StringBuilder($"xref\n0 {_objects.Count + 1}\n0000000000 65535 f \n");
        for (int i = 0; i < _objects.Count; i++)
        {
            table.Append(file.Length.ToString("D10", CultureInfo.InvariantCulture)).Append(" 00000 n \n");
            file.Append(i + 1).Append(" 0 obj\n").Append(_objects[i]).Append("\nendobj\n");
        }

        return Latin1.GetBytes(
            $"{file}{table}trailer\n<</Size {_objects.Count + 1}/Root 1 0 R{Trailer}>>\nstartxref\n{file.Length}\n%%EOF\n");
    }
}
