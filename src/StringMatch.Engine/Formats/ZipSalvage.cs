using StringMatch.Engine.Platform;
using StringMatch.Engine.Streams;

namespace StringMatch.Engine.Formats;

/// <summary>Reads what is left of a zip file that has lost its directory, from header to header.</summary>
internal sealed class ZipSalvage(Stream zip, PackedFile packed)
{
    private const int SignatureLength = 4;
    private const int DescriptorLength = 16;
    private const int WideDescriptorLength = 24;

    private readonly long _length = zip.Length;
    private long _position;

    private static ReadOnlySpan<byte> DescriptorSignature => "PK\u0007\u0008"u8;

    /// <summary>Always ends in an error, as nothing shows that these are all the members.</summary>
    public IEnumerable<Member> Members()
    {
        // The first file of a split archive starts with the signature of a descriptor.
        bool isSplit = packed.IsFirstPiece || IsAt(0, DescriptorSignature);
        Func<Exception> earlyEnd = isSplit ? ArchiveErrors.Split : ArchiveErrors.CutShort;
        _position = IsAt(0, ZipEntry.LocalSignature) ? 0 : SignatureLength;
        while (TakeEntry() is ZipEntry entry)
        {
            ByteSource Open() => ZipFormat.Open(zip, entry, packed.Cancellation);
            if (_position > _length)
            {
                var rest = new CutMember(Open, earlyEnd);
                yield return new Member(entry.Name, () => rest) { MayEndArchive = true };
                if (rest.HasReportedEnd)
                {
                    yield break;
                }
            }
            else if (!entry.IsFolder)
            {
                yield return new Member(entry.Name, Open);
            }
        }

        bool hasEnd = zip.ReadAt(_length - ZipDirectory.EndLength, ZipDirectory.EndLength) is [0x50, 0x4B, 5, 6, ..];
        throw hasEnd && _position <= _length ? ArchiveErrors.Damaged() : earlyEnd();
    }

    private bool IsAt(long position, ReadOnlySpan<byte> signature) =>
        zip.ReadAt(position, SignatureLength).SequenceEqual(signature);

    private ZipEntry? TakeEntry()
    {
        packed.Cancellation.ThrowIfCancellationRequested();
        ReadOnlySpan<byte> header = zip.ReadAt(_position, ZipEntry.LocalHeaderLength);
        if (header.Length < ZipEntry.LocalHeaderLength || !header.StartsWith(ZipEntry.LocalSignature))
        {
            return null;
        }

        int nameLength = header.UInt16At(26);
        int restLength = nameLength + header.UInt16At(28);
        ReadOnlySpan<byte> rest = zip.ReadAt(_position + header.Length, restLength);
        if (rest.Length < restLength)
        {
            return null;
        }

        var entry = new ZipEntry(header[6..], rest[..nameLength], rest[nameLength..], _position);
        _position += header.Length + restLength;
        if (entry.HasDescriptor)
        {
            return WithDescriptor(entry);
        }

        _position += entry.PackedLength;
        return entry;
    }

    /// <summary>The member's own descriptor is the one that states its distance from the member's start.</summary>
    private ZipEntry WithDescriptor(ZipEntry entry)
    {
        var slice = new Slice(zip, _position, _length - _position, packed.Cancellation);
        using var data = new InputBuffer(slice, new Limits { BlockSize = 16 * 1024 });
        while (data.TryFill(DescriptorLength))
        {
            if (data.Data.StartsWith(DescriptorSignature) && data.Data.UInt32At(8) == (uint)data.Offset)
            {
                _position += data.Offset;
                bool isWide = data.TryFill(WideDescriptorLength) && !data.Data[DescriptorLength..].StartsWith("PK"u8);
                _position += isWide ? WideDescriptorLength : DescriptorLength;
                long length = isWide ? data.Data.SizeAt(16) : data.Data.UInt32At(12);
                return entry with { Crc = data.Data.UInt32At(4), PackedLength = data.Offset, Length = length };
            }

            int next = data.Data[1..].IndexOf(DescriptorSignature);
            data.Consume(next >= 0 ? next + 1 : data.Count - SignatureLength);
        }

        data.ThrowIfFailed();
        long pastEnd = _length - _position + 1;
        _position += pastEnd;
        return entry with { PackedLength = pastEnd, Length = long.MaxValue };
    }

    /// <summary>The member in which the file ends. However its decoder takes that, it ends in the same error.</summary>
    private sealed class CutMember(Func<ByteSource> open, Func<Exception> earlyEnd) : ByteSource
    {
        private readonly DeferredSource _content = new(open);

        public bool HasReportedEnd { get; private set; }

        public override int Read(byte[] buffer, int offset, int count)
        {
            try
            {
                return _content.Read(buffer, offset, count);
            }
            catch (Exception error)
                when (error is InvalidDataException or StringMatchException { Id: ErrorId.DamagedArchive })
            {
                HasReportedEnd = true;
                throw earlyEnd();
            }
        }

        protected override void Dispose(bool disposing)
        {
            _content.Dispose();
            base.Dispose(disposing);
        }
    }
}
