using System.Text;

namespace StringMatch.Formats.Documents;

/// <summary>The text of WordArt and watermarks, which is a property of a shape ([MS-ODRAW] 2.3.22.1).</summary>
internal static class BinaryWordArt
{
    private const int HeaderLength = 8;

    /// <summary>Steps into each container, so that nesting needs no recursion.</summary>
    public static List<string> In(ReadOnlySpan<byte> records)
    {
        List<string> texts = [];
        long endOfOutermost = 0;
        int at = 0;
        while (at + HeaderLength <= records.Length)
        {
            int options = records.UInt16At(at);
            int type = records.UInt16At(at + 2);
            long end = (long)at + HeaderLength + records.UInt32At(at + 4);
            if (end > records.Length)
            {
                break;
            }

            endOfOutermost = Math.Max(endOfOutermost, end);
            if (type == ShapeProperty.TableType)
            {
                AddTexts(records[(at + HeaderLength)..(int)end], options, texts);
            }

            at = ShapeProperty.IsContainer(options) ? at + HeaderLength : (int)end;

            // Word puts a byte before each drawing, which says whether it is in a header.
            at += at == endOfOutermost ? 1 : 0;
        }

        return texts;
    }

    private static void AddTexts(ReadOnlySpan<byte> record, int options, List<string> texts)
    {
        foreach (ShapeProperty property in ShapeProperty.In(record, options))
        {
            if (property.Id == ShapeProperty.WordArt)
            {
                texts.Add(Encoding.Unicode.GetString(record.Slice(property.Start, property.Length)).TrimEnd('\0'));
            }
        }
    }
}
