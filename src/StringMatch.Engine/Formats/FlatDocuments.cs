using System.Text;
using StringMatch.Engine.Text;

namespace StringMatch.Engine.Formats;

/// <summary>
/// Tells an office document that is saved as one XML file, by its root element. None is read, and markup may split
/// its words, so a search has to say that it may have missed some.
/// </summary>
internal static class FlatDocuments
{
    /// <summary>Null for any other file.</summary>
    public static DocumentKind? Find(ReadOnlySpan<byte> head)
    {
        ReadOnlySpan<byte> tag = RootTag(head[..Math.Min(head.Length, EncodingRules.HeadLength)]);
        return LocalName(tag) switch
        {
            "wordDocument" when tag.IndexOf("/office/word/2003/wordml"u8) >= 0 => new("a Word 2003 XML document"),
            "Workbook" when tag.IndexOf("-com:office:spreadsheet"u8) >= 0 => new("an Excel 2003 XML workbook"),
            "package" when tag.IndexOf("/office/2006/xmlPackage"u8) >= 0 => new("an Office document saved as XML"),
            "document" when tag.IndexOf(":opendocument:xmlns:"u8) >= 0 => new("a flat OpenDocument file"),
            _ => null,
        };
    }

    /// <summary>What stands between the brackets, as far as the head goes.</summary>
    private static ReadOnlySpan<byte> RootTag(ReadOnlySpan<byte> head)
    {
        ReadOnlySpan<byte> rest = After(head, "<"u8);
        while (rest is [(byte)'?' or (byte)'!', ..])
        {
            rest = After(rest, rest.StartsWith("!--"u8) ? "-->"u8 : ">"u8);
            rest = After(rest, "<"u8);
        }

        int end = rest.IndexOf((byte)'>');
        return end < 0 ? rest : rest[..end];
    }

    /// <summary>Empty for a tag with no attributes, which can name no namespace.</summary>
    private static string LocalName(ReadOnlySpan<byte> tag)
    {
        ReadOnlySpan<byte> name = tag[..Math.Max(0, tag.IndexOfAny(" \t\r\n"u8))];
        int start = name.IndexOf((byte)':') + 1;
        return Encoding.ASCII.GetString(name[start..]);
    }

    private static ReadOnlySpan<byte> After(ReadOnlySpan<byte> text, ReadOnlySpan<byte> mark)
    {
        int index = text.IndexOf(mark);
        return index < 0 ? default : text[(index + mark.Length)..];
    }
}
