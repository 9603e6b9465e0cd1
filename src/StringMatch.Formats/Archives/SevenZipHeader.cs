using System.Text;

namespace StringMatch.Formats.Archives;

/// <summary>A file or a folder. A file that was packed from a pipe has no name.</summary>
internal sealed record SevenZipFile(string? Name, bool HasContent, bool IsFolder);

/// <summary>The header of a 7z archive, as 7zFormat.txt lays it out: nested parts, each led by its id.</summary>
internal sealed class SevenZipHeader
{
    // Each costs some hundred bytes here.
    private const int MostItems = ArchiveErrors.DecoderMemory / 256;

    // As in 7-Zip itself.
    private const int MostCoders = 64;

    private readonly BinaryReader _reader;

    public SevenZipHeader(BinaryReader reader)
    {
        _reader = reader;
        if (reader.BaseStream.Length == 0)
        {
            return;
        }

        IsPacked = Take(Id.PackedHeader);
        if (IsPacked)
        {
            ReadStreams();
            return;
        }

        Expect(Id.Header);
        if (Take(Id.ArchiveProperties))
        {
            while (!Take(Id.End))
            {
                reader.ReadByte();
                ReadBytes();
            }
        }

        if (Take(Id.MainStreams))
        {
            ReadStreams();
        }

        if (Take(Id.Files))
        {
            ReadFiles();
        }

        Expect(Id.End);
    }

    private enum Id : byte
    {
        End = 0,
        Header = 1,
        ArchiveProperties = 2,
        MainStreams = 4,
        Files = 5,
        PackedStreams = 6,
        Blocks = 7,
        Parts = 8,
        Lengths = 9,
        Crcs = 10,
        Coders = 11,
        CoderLengths = 12,
        PartCounts = 13,
        HasNoContent = 14,
        IsEmptyFile = 15,
        Names = 17,
        PackedHeader = 23,
    }

    /// <summary>The true header is the content of the first block.</summary>
    public bool IsPacked { get; }

    public List<SevenZipBlock> Blocks { get; } = [];

    public List<SevenZipFile> Files { get; } = [];

    private void ReadStreams()
    {
        Queue<(long Start, long Length)> ranges = Take(Id.PackedStreams) ? ReadRanges() : [];
        if (Take(Id.Blocks))
        {
            ReadBlocks(ranges);
        }

        if (Take(Id.Parts))
        {
            ReadParts();
        }

        Expect(Id.End);
    }

    private Queue<(long Start, long Length)> ReadRanges()
    {
        long start = SevenZipFormat.StartHeaderLength + ReadNumber();
        int count = ReadCount(MostItems);
        Expect(Id.Lengths);
        var ranges = new Queue<(long, long)>();
        while (ranges.Count < count)
        {
            long length = ReadNumber();
            ranges.Enqueue((start, length));
            start = checked(start + length);
        }

        ReadCrcs([.. ranges.Select(_ => new SevenZipPart(0))]);
        Expect(Id.End);
        return ranges;
    }

    private void ReadBlocks(Queue<(long Start, long Length)> ranges)
    {
        Expect(Id.Coders);
        int count = ReadCount(MostItems);

        // This would say that they are stored elsewhere, which no program does.
        Expect(Id.End);
        while (Blocks.Count < count)
        {
            Blocks.Add(ReadBlock(ranges));
        }

        Expect(Id.CoderLengths);
        foreach (SevenZipBlock block in Blocks)
        {
            block.Coders.ForEach(coder => coder.Length = ReadNumber());
            block.Parts = [new SevenZipPart(block.LastCoder.Length)];
        }

        ReadCrcs([.. Blocks.Select(block => block.Parts[0])]);
        Expect(Id.End);
    }

    private SevenZipBlock ReadBlock(Queue<(long Start, long Length)> ranges)
    {
        var block = new SevenZipBlock();
        int coderCount = ReadCount(MostCoders);
        int inputCount = 0;
        while (block.Coders.Count < coderCount)
        {
            block.Coders.Add(ReadCoder(inputCount));
            inputCount += block.Coders[^1].InputCount;
        }

        for (int i = 1; i < coderCount; i++)
        {
            block.CoderOfInput.Add(ReadCount(inputCount - 1), ReadCount(coderCount - 1));
        }

        // A single input from the archive goes without saying.
        int[] unfed = [.. Enumerable.Range(0, inputCount).Except(block.CoderOfInput.Keys)];
        foreach (int input in unfed)
        {
            block.RangeOfInput.Add(unfed.Length == 1 ? input : ReadCount(inputCount - 1), ranges.Dequeue());
        }

        return block;
    }

    private SevenZipCoder ReadCoder(int firstInput)
    {
        const int HasSeveralInputs = 0x10;
        const int HasProperties = 0x20;
        int flags = _reader.ReadByte();
        long method = _reader.ReadBytes(flags & 0x0F).Aggregate(0L, (id, value) => (id << 8) | value);
        int inputCount = 1;
        if ((flags & HasSeveralInputs) != 0)
        {
            inputCount = ReadCount(MostCoders);
            ReadCount(most: 1);
        }

        return new SevenZipCoder(method, (flags & HasProperties) != 0 ? ReadBytes() : [], firstInput, inputCount);
    }

    private void ReadParts()
    {
        bool hasCounts = Take(Id.PartCounts);
        List<int> counts = Blocks.ConvertAll(_ => hasCounts ? ReadCount(MostItems) : 1);
        if (counts.Sum() > MostItems)
        {
            throw ArchiveErrors.DecoderTooLarge();
        }

        Take(Id.Lengths);
        foreach ((SevenZipBlock block, int count) in Blocks.Zip(counts, (block, count) => (block, count)))
        {
            if (count != 1)
            {
                block.Parts = count == 0 ? [] : Divide(block.Parts[0].Length, count);
            }
        }

        ReadCrcs([.. Blocks.SelectMany(block => block.Parts).Where(part => part.Crc is null)]);
        Expect(Id.End);
    }

    /// <summary>The last part has what the others leave.</summary>
    private List<SevenZipPart> Divide(long length, int count)
    {
        var parts = new List<SevenZipPart>();
        while (parts.Count < count - 1 && length >= 0)
        {
            parts.Add(new SevenZipPart(ReadNumber()));
            length -= parts[^1].Length;
        }

        if (length < 0)
        {
            throw ArchiveErrors.Damaged();
        }

        return [.. parts, new SevenZipPart(length)];
    }

    private void ReadCrcs(SevenZipPart[] parts)
    {
        if (!Take(Id.Crcs))
        {
            return;
        }

        byte[]? hasCrc = _reader.ReadBoolean() ? null : _reader.ReadBytes((parts.Length + 7) / 8);
        for (int i = 0; i < parts.Length; i++)
        {
            parts[i].Crc = hasCrc is null || IsSet(hasCrc, i) ? _reader.ReadUInt32() : null;
        }
    }

    private void ReadFiles()
    {
        int count = ReadCount(MostItems);
        var properties = new Dictionary<Id, byte[]>();
        while (!Take(Id.End))
        {
            var id = (Id)_reader.ReadByte();
            properties[id] = ReadBytes();
        }

        byte[] Property(Id id) => properties.TryGetValue(id, out byte[]? value) ? value : [];
        byte[] text = Property(Id.Names);
        string[] names = text is [0, ..] ? Encoding.Unicode.GetString(text, 1, text.Length - 1).Split('\0') : [];
        int withoutContent = 0;
        for (int i = 0; i < count; i++)
        {
            bool hasContent = !IsSet(Property(Id.HasNoContent), i);
            bool isFolder = !hasContent && !IsSet(Property(Id.IsEmptyFile), withoutContent);
            withoutContent += hasContent ? 0 : 1;
            string? name = i < names.Length && names[i].Length > 0 ? names[i].Replace('\\', '/') : null;
            Files.Add(new SevenZipFile(name, hasContent, isFolder));
        }
    }

    private static bool IsSet(byte[] bits, int index) =>
        index / 8 < bits.Length && (bits[index / 8] & (0x80 >> (index % 8))) != 0;

    private bool Take(Id id)
    {
        if (_reader.ReadByte() == (byte)id)
        {
            return true;
        }

        _reader.BaseStream.Position--;
        return false;
    }

    private void Expect(Id id)
    {
        if (!Take(id))
        {
            throw ArchiveErrors.Damaged();
        }
    }

    private byte[] ReadBytes() => _reader.ReadBytes(ReadCount((int)_reader.BaseStream.Length));

    private int ReadCount(int most)
    {
        long count = ReadNumber();
        if (count > most)
        {
            throw most == MostItems ? ArchiveErrors.DecoderTooLarge() : ArchiveErrors.Damaged();
        }

        return (int)count;
    }

    /// <summary>The leading ones of the first byte count the bytes that follow. The rest are the top bits.</summary>
    private long ReadNumber()
    {
        int first = _reader.ReadByte();
        ulong number = 0;
        int count = 0;
        while (count < 8 && (first & (0x80 >> count)) != 0)
        {
            number |= (ulong)_reader.ReadByte() << (8 * count);
            count++;
        }

        number |= (ulong)(first & (0x7F >> count)) << (8 * count);
        return (long)Math.Min(number, long.MaxValue / 8);
    }
}
