using System.Text;

namespace StringMatch.Formats.Documents;

/// <summary>The text of WordArt and watermarks, which is a property of a shape ([MS-ODRAW] 2.3.22.1).</summary>
internal static class BinaryWordArt
{
    private const int HeaderLength = 8;
    private const int Container = 0x0F;
    private const int PropertyTable = 0xF00B;
    private const int PropertyLength = 6;
    private const int HasData = 0x8000;
    private const int IdMask = 0x3FFF;
    private const int TextProperty = 0x00C0;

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
            if (type == PropertyTable && TextIn(records[(at + HeaderLength)..(int)end], options >> 4) is string text)
            {
                texts.Add(text);
            }

            at = (options & Container) == Container ? at + HeaderLength : (int)end;

            // Word puts a byte before each drawing, which says whether it is in a header.
            at += at == endOfOutermost ? 1 : 0;
        }

        return texts;
    }

    /// <summary>The data of the properties that have any follows the table, in their order.</summary>
    private static string? TextIn(ReadOnlySpan<byte> table, int count)
    {
        long dataAt = count * PropertyLength;
        for (int index = 0; index < count && dataAt <= table.Length; index++)
        {
            int id = table.UInt16At(index * PropertyLength);
            long length = (id & HasData) != 0 ? table.UInt32At((index * PropertyLength) + 2) : 0;
            if ((id & IdMask) == TextProperty && length > 0 && dataAt + length <= table.Length)
            {
                return Encoding.Unicode.GetString(table.Slice((int)dataAt, (int)length)).TrimEnd('\0');
            }

            dataAt += length;
        }

        return null;
    }
}
