namespace StringMatch.Formats.Archives;

/// <summary>Microsoft's cabinets ([MS-CAB]). No package reads them off Windows.</summary>
internal sealed class CabinetFormat : IFormat
{
    private const int HeaderLength = 36;
    private const int HasPrevious = 1;
    private const int HasNext = 2;
    private const int HasReserve = 4;
    private const int LongestName = 1024;

    // In place of a folder's number, for a file that is partly in another cabinet.
    private const int FromPrevious = 0xFFFD;
    private const int ToNext = 0xFFFE;

    public IEnumerable<Member> MembersOf(PackedFile packed)
    {
        using Stream cabinet = packed.OpenSeekable();
        using var index = new InputBuffer(new Slice(cabinet, 0, cabinet.Length, packed.Cancellation), Limits.Default);
        byte[] header = index.Take(HeaderLength).ToArray();
        List<CabinetFolder> folders = TakeFolders(header, index);
        index.Skip(Fields.UInt32At(header, 16) - index.Offset, packed.Cancellation);
        List<CabinetFile> files = [.. Enumerable.Range(0, Fields.UInt16At(header, 28)).Select(_ => TakeFile(index))];

        // What is packed in one run with the end of a file from the cabinet before cannot be unpacked without that.
        bool isFirstFolderSplit = files.Exists(file => file.Folder is >= FromPrevious and not ToNext);
        foreach (IGrouping<int, CabinetFile> group in files.GroupBy(file => file.Folder))
        {
            int number = group.Key == ToNext ? folders.Count - 1 : group.Key;
            ByteSource Open() => number switch
            {
                >= FromPrevious => throw ArchiveErrors.Split(),
                0 when isFirstFolderSplit => throw ArchiveErrors.Split(),
                _ when number < 0 || number >= folders.Count => throw ArchiveErrors.Damaged(),
                _ => folders[number].Open(cabinet, goesOn: group.Key == ToNext, packed.Cancellation),
            };
            using var block = new SolidBlock(Open, packed.Budget);
            foreach (CabinetFile file in group.OrderBy(file => file.Start))
            {
                yield return new Member(file.Name, () => block.Part(file.Start, file.Length));
            }
        }

        if (cabinet.ReadAt(Fields.UInt32At(header, 8), 4).SequenceEqual("MSCF"u8))
        {
            throw ArchiveErrors.OtherBytesFollow("cabinet");
        }
    }

    private static List<CabinetFolder> TakeFolders(ReadOnlySpan<byte> header, InputBuffer index)
    {
        int flags = header.UInt16At(30);
        byte[] reserves = (flags & HasReserve) != 0 ? index.Take(4).ToArray() : new byte[4];
        index.Take(Fields.UInt16At(reserves, 0));

        // Each neighbour has the name of its file and that of its disk.
        int names = ((flags & HasPrevious) != 0 ? 2 : 0) + ((flags & HasNext) != 0 ? 2 : 0);
        for (int i = 0; i < names; i++)
        {
            TakeName(index);
        }

        var folders = new List<CabinetFolder>();
        while (folders.Count < header.UInt16At(26))
        {
            ReadOnlySpan<byte> folder = index.Take(8 + reserves[2]);
            folders.Add(new CabinetFolder(folder.UInt32At(0), folder.UInt16At(4), folder[6] & 0x0F, reserves[3]));
        }

        return folders;
    }

    private static CabinetFile TakeFile(InputBuffer index)
    {
        ReadOnlySpan<byte> file = index.Take(16).ToArray();
        return new CabinetFile(TakeName(index), file.UInt16At(8), file.UInt32At(4), file.UInt32At(0));
    }

    private static string TakeName(InputBuffer index)
    {
        bool isAtEnd = !index.TryFill(LongestName);
        int length = index.Data[..Math.Min(index.Count, LongestName)].IndexOf((byte)0);
        if (length < 0)
        {
            throw isAtEnd ? ArchiveErrors.CutShort() : ArchiveErrors.Damaged();
        }

        return MemberName.Decode(index.Take(length + 1)[..length]).Replace('\\', '/');
    }

    private sealed record CabinetFile(string Name, int Folder, long Start, long Length);
}
