using System.Buffers.Binary;
using System.IO.Compression;

namespace StringMatch.Formats.Archives;

/// <summary>A run of blocks in a cabinet, which holds files end to end.</summary>
/// <param name="Start">Of the first block.</param>
/// <param name="BlockCount">Each gives up to 32 KiB.</param>
/// <param name="Method">How they are packed.</param>
/// <param name="Reserve">The bytes that each block's header has for other uses.</param>
internal sealed record CabinetFolder(long Start, int BlockCount, int Method, int Reserve)
{
    private const int Stored = 0;
    private const int MsZip = 1;

    public ByteSource Open(Stream cabinet, bool goesOn, CancellationToken cancellation) => Method switch
    {
        Stored or MsZip => new Content(this, new Slice(cabinet, Start, cabinet.Length - Start, cancellation), goesOn),
        2 => throw ArchiveErrors.UnknownMethod("Quantum"),
        3 => throw ArchiveErrors.UnknownMethod("LZX"),
        _ => throw ArchiveErrors.UnknownMethod($"the cabinet's method {Method}"),
    };

    private sealed class Content(CabinetFolder folder, Slice blocks, bool goesOn) : BlockSource
    {
        private const int HeaderLength = 8;
        private const int HistoryLength = 32 * 1024;
        private const int StoredHeaderLength = 5;

        private readonly byte[] _output = new byte[HistoryLength + ushort.MaxValue];
        private readonly byte[] _input = new byte[StoredHeaderLength + HistoryLength + ushort.MaxValue];
        private int _end;

        protected override IEnumerable<ReadOnlyMemory<byte>> Blocks()
        {
            using var packed = new InputBuffer(blocks, new Limits { BlockSize = 2 * HistoryLength });
            for (int i = 0; i < folder.BlockCount; i++)
            {
                yield return TakeBlock(packed);
            }

            if (goesOn)
            {
                throw ArchiveErrors.Split();
            }
        }

        private static uint Checksum(ReadOnlySpan<byte> data)
        {
            uint sum = 0;
            while (data.Length >= sizeof(uint))
            {
                sum ^= data.UInt32At(0);
                data = data[sizeof(uint)..];
            }

            uint rest = 0;
            foreach (byte value in data)
            {
                rest = (rest << 8) | value;
            }

            return sum ^ rest;
        }

        private ReadOnlyMemory<byte> TakeBlock(InputBuffer packed)
        {
            int dataStart = HeaderLength + folder.Reserve;
            ReadOnlySpan<byte> block = packed.Take(dataStart + packed.Peek(HeaderLength).UInt16At(4));
            ReadOnlySpan<byte> data = block[dataStart..];
            int length = block.UInt16At(6);
            if (length == 0 && !data.IsEmpty)
            {
                throw ArchiveErrors.Split();
            }

            // Zero stands for no checksum. Programs differ on whether the reserved bytes count.
            uint stated = block.UInt32At(0);
            uint ofHeader = stated ^ Checksum(data);
            if (stated != 0 && ofHeader != block.UInt32At(4) && ofHeader != Checksum(block[4..dataStart]))
            {
                throw ArchiveErrors.Damaged();
            }

            if (folder.Method == MsZip)
            {
                return Inflate(data, length);
            }

            data.CopyTo(_output);
            return _output.AsMemory(0, data.Length);
        }

        /// <summary>
        /// Each block is a Deflate stream whose matches may reach into the blocks before. The framework's decoder takes
        /// no such history, so that is put before the block as stored data.
        /// </summary>
        private ReadOnlyMemory<byte> Inflate(ReadOnlySpan<byte> data, int length)
        {
            if (!data.StartsWith("CK"u8))
            {
                throw ArchiveErrors.Damaged();
            }

            int history = Math.Min(_end, HistoryLength);
            BinaryPrimitives.WriteUInt16LittleEndian(_input.AsSpan(1), (ushort)history);
            BinaryPrimitives.WriteUInt16LittleEndian(_input.AsSpan(3), (ushort)~history);
            Array.Copy(_output, _end - history, _input, StoredHeaderLength, history);
            data[2..].CopyTo(_input.AsSpan(StoredHeaderLength + history));

            var joined = new MemoryStream(_input, 0, StoredHeaderLength + history + data.Length - 2);
            using var inflated = new DeflateStream(joined, CompressionMode.Decompress);
            _end = history + length;
            if (inflated.ReadAtLeast(_output.AsSpan(0, _end), _end, throwOnEndOfStream: false) < _end)
            {
                throw ArchiveErrors.Damaged();
            }

            return _output.AsMemory(history, length);
        }
    }
}
