namespace StringMatch.Formats.Archives;

/// <summary>What must be known of a file in a rar archive before it is unpacked.</summary>
/// <param name="Dictionary">The bytes that its decoder will hold.</param>
/// <param name="Method">One that is not read, if it is packed so.</param>
/// <param name="IsCutShort">The archive ends in its data.</param>
/// <param name="IsSplit">Some of it is in another volume.</param>
internal sealed record RarFile(long Dictionary, string? Method, bool IsCutShort, bool IsSplit);

/// <summary>
/// Walks the headers of a rar archive for what the package does not tell: how much memory a file needs, and whether
/// the headers ended because the archive did.
/// </summary>
internal sealed class RarLayout
{
    // As RAR 5 sets it.
    private const int LongestHeader = 2 * Limits.MiB;

    private const int HasExtraArea = 1;
    private const int HasDataArea = 2;

    // The kinds of header.
    private const int Rar5Archive = 1;
    private const int Rar5File = 2;
    private const int Rar5Encryption = 4;
    private const int Rar5End = 5;
    private const int Rar4Archive = 0x73;
    private const int Rar4File = 0x74;
    private const int Rar4Service = 0x7A;
    private const int Rar4End = 0x7B;

    private readonly Stream _archive;
    private readonly long _length;
    private long _position;
    private bool _isVolume;

    public RarLayout(Stream archive, PackedFile packed)
    {
        _archive = archive;
        _length = archive.Length;
        bool isRar5 = archive.ReadAt(0, 7) is [.., 1];
        _position = isRar5 ? 8 : 7;
        try
        {
            while (isRar5 ? ReadRar5Header(packed.Cancellation) : ReadRar4Header())
            {
                packed.Cancellation.ThrowIfCancellationRequested();
            }

            Ending = _isVolume ? ArchiveErrors.Split() : null;
        }
        catch (StringMatchException error)
        {
            Ending = packed.IsFirstPiece && error.Id == ErrorId.DamagedArchive ? ArchiveErrors.Split() : error;
        }
    }

    public List<RarFile> Files { get; } = [];

    /// <summary>What the headers claim, which is more than there is of an archive that is cut short.</summary>
    public long ClaimedLength => Math.Max(_position, _length);

    public bool IsSolid { get; private set; }

    /// <summary>Why there may be more files than these. Null if there are not.</summary>
    public StringMatchException? Ending { get; }

    private bool ReadRar5Header(CancellationToken cancellation)
    {
        using var fields = new InputBuffer(
            new Slice(_archive, _position, _length - _position, cancellation), new Limits { BlockSize = 1024 });
        uint crc = fields.Take(4).UInt32At(0);
        long length = fields.TakeVariableNumber();
        int lengthOfLength = (int)fields.Offset - 4;
        if (length > LongestHeader || Crc32.Append(0, BytesAt(4, lengthOfLength + (int)length)) != crc)
        {
            throw ArchiveErrors.Damaged();
        }

        _position += fields.Offset + length;
        long kind = fields.TakeVariableNumber();
        long flags = fields.TakeVariableNumber();
        if ((flags & HasExtraArea) != 0)
        {
            fields.TakeVariableNumber();
        }

        _position += (flags & HasDataArea) != 0 ? fields.TakeVariableNumber() : 0;
        switch (kind)
        {
            case Rar5Archive:
                long archiveFlags = fields.TakeVariableNumber();
                _isVolume = (archiveFlags & 1) != 0;
                IsSolid = (archiveFlags & 4) != 0;
                break;
            case Rar5File:
                AddRar5File(fields, isSplit: (flags & 0x18) != 0);
                break;
            case Rar5Encryption:
                throw ArchiveErrors.Encrypted();
        }

        return kind != Rar5End;
    }

    private void AddRar5File(InputBuffer fields, bool isSplit)
    {
        // Before the method come a length, attributes, and perhaps a time and a checksum.
        long flags = fields.TakeVariableNumber();
        fields.TakeVariableNumber();
        fields.TakeVariableNumber();
        fields.Take(((flags & 2) != 0 ? 4 : 0) + ((flags & 4) != 0 ? 4 : 0));

        long packing = fields.TakeVariableNumber();
        bool isStored = ((packing >> 7) & 7) == 0;
        long dictionary = isStored ? 0 : 128L * 1024 << (int)((packing >> 10) & 0x1F);
        string? method = !isStored && (packing & 0x3F) != 0 ? "the method of RAR 7" : null;
        Files.Add(new RarFile(dictionary, method, _position > _length, isSplit));
    }

    private bool ReadRar4Header()
    {
        // Before RAR 3 an archive had no end mark.
        if (_position == _length && Files.Count > 0)
        {
            return false;
        }

        const int ShortestHeader = 7;
        ReadOnlySpan<byte> header = BytesAt(0, Math.Max(BytesAt(0, ShortestHeader).UInt16At(5), ShortestHeader));
        int kind = header[2];
        int flags = header.UInt16At(3);
        bool hasData = kind is Rar4File or Rar4Service || (flags & 0x8000) != 0;
        bool isLarge = kind is Rar4File or Rar4Service && (flags & 0x100) != 0;
        bool isTooShort = (hasData && header.Length < 11) || (isLarge && header.Length < 36);
        if (kind is < Rar4Archive or > Rar4End || isTooShort)
        {
            throw ArchiveErrors.Damaged();
        }

        _position += header.Length + (hasData ? header.UInt32At(7) : 0L);
        _position += isLarge ? (long)Math.Min(header.UInt32At(32), int.MaxValue / 8) << 32 : 0;
        switch (kind)
        {
            case Rar4Archive when (flags & 0x80) != 0:
                throw ArchiveErrors.Encrypted();
            case Rar4Archive:
                _isVolume = (flags & 1) != 0;
                IsSolid = (flags & 8) != 0;
                break;
            case Rar4File:
                // Its dictionary is 4 MiB at most.
                Files.Add(new RarFile(Dictionary: 0, Method: null, _position > _length, IsSplit: (flags & 3) != 0));
                break;
        }

        return kind != Rar4End;
    }

    private ReadOnlySpan<byte> BytesAt(int offset, int count)
    {
        ReadOnlySpan<byte> bytes = _archive.ReadAt(_position + offset, count);
        if (bytes.Length < count)
        {
            throw ArchiveErrors.CutShort();
        }

        return bytes;
    }
}
