using System.Text;

namespace StringMatch.Engine.Formats;

/// <summary>What a zip file's directory, or the header before a member, says of that member.</summary>
internal sealed record ZipEntry
{
    public const int LocalHeaderLength = 30;

    private const int HasDescriptorFlag = 8;
    private const int IsUtf8Flag = 0x800;
    private const int Zip64Field = 1;
    private const int UnicodePathField = 0x7075;

    /// <param name="fields">From the flags on, which both kinds of header have alike.</param>
    /// <param name="name">As stored.</param>
    /// <param name="extra">The extra fields.</param>
    /// <param name="offset">Of the local header.</param>
    public ZipEntry(ReadOnlySpan<byte> fields, ReadOnlySpan<byte> name, ReadOnlySpan<byte> extra, long offset)
    {
        Flags = fields.UInt16At(0);
        Method = fields.UInt16At(2);
        Crc = fields.UInt32At(8);

        ReadOnlySpan<byte> wide = ExtraField(extra, Zip64Field);
        Length = Widen(fields.UInt32At(16), ref wide);
        PackedLength = Widen(fields.UInt32At(12), ref wide);
        Offset = Widen(offset, ref wide);
        Name = NameOf(name, ExtraField(extra, UnicodePathField));
    }

    public static ReadOnlySpan<byte> LocalSignature => "PK\u0003\u0004"u8;

    public string Name { get; }

    public int Flags { get; }

    public int Method { get; }

    public uint Crc { get; init; }

    public long Length { get; init; }

    public long PackedLength { get; init; }

    public long Offset { get; init; }

    public bool IsEncrypted => (Flags & 1) != 0;

    /// <summary>It was written as a stream, so its lengths follow its data.</summary>
    public bool HasDescriptor => (Flags & HasDescriptorFlag) != 0;

    public bool IsFolder => Length == 0 && Name is [.., '/' or '\\'];

    private static ReadOnlySpan<byte> ExtraField(ReadOnlySpan<byte> extra, int id)
    {
        while (extra.Length >= 4)
        {
            int end = Math.Min(4 + extra.UInt16At(2), extra.Length);
            if (extra.UInt16At(0) == id)
            {
                return extra[4..end];
            }

            extra = extra[end..];
        }

        return default;
    }

    /// <summary>A number that does not fit its four bytes is the next of those in the Zip64 field.</summary>
    private static long Widen(long number, ref ReadOnlySpan<byte> wide)
    {
        if (number != uint.MaxValue || wide.Length < sizeof(long))
        {
            return number;
        }

        number = wide.SizeAt(0);
        wide = wide[sizeof(long)..];
        return number;
    }

    private string NameOf(ReadOnlySpan<byte> name, ReadOnlySpan<byte> unicodePath)
    {
        // A program that knows nothing of that field may have renamed the member since.
        const int NameStart = 5;
        if (unicodePath.Length > NameStart && unicodePath.UInt32At(1) == Crc32.Append(0, name))
        {
            return Encoding.UTF8.GetString(unicodePath[NameStart..]);
        }

        return (Flags & IsUtf8Flag) != 0 ? Encoding.UTF8.GetString(name) : MemberName.Decode(name);
    }
}
