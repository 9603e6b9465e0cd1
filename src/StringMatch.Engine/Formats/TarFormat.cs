using StringMatch.Engine.Platform;
using StringMatch.Engine.Streams;

namespace StringMatch.Engine.Formats;

/// <summary>
/// tar. Searched as plain bytes, a bundle of logs would hide every hit in the rotated, compressed ones.
/// .NET Framework has no reader for it, and that of .NET reads no sparse file.
/// </summary>
internal sealed class TarFormat : IFormat
{
    public IEnumerable<Member> MembersOf(PackedFile packed)
    {
        using var reader = new Reader(packed.Bytes, packed.Cancellation);

        // A member that was cut short has said so itself.
        while (!reader.IsCutShort && reader.NextFile() is Member member)
        {
            yield return member;
        }

        if (reader.IsContinuation)
        {
            throw ArchiveErrors.Split();
        }

        // What follows the end marker is no member, but may hold a hit.
        if (!reader.IsCutShort && packed.Bytes.SkipPadding(packed.Cancellation))
        {
            yield return new Member(null, reader.Rest) { IsStored = true };
        }
    }

    /// <summary>Moves from file to file. As a stream it gives the content of the current one.</summary>
    private sealed class Reader(InputBuffer archive, CancellationToken cancellation) : ByteSource
    {
        // Room for a sparse map of half a million pieces.
        private const int LongestExtendedHeader = 16 * Limits.MiB;
        private const int SparseFieldLength = 12;
        private const int SparseFieldsInExtension = 504;
        private const int LongestDecimal = 20;

        private const char GnuLongName = 'L';
        private const char GnuLongLink = 'K';
        private const char GnuSparse = 'S';
        private const char GnuFolderListing = 'D';
        private const char GnuLabel = 'V';
        private const char GnuContinuation = 'M';
        private const char PaxHeader = 'x';
        private const char SolarisPaxHeader = 'X';
        private const char PaxGlobalHeader = 'g';

        private long _unread;
        private long _nextHeader = archive.Offset;
        private bool _isPastEnd;

        /// <summary>The archive ended within the current file.</summary>
        public bool IsCutShort { get; private set; }

        /// <summary>A file in it was begun in an earlier volume.</summary>
        public bool IsContinuation { get; private set; }

        /// <summary>Moves to the next file. Null at the end.</summary>
        public Member? NextFile()
        {
            var attributes = new TarAttributes();
            while (MoveToHeader())
            {
                var header = new TarHeader(archive.Take(TarHeader.Length).ToArray());
                if (header.Kind == GnuSparse)
                {
                    ReadGnuMap(header, attributes);
                }

                bool isExtension = header.Kind is GnuLongName or GnuLongLink or PaxHeader or SolarisPaxHeader;
                bool isLinkDeviceOrFolder = header.Kind is >= '1' and <= '6';
                long size = isExtension ? header.Size : attributes.Size ?? header.Size;
                StartData(isLinkDeviceOrFolder ? 0 : size);
                string name = attributes.Name ?? header.Name;
                bool isV7Folder = size == 0 && name.EndsWith('/');
                switch (header.Kind)
                {
                    case GnuLongName:
                        attributes.Name = TarHeader.TextIn(TakeExtendedHeader());
                        break;
                    case PaxHeader or SolarisPaxHeader:
                        attributes.ReadPax(TakeExtendedHeader());
                        break;
                    case GnuLongLink or PaxGlobalHeader:
                        break;
                    case GnuFolderListing or GnuLabel:
                    case var _ when isLinkDeviceOrFolder || isV7Folder:
                        attributes = new TarAttributes();
                        break;
                    default:
                        // POSIX has a kind that is not known read as a regular file.
                        IsContinuation |= header.Kind == GnuContinuation;
                        return new Member(name, () => Open(attributes))
                        {
                            IsStored = attributes.SparseLength is null,
                            MayEndArchive = true,
                        };
                }
            }

            return null;
        }

        /// <summary>Moves to all that the archive has left.</summary>
        public Reader Rest()
        {
            _isPastEnd = true;
            return this;
        }

        public override int Read(byte[] buffer, int offset, int count)
        {
            if (_isPastEnd)
            {
                return archive.Read(buffer, offset, count);
            }

            if (_unread == 0)
            {
                return 0;
            }

            IsCutShort = !archive.TryFill(1);
            archive.Peek(1);
            int read = archive.Read(buffer, offset, (int)Math.Min(count, _unread));
            _unread -= read;
            return read;
        }

        private void StartData(long size)
        {
            long records = (size + TarHeader.Length - 1) / TarHeader.Length;
            _unread = size;
            _nextHeader = archive.Offset + (records * TarHeader.Length);
        }

        private ByteSource Open(TarAttributes attributes)
        {
            if (attributes.SparseLength is not long length)
            {
                return this;
            }

            if (attributes.HasMapInData)
            {
                ReadMapInData(attributes);
            }

            return new SparseContent(this, attributes.SparseMap, length);
        }

        /// <summary>The header has room for four pieces. Records of more come between it and the data.</summary>
        private void ReadGnuMap(TarHeader header, TarAttributes attributes)
        {
            attributes.SparseLength = header.SparseLength;
            AddFields(header.SparsePieces, attributes);
            bool hasMore = header.HasMoreSparsePieces;
            while (hasMore)
            {
                cancellation.ThrowIfCancellationRequested();
                ReadOnlySpan<byte> record = archive.Take(TarHeader.Length);
                AddFields(record[..SparseFieldsInExtension], attributes);
                hasMore = record[SparseFieldsInExtension] != 0;
            }
        }

        private static void AddFields(ReadOnlySpan<byte> fields, TarAttributes attributes)
        {
            while (fields is [not 0, ..])
            {
                attributes.AddToMap(TarHeader.NumberIn(fields[..SparseFieldLength]));
                fields = fields[SparseFieldLength..];
            }
        }

        /// <summary>The count of pieces and then the map, a number to a line, padded to a whole record.</summary>
        private void ReadMapInData(TarAttributes attributes)
        {
            long start = archive.Offset;
            long count = 2 * TakeDecimalLine();
            for (long i = 0; i < count; i++)
            {
                attributes.AddToMap(TakeDecimalLine());
            }

            TakeData((int)((start - archive.Offset) & (TarHeader.Length - 1)));
        }

        private long TakeDecimalLine()
        {
            cancellation.ThrowIfCancellationRequested();
            int length = archive.Peek(LongestDecimal + 1).IndexOf((byte)'\n');
            return TarAttributes.DecimalIn(TakeData(length + 1)[..Math.Max(length, 0)]);
        }

        private ReadOnlySpan<byte> TakeExtendedHeader() => TakeData((int)Math.Min(_unread, int.MaxValue));

        private ReadOnlySpan<byte> TakeData(int count)
        {
            if (count > _unread || count > LongestExtendedHeader)
            {
                throw ArchiveErrors.Damaged();
            }

            _unread -= count;
            return archive.Take(count);
        }

        /// <summary>Records of zeros end an archive, but another may follow. An end without them is a cut.</summary>
        private bool MoveToHeader()
        {
            archive.Skip(_nextHeader - archive.Offset, cancellation);
            int zeroRecords = 0;
            while (archive.TryFill(TarHeader.Length) && archive.Data[..TarHeader.Length].IndexOfAnyExcept((byte)0) < 0)
            {
                cancellation.ThrowIfCancellationRequested();
                archive.Consume(TarHeader.Length);
                zeroRecords = Math.Min(zeroRecords + 1, 2);
            }

            if (TarHeader.IsAtStartOf(archive.Data))
            {
                return true;
            }

            // One record of zeros amid others is a header that was wiped out.
            bool hasRecord = archive.Count >= TarHeader.Length;
            if (zeroRecords == 2 || (zeroRecords == 1 && !hasRecord))
            {
                return false;
            }

            archive.ThrowIfFailed();
            throw hasRecord ? ArchiveErrors.Damaged() : ArchiveErrors.CutShort();
        }
    }
}
