using System.IO.Compression;
using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Formats;

/// <summary>zip, through the framework's reader. That checks no member's size or checksum, so this does.</summary>
internal sealed class ZipFormat : IFormat
{
    public string Name => "zip";

    public bool Recognizes(ReadOnlySpan<byte> head) =>
        head is [(byte)'P', (byte)'K', .. ([3, 4, ..] or [5, 6, ..] or [7, 8, ..])];

    public IEnumerable<Member> MembersOf(PackedFile packed)
    {
        // The list of members is at the end.
        using Stream stored = packed.OpenSeekable();
        using ZipArchive zip = AsDamage(() => new ZipArchive(stored));
        foreach (ZipArchiveEntry entry in AsDamage(() => zip.Entries))
        {
            bool isFolder = entry.Length == 0 && entry.FullName.EndsWith('/');
            if (!isFolder)
            {
                yield return new Member(entry.FullName, () => new Content(entry)) { IndexedLength = entry.Length };
            }
        }
    }

    /// <summary>Absurd sizes and offsets in a damaged file come from the framework as many exceptions.</summary>
    private static T AsDamage<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is (ArgumentException and not StringMatchException)
            or NotSupportedException or OverflowException or EndOfStreamException)
        {
            throw new InvalidDataException(error.Message, error);
        }
    }

    private static Stream Open(ZipArchiveEntry entry)
    {
        if (ZipEntryFields.IsEncrypted(entry))
        {
            throw new StringMatchException(ErrorId.EncryptedArchive, "It is encrypted. Unpack it first.");
        }

        try
        {
            return entry.Open();
        }
        catch (InvalidDataException error)
        {
            // The framework's message says whether the member is damaged or packed by a method that it lacks.
            throw new StringMatchException(ErrorId.DamagedArchive, error.Message, error);
        }
    }

    private sealed class Content(ZipArchiveEntry entry) : ByteSource
    {
        private readonly Stream _inflated = AsDamage(() => Open(entry));
        private uint _crc;
        private long _size;

        private bool IsAsRecorded => _size == entry.Length && _crc == (ZipEntryFields.Crc32Of(entry) ?? _crc);

        public override int Read(byte[] buffer, int offset, int count)
        {
            int read = AsDamage(() => _inflated.Read(buffer, offset, count));
            _crc = Crc32.Append(_crc, buffer.AsSpan(offset, read));
            _size += read;
            if (read == 0 && !IsAsRecorded)
            {
                throw new InvalidDataException();
            }

            return read;
        }

        protected override void Dispose(bool disposing)
        {
            _inflated.Dispose();
            base.Dispose(disposing);
        }
    }
}
