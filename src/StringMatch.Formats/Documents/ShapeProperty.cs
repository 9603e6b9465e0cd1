namespace StringMatch.Formats.Documents;

/// <summary>
/// A property of a shape in doc or xls that has data, and where that lies in its record ([MS-ODRAW] 2.2.9).
/// </summary>
internal readonly record struct ShapeProperty(int Id, int Start, int Length)
{
    /// <summary>The type of the record that lists them.</summary>
    public const int TableType = 0xF00B;

    public const int WordArt = 0x00C0;
    public const int Link = 0x0382;

    private const int EntryLength = 6;
    private const int HasData = 0x8000;
    private const int IdMask = 0x3FFF;

    /// <summary>Whether a record with these options holds other records.</summary>
    public static bool IsContainer(int options) => (options & 0x0F) == 0x0F;

    /// <summary>The data follows the table, in its order. The list ends where some would lie past the record.</summary>
    public static List<ShapeProperty> In(ReadOnlySpan<byte> record, int options)
    {
        List<ShapeProperty> properties = [];
        int count = options >> 4;
        long start = count * EntryLength;
        for (int index = 0; index < count && start <= record.Length; index++)
        {
            int id = record.UInt16At(index * EntryLength);
            long length = (id & HasData) != 0 ? record.UInt32At((index * EntryLength) + 2) : 0;
            if (length > 0 && start + length <= record.Length)
            {
                properties.Add(new ShapeProperty(id & IdMask, (int)start, (int)length));
            }

            start += length;
        }

        return properties;
    }
}
