using System.Buffers.Binary;
using System.IO.Compression;
using StringMatch.Engine.Platform;
using StringMatch.Engine.Streams;

namespace StringMatch.Engine.Formats;

/// <summary>
/// The content of a gzip file (RFC 1952), every member of it. <see cref="GZipStream"/> will not do: it takes
/// a cut-short file for a whole one, ignores what follows the data, and on .NET Framework stops after one member.
/// </summary>
internal sealed class GzipSource(InputBuffer compressed, DecompressionBudget budget) : ByteSource
{
    private const int HeaderLength = 10;
    private const int TrailerLength = 8;

    private DeflateStream? _member;
    private Feed? _feed;
    private uint _crc;
    private uint _size;

    public static bool Starts(ReadOnlySpan<byte> data) => data is [0x1F, 0x8B, 8, < 0x20, ..];

    public override int Read(byte[] buffer, int offset, int count)
    {
        while (_member is not null || TryStartMember())
        {
            int read = _member!.Read(buffer, offset, count);
            budget.Spend(read);
            if (read > 0)
            {
                _crc = Crc32.Append(_crc, buffer.AsSpan(offset, read));
                _size += (uint)read;
                return read;
            }

            EndMember();
        }

        return 0;
    }

    protected override void Dispose(bool disposing)
    {
        _member?.Dispose();
        base.Dispose(disposing);
    }

    private bool TryStartMember()
    {
        // Tapes and some programs pad the file with zeros.
        while (compressed.TryFill(1) && compressed.Data[0] == 0)
        {
            compressed.Consume(1);
        }

        if (compressed.Count == 0)
        {
            compressed.ThrowIfFailed();
            return false;
        }

        Require(HeaderLength);
        int flags = Starts(compressed.Data)
            ? compressed.Data[3]
            : throw new StringMatchException(ErrorId.DamagedArchive, "Other bytes follow its gzip data; -NoDecompress searches those.");
        compressed.Consume(HeaderLength);
        SkipOptionalFields(flags);
        (_crc, _size, _feed) = (0, 0, new Feed(compressed));
        _member = new DeflateStream(_feed, CompressionMode.Decompress);
        return true;
    }

    private void SkipOptionalFields(int flags)
    {
        const int HeaderCrc = 2, Extra = 4, Name = 8, Comment = 16;
        if ((flags & Extra) != 0)
        {
            Require(2);
            Skip(2 + BinaryPrimitives.ReadUInt16LittleEndian(compressed.Data));
        }

        for (int strings = ((flags & Name) != 0 ? 1 : 0) + ((flags & Comment) != 0 ? 1 : 0); strings > 0; compressed.Consume(1))
        {
            Require(1);
            strings -= compressed.Data[0] == 0 ? 1 : 0;
        }

        Skip((flags & HeaderCrc) != 0 ? 2 : 0);
    }

    /// <summary>
    /// The decoder reads ahead and does not say where its data ended. The trailer is known by now, though:
    /// finding it in the bytes last handed over both checks the member and shows where the next starts.
    /// </summary>
    private void EndMember()
    {
        _member!.Dispose();
        _member = null;
        Span<byte> trailer = stackalloc byte[TrailerLength];
        BinaryPrimitives.WriteUInt32LittleEndian(trailer, _crc);
        BinaryPrimitives.WriteUInt32LittleEndian(trailer[4..], _size);
        compressed.TryFill(_feed!.Held + TrailerLength);
        int index = compressed.Data[..Math.Min(compressed.Count, _feed.Held + TrailerLength)].IndexOf(trailer);
        if (index < 0)
        {
            throw Damaged();
        }

        compressed.Consume(index + TrailerLength);
    }

    private void Skip(int count)
    {
        Require(count);
        compressed.Consume(count);
    }

    private void Require(int count)
    {
        if (!compressed.TryFill(count))
        {
            throw Damaged();
        }
    }

    private InvalidDataException Damaged()
    {
        compressed.ThrowIfFailed();
        return new InvalidDataException();
    }

    /// <summary>Hands compressed bytes to the decoder, and leaves the latest of them in the buffer.</summary>
    private sealed class Feed(InputBuffer compressed) : ByteSource
    {
        private const int MostAtOnce = 8 * 1024;

        // A decoder may ask for one more piece than it needs, and keep a few bytes of the one before.
        private const int MostHeld = 2 * MostAtOnce;

        public int Held { get; private set; }

        public override int Read(byte[] buffer, int offset, int count)
        {
            int released = Math.Max(0, Held - MostHeld);
            compressed.Consume(released);
            Held -= released;
            compressed.TryFill(Held + 1);
            count = Math.Min(Math.Min(count, MostAtOnce), compressed.Count - Held);
            compressed.Data.Slice(Held, count).CopyTo(buffer.AsSpan(offset));
            Held += count;
            return count;
        }
    }
}
