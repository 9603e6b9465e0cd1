using System.Buffers.Binary;
using System.IO.Compression;
using StringMatch.Engine.Platform;
using StringMatch.Engine.Streams;

namespace StringMatch.Engine.Formats;

/// <summary>
/// gzip (RFC 1952). <see cref="GZipStream"/> will not do: it takes a cut-short file for a whole one, ignores what
/// follows the data, and on .NET Framework stops after the first of several joined parts.
/// </summary>
internal sealed class GzipFormat : IFormat
{
    public IEnumerable<Member> MembersOf(PackedFile packed) => [new Member(null, () => new Content(packed))];

    public static bool IsHeader(ReadOnlySpan<byte> data) => data is [0x1F, 0x8B, 8, < 0x20, ..];

    /// <summary>What all the parts hold, end to end.</summary>
    private sealed class Content(PackedFile packed) : ByteSource
    {
        private const int HeaderLength = 10;
        private const int TrailerLength = 8;
        private const int HasHeaderCrc = 2;
        private const int HasExtra = 4;
        private const int HasName = 8;
        private const int HasComment = 16;

        private readonly InputBuffer _compressed = packed.Bytes;
        private DeflateStream? _part;
        private Feed? _feed;
        private uint _crc;
        private uint _size;

        public override int Read(byte[] buffer, int offset, int count)
        {
            while (_part is not null || TryStartPart())
            {
                packed.Cancellation.ThrowIfCancellationRequested();
                int read = _part!.Read(buffer, offset, count);
                if (read > 0)
                {
                    _crc = Crc32.Append(_crc, buffer.AsSpan(offset, read));
                    _size += (uint)read;
                    return read;
                }

                EndPart();
            }

            return 0;
        }

        protected override void Dispose(bool disposing)
        {
            _part?.Dispose();
            base.Dispose(disposing);
        }

        private bool TryStartPart()
        {
            if (!_compressed.SkipPadding(packed.Cancellation))
            {
                return false;
            }

            SkipHeader();
            _crc = 0;
            _size = 0;
            _feed = new Feed(_compressed, packed.Cancellation);
            _part = new DeflateStream(_feed, CompressionMode.Decompress);
            return true;
        }

        private void SkipHeader()
        {
            _compressed.TryFill(HeaderLength);
            if (!IsHeader(_compressed.Data))
            {
                throw ArchiveErrors.OtherBytesFollow("gzip");
            }

            int flags = _compressed.Take(HeaderLength)[3];
            if ((flags & HasExtra) != 0)
            {
                _compressed.Take(_compressed.Take(sizeof(ushort)).UInt16At(0));
            }

            if ((flags & HasName) != 0)
            {
                SkipString();
            }

            if ((flags & HasComment) != 0)
            {
                SkipString();
            }

            if ((flags & HasHeaderCrc) != 0)
            {
                _compressed.Take(sizeof(ushort));
            }
        }

        /// <summary>
        /// The decoder reads ahead and does not say where its data ended. The trailer is known by now, though:
        /// finding it in the bytes last handed over both checks the part and shows where the next starts.
        /// </summary>
        private void EndPart()
        {
            _part!.Dispose();
            _part = null;

            Span<byte> trailer = stackalloc byte[TrailerLength];
            BinaryPrimitives.WriteUInt32LittleEndian(trailer, _crc);
            BinaryPrimitives.WriteUInt32LittleEndian(trailer[sizeof(uint)..], _size);

            int reach = _feed!.Held + TrailerLength;
            _compressed.TryFill(reach);
            int index = _compressed.Data[..Math.Min(_compressed.Count, reach)].IndexOf(trailer);
            if (index < 0)
            {
                _compressed.ThrowIfFailed();
                throw _feed.IsStarved ? ArchiveErrors.CutShort() : new InvalidDataException();
            }

            _compressed.Consume(index + TrailerLength);
        }

        private void SkipString()
        {
            while (_compressed.Take(1)[0] != 0)
            {
                packed.Cancellation.ThrowIfCancellationRequested();
            }
        }
    }

    /// <summary>Hands compressed bytes to the decoder, and leaves the latest of them in the buffer.</summary>
    private sealed class Feed(InputBuffer compressed, CancellationToken cancellation) : ByteSource
    {
        private const int MostAtOnce = 8 * 1024;

        // A decoder may ask for one more piece than it needs, and keep a few bytes of the one before.
        private const int MostHeld = 2 * MostAtOnce;

        public int Held { get; private set; }

        /// <summary>The decoder has asked for more than there is.</summary>
        public bool IsStarved { get; private set; }

        public override int Read(byte[] buffer, int offset, int count)
        {
            cancellation.ThrowIfCancellationRequested();
            int released = Math.Max(0, Held - MostHeld);
            compressed.Consume(released);
            Held -= released;

            IsStarved = !compressed.TryFill(Held + 1);
            count = Math.Min(Math.Min(count, MostAtOnce), compressed.Count - Held);
            compressed.Data.Slice(Held, count).CopyTo(buffer.AsSpan(offset));
            Held += count;
            return count;
        }
    }
}
