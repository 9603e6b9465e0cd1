using System.Text;
using System.Xml;

namespace StringMatch.Formats.Documents.Pdf;

/// <summary>The XML in a PDF: XFA forms, and the rich text of notes.</summary>
internal static class FormXml
{
    private static readonly XmlReaderSettings Settings = new()
    {
        DtdProcessing = DtdProcessing.Ignore,
        XmlResolver = null,
        CheckCharacters = false,
        ConformanceLevel = ConformanceLevel.Auto,
    };

    /// <summary>Its captions and what has been filled in, without scripts, pictures and settings.</summary>
    public static List<string> TextsOfForm(byte[] xml)
    {
        using var reader = XmlReader.Create(new MemoryStream(xml), Settings);
        List<string> texts = [];
        while (reader.Read())
        {
            bool isText = reader.LocalName is "text" or "exData" && reader.NamespaceURI.Contains("xfa-template");
            bool isData = reader.LocalName == "data" && reader.NamespaceURI.Contains("xfa-data");
            if (reader.NodeType == XmlNodeType.Element && (isText || isData))
            {
                using XmlReader part = reader.ReadSubtree();
                texts.AddRange(Paragraphs(part));
            }
        }

        return texts;
    }

    public static List<string> TextsOfRichText(string xml)
    {
        try
        {
            using var reader = XmlReader.Create(new StringReader(xml), Settings);
            return Paragraphs(reader);
        }
        catch (XmlException)
        {
            return [xml];
        }
    }

    private static List<string> Paragraphs(XmlReader reader)
    {
        List<string> paragraphs = [];
        StringBuilder text = new();
        while (reader.Read())
        {
            if (reader.NodeType is not (XmlNodeType.Element or XmlNodeType.EndElement))
            {
                bool isText = reader.NodeType is XmlNodeType.Text or XmlNodeType.CDATA or XmlNodeType.Whitespace;
                text.Append(isText ? reader.Value : "");
            }
            else if (text.Length > 0 && reader.LocalName is not ("span" or "b" or "i" or "a" or "sub" or "sup"))
            {
                paragraphs.Add(text.ToString());
                text.Clear();
            }
        }

        paragraphs.Add(text.ToString());
        return paragraphs;
    }
}
