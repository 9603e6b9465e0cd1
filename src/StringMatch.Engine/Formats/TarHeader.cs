namespace StringMatch.Engine.Formats;

/// <summary>The record before each member of a tar file, in the dialects of V7, POSIX, GNU and star.</summary>
internal readonly ref struct TarHeader(ReadOnlySpan<byte> record)
{
    public const int Length = 512;

    private readonly ReadOnlySpan<byte> _record = record;

    public char Kind => (char)_record[156];

    public long Size => NumberIn(_record[124..136]);

    public string Name
    {
        get
        {
            // GNU keeps other things where POSIX has the folder, and star keeps times at the end of it.
            bool isPosix = _record[257..].StartsWith("ustar\0"u8);
            int folderEnd = _record.EndsWith("tar\0"u8) ? 476 : 500;
            string folder = isPosix ? TextIn(_record[345..folderEnd]) : "";
            string name = TextIn(_record[..100]);
            return folder.Length > 0 ? $"{folder}/{name}" : name;
        }
    }

    /// <summary>The first pieces of a GNU sparse file.</summary>
    public ReadOnlySpan<byte> SparsePieces => _record[386..482];

    public bool HasMoreSparsePieces => _record[482] != 0;

    public long SparseLength => NumberIn(_record[483..495]);

    /// <summary>V7 and a volume's label have no signature, so the checksum decides.</summary>
    public static bool IsAtStartOf(ReadOnlySpan<byte> bytes)
    {
        // The checksum ends in a NUL or a space, and the header has other NULs, which text does not.
        if (bytes.Length < Length || bytes[155] is not (0 or (byte)' ') || bytes[..Length].IndexOf((byte)0) < 0)
        {
            return false;
        }

        ReadOnlySpan<byte> field = bytes[148..156];
        foreach (byte digit in field)
        {
            if (digit is not (0 or (byte)' ' or (>= (byte)'0' and <= (byte)'7')))
            {
                return false;
            }
        }

        // The field of the checksum counts as spaces. Some old programs added the bytes as signed.
        int sum = field.Length * ' ';
        int signedSum = sum;
        for (int i = 0; i < Length; i++)
        {
            byte value = i is >= 148 and < 156 ? (byte)0 : bytes[i];
            sum += value;
            signedSum += (sbyte)value;
        }

        long stated = NumberIn(field);
        return stated > 0 && (stated == sum || stated == signedSum);
    }

    /// <summary>Octal, or for large sizes binary with the top bit set.</summary>
    public static long NumberIn(ReadOnlySpan<byte> field)
    {
        bool isBinary = field[0] == 0x80;
        long number = 0;
        foreach (byte value in isBinary ? field[^7..] : field)
        {
            if (isBinary)
            {
                number = (number << 8) + value;
            }
            else if (value is >= (byte)'0' and <= (byte)'7')
            {
                number = (number << 3) + value - '0';
            }
        }

        return number;
    }

    public static string TextIn(ReadOnlySpan<byte> field)
    {
        int end = field.IndexOf((byte)0);
        return MemberName.Decode(end < 0 ? field : field[..end]);
    }
}
