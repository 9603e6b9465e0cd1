using System.Buffers.Text;

namespace StringMatch.Engine.Formats;

/// <summary>What the records before a member of a tar file add to its header.</summary>
internal sealed class TarAttributes
{
    private string? _sparseName;
    private string? _name;

    /// <summary>A sparse file has a made-up name too, for programs that would unpack it wrongly.</summary>
    public string? Name
    {
        get => _sparseName ?? _name;
        set => _name = value;
    }

    public long? Size { get; private set; }

    /// <summary>The length with the holes, if the file is sparse.</summary>
    public long? SparseLength { get; set; }

    /// <summary>The offset and then the length of each piece that is stored.</summary>
    public List<long> SparseMap { get; } = [];

    /// <summary>The map is not here, but at the start of the member's data.</summary>
    public bool HasMapInData { get; private set; }

    public static long DecimalIn(ReadOnlySpan<byte> digits)
    {
        bool isNumber = Utf8Parser.TryParse(digits, out long number, out int used) && used == digits.Length;
        if (!isNumber || number is < 0 or > long.MaxValue / 4)
        {
            throw ArchiveErrors.Damaged();
        }

        return number;
    }

    public void AddToMap(long number)
    {
        // A list that grows holds its old array and the new one.
        if (SparseMap.Count >= ArchiveErrors.DecoderMemory / (4 * sizeof(long)))
        {
            throw ArchiveErrors.DecoderTooLarge();
        }

        SparseMap.Add(number);
    }

    /// <summary>Records such as "21 path=logs/app.log\n". Only its length ends one, as a value may be binary.</summary>
    public void ReadPax(ReadOnlySpan<byte> records)
    {
        while (records is [not 0, ..])
        {
            int space = records.IndexOf((byte)' ');
            long length = DecimalIn(records[..Math.Max(space, 0)]);
            if (length < space + 2 || length > records.Length)
            {
                throw ArchiveErrors.Damaged();
            }

            ReadOnlySpan<byte> record = records[(space + 1)..((int)length - 1)];
            int equals = record.IndexOf((byte)'=');
            if (equals >= 0 && equals < record.Length - 1)
            {
                Set(TarHeader.TextIn(record[..equals]), record[(equals + 1)..]);
            }

            records = records[(int)length..];
        }
    }

    private void Set(string key, ReadOnlySpan<byte> value)
    {
        switch (key)
        {
            case "path":
                _name = TarHeader.TextIn(value);
                break;
            case "size":
                Size = DecimalIn(value);
                break;
            case "GNU.sparse.name":
                _sparseName = TarHeader.TextIn(value);
                break;
            case "GNU.sparse.size" or "GNU.sparse.realsize":
                SparseLength = DecimalIn(value);
                break;
            case "GNU.sparse.major":
                HasMapInData = DecimalIn(value) == 1;
                break;
            case "GNU.sparse.offset" or "GNU.sparse.numbytes" or "GNU.sparse.map":
                AddAllToMap(value);
                break;
        }
    }

    private void AddAllToMap(ReadOnlySpan<byte> numbers)
    {
        int comma = numbers.IndexOf((byte)',');
        while (comma >= 0)
        {
            AddToMap(DecimalIn(numbers[..comma]));
            numbers = numbers[(comma + 1)..];
            comma = numbers.IndexOf((byte)',');
        }

        AddToMap(DecimalIn(numbers));
    }
}
