using System.Buffers;
using StringMatch.Engine.Streams;

namespace StringMatch.Engine.Formats;

/// <summary>The list of members at the end of a zip file (PKWARE's APPNOTE, 4.3.12 to 4.3.16).</summary>
/// <param name="Start">Where it is in the file.</param>
/// <param name="Length">In bytes.</param>
/// <param name="Count">Of its entries.</param>
/// <param name="Shift">What to add to the offsets that it states, as other bytes were put before the archive.</param>
internal sealed record ZipDirectory(long Start, long Length, long Count, long Shift)
{
    public const int EndLength = 22;

    /// <summary>The record that ends the archive is followed by a comment of up to 64 KiB.</summary>
    public const int TailLength = EndLength + ushort.MaxValue;

    private const int EntryLength = 46;
    private const int LocatorLength = 20;
    private const int WideEndLength = 56;

    public static ReadOnlySpan<byte> EndSignature => "PK\u0005\u0006"u8;

    /// <summary>No other bytes follow the archive.</summary>
    public bool EndsFile { get; private init; }

    /// <summary>This is the last of several files.</summary>
    public bool IsSplit { get; private init; }

    private static ReadOnlySpan<byte> EntrySignature => "PK\u0001\u0002"u8;

    /// <summary>Null if the tail of the file has none.</summary>
    public static ZipDirectory? Find(Stream zip, long length)
    {
        int count = (int)Math.Min(length, TailLength);
        byte[] rented = ArrayPool<byte>.Shared.Rent(count);
        try
        {
            long tailStart = length - count;
            zip.Position = tailStart;
            count = zip.ReadAtLeast(rented.AsSpan(0, count), count, throwOnEndOfStream: false);
            ReadOnlySpan<byte> tail = rented.AsSpan(0, count);

            int index = tail.LastIndexOf(EndSignature);
            while (index >= 0)
            {
                if (FromEnd(zip, tail[index..], tailStart + index) is ZipDirectory directory)
                {
                    return directory;
                }

                index = tail[..index].LastIndexOf(EndSignature);
            }

            return null;
        }
        finally
        {
            ArrayPool<byte>.Shared.Return(rented);
        }
    }

    public IEnumerable<ZipEntry> EntriesIn(Stream zip, CancellationToken cancellation)
    {
        using var entries = new InputBuffer(new Slice(zip, Start, Length, cancellation), Limits.Default);
        long count = 0;
        while (entries.TryFill(EntryLength) && entries.Data.StartsWith(EntrySignature))
        {
            yield return TakeEntry(entries);
            count++;
        }

        // Some programs let the count wrap around rather than write Zip64.
        entries.ThrowIfFailed();
        bool isCountTrue = (ushort)count == (ushort)Count || (Count == ushort.MaxValue && count > Count);
        if (!isCountTrue)
        {
            throw ArchiveErrors.Damaged();
        }
    }

    /// <summary>Where the archive starts in its file. The file's end, if the directory cannot say.</summary>
    public long FirstMemberIn(Stream zip, CancellationToken cancellation)
    {
        try
        {
            IEnumerable<long> offsets = EntriesIn(zip, cancellation).Select(entry => entry.Offset);
            return IsSplit ? zip.Length : offsets.Append(Start).Min();
        }
        catch (StringMatchException)
        {
            // Reading the members will report this in its place.
            return zip.Length;
        }
    }

    /// <summary>Null where the signature is there by chance.</summary>
    private static ZipDirectory? FromEnd(Stream zip, ReadOnlySpan<byte> end, long position)
    {
        if (end.Length < EndLength)
        {
            return null;
        }

        bool endsFile = EndLength + end.UInt16At(20) == end.Length;
        long disk = end.UInt16At(4);
        long count = end.UInt16At(10);
        long length = end.UInt32At(12);
        long stated = end.UInt32At(16);
        ReadOnlySpan<byte> wide = WideEndBefore(zip, ref position);
        if (!wide.IsEmpty)
        {
            disk = wide.UInt32At(16);
            count = wide.SizeAt(32);
            length = wide.SizeAt(40);
            stated = wide.SizeAt(48);
        }

        bool IsEntryAt(long start) => zip.ReadAt(start, EntrySignature.Length).SequenceEqual(EntrySignature);
        bool isSplit = disk > 0 && endsFile;
        long start = position - length;
        if (length > 0 && !isSplit && !IsEntryAt(start))
        {
            start = stated;
            if (!IsEntryAt(start))
            {
                return null;
            }
        }

        return new ZipDirectory(start, length, count, start - stated) { EndsFile = endsFile, IsSplit = isSplit };
    }

    /// <summary>The Zip64 record, if there is one. The position then moves to it.</summary>
    private static ReadOnlySpan<byte> WideEndBefore(Stream zip, ref long position)
    {
        ReadOnlySpan<byte> locator = zip.ReadAt(position - LocatorLength, LocatorLength);
        if (locator.Length < LocatorLength || !locator.StartsWith("PK\u0006\u0007"u8))
        {
            return default;
        }

        foreach (long place in new[] { position - LocatorLength - WideEndLength, locator.SizeAt(8) })
        {
            ReadOnlySpan<byte> record = zip.ReadAt(place, WideEndLength);
            if (record.Length == WideEndLength && record.StartsWith("PK\u0006\u0006"u8))
            {
                position = place;
                return record;
            }
        }

        return default;
    }

    private ZipEntry TakeEntry(InputBuffer entries)
    {
        int extraStart = EntryLength + entries.Data.UInt16At(28);
        int extraEnd = extraStart + entries.Data.UInt16At(30);
        ReadOnlySpan<byte> stored = entries.Take(extraEnd + entries.Data.UInt16At(32));
        var entry = new ZipEntry(
            stored[8..], stored[EntryLength..extraStart], stored[extraStart..extraEnd], stored.UInt32At(42));
        return Shift == 0 ? entry : entry with { Offset = entry.Offset + Shift };
    }
}
