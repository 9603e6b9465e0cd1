namespace StringMatch.Formats.Documents;

/// <summary>Takes the content out of S/MIME (RFC 5652). The signature is not checked.</summary>
internal static class SignedMail
{
    /// <summary>The tag of a sequence.</summary>
    public const byte FirstByte = 0x30;

    private const int ObjectId = 0x06;
    private const int OctetString = 0x04;
    private const int Constructed = 0x20;
    private const int FirstField = 0xA0;
    private const int LongForm = 0x80;

    // 1.2.840.113549.1.7.1 and .2
    private static ReadOnlySpan<byte> DataType => [0x2A, 0x86, 0x48, 0x86, 0xF7, 0x0D, 0x01, 0x07, 0x01];

    private static ReadOnlySpan<byte> SignedType => [0x2A, 0x86, 0x48, 0x86, 0xF7, 0x0D, 0x01, 0x07, 0x02];

    // 1.2.840.113549.1.9.16.1.9
    private static ReadOnlySpan<byte> CompressedType => [0x2A, 0x86, 0x48, 0x86, 0xF7, 0x0D, 1, 9, 16, 1, 9];

    /// <summary>Empty if it holds only certificates. Throws if it is encrypted.</summary>
    public static byte[] ContentOf(ReadOnlySpan<byte> message)
    {
        ReadOnlySpan<byte> type = NextObjectId(ref message);
        if (!type.SequenceEqual(SignedType))
        {
            bool isCompressed = type.SequenceEqual(CompressedType);
            throw isCompressed ? DocumentErrors.UnknownKind("compressed S/MIME") : DocumentErrors.Encrypted();
        }

        // The digests are named first.
        while (!type.SequenceEqual(DataType))
        {
            type = NextObjectId(ref message);
        }

        using var content = new MemoryStream();
        if (Next(ref message, out _) == FirstField)
        {
            while (Next(ref message, out ReadOnlySpan<byte> piece) is OctetString or (OctetString | Constructed))
            {
                content.Write(piece);
            }
        }

        return content.ToArray();
    }

    private static ReadOnlySpan<byte> NextObjectId(scoped ref ReadOnlySpan<byte> rest)
    {
        while (true)
        {
            if (Next(ref rest, out ReadOnlySpan<byte> value) == ObjectId)
            {
                return value;
            }
        }
    }

    /// <summary>Steps over a plain value or into a constructed one, so that nesting needs no recursion.</summary>
    private static int Next(scoped ref ReadOnlySpan<byte> rest, out ReadOnlySpan<byte> value)
    {
        int tag = rest[0];
        int lengthBytes = rest[1] < LongForm ? 0 : rest[1] - LongForm;
        int length = rest[1] < LongForm ? rest[1] : 0;
        foreach (byte digit in rest.Slice(2, lengthBytes))
        {
            length = checked((length * 256) + digit);
        }

        value = rest.Slice(2 + lengthBytes, (tag & Constructed) == 0 ? length : 0);
        rest = rest[(2 + lengthBytes + value.Length)..];
        return tag;
    }
}
