namespace StringMatch.Formats.Archives;

/// <summary>LZ4 frames, and the legacy ones of <c>lz4 -l</c>. The package for the former needs three more.</summary>
internal sealed class Lz4Format : IFormat
{
    public IEnumerable<Member> MembersOf(PackedFile packed) =>
        [new Member(null, () => new Content(packed.Bytes, packed.Cancellation))];

    private sealed class Content(InputBuffer packed, CancellationToken cancellation) : BlockSource
    {
        private const uint FrameSignature = 0x184D2204;
        private const uint LegacySignature = 0x184C2102;
        private const uint SkippableSignature = 0x184D2A50;
        private const uint IsStoredBit = 0x80000000;
        private const int LegacyBlockLength = 8 * Limits.MiB;

        // A block of bytes that do not pack grows by less than this share.
        private const int LongestLegacyBlock = LegacyBlockLength + (LegacyBlockLength / 128);

        private const int HasDictionary = 1;
        private const int HasContentChecksum = 4;
        private const int HasContentLength = 8;
        private const int HasBlockChecksums = 0x10;

        private readonly Lz4Window _window = new();

        protected override IEnumerable<ReadOnlyMemory<byte>> Blocks()
        {
            while (packed.SkipPadding(cancellation))
            {
                foreach (ReadOnlyMemory<byte> block in StartFrame())
                {
                    yield return block;
                }
            }
        }

        private IEnumerable<ReadOnlyMemory<byte>> StartFrame()
        {
            uint signature = packed.Take(4).UInt32At(0);
            if ((signature & ~0x0Fu) == SkippableSignature)
            {
                packed.Skip(packed.Take(4).UInt32At(0), cancellation);
                return [];
            }

            return signature switch
            {
                FrameSignature => FrameBlocks(),
                LegacySignature => LegacyBlocks(),
                _ => throw ArchiveErrors.OtherBytesFollow("LZ4"),
            };
        }

        private IEnumerable<ReadOnlyMemory<byte>> FrameBlocks()
        {
            int flags = packed.Peek(2)[0];
            int blockLength = 256 << (2 * ((packed.Peek(2)[1] >> 4) & 7));
            SkipDescriptor(flags);
            _window.Reset(blockLength);

            var checksum = new XxHash32();
            uint header = packed.Take(4).UInt32At(0);
            while (header != 0)
            {
                int length = (int)(header & ~IsStoredBit);
                if (length > blockLength)
                {
                    throw ArchiveErrors.Damaged();
                }

                ReadOnlyMemory<byte> block = Decode(length, isStored: (header & IsStoredBit) != 0);
                yield return block;
                EndBlock(length, hasChecksum: (flags & HasBlockChecksums) != 0);
                checksum.Append(block.Span);
                header = packed.Take(4).UInt32At(0);
            }

            if ((flags & HasContentChecksum) != 0 && packed.Take(4).UInt32At(0) != checksum.Value)
            {
                throw ArchiveErrors.Damaged();
            }
        }

        private void SkipDescriptor(int flags)
        {
            if ((flags & HasDictionary) != 0)
            {
                throw ArchiveErrors.UnknownMethod("an LZ4 dictionary");
            }

            ReadOnlySpan<byte> descriptor = packed.Take((flags & HasContentLength) != 0 ? 11 : 3);
            if ((byte)(XxHash32.Of(descriptor[..^1]) >> 8) != descriptor[^1])
            {
                throw ArchiveErrors.Damaged();
            }
        }

        /// <summary>These have no end mark. A length that no block can have is the next frame's signature.</summary>
        private IEnumerable<ReadOnlyMemory<byte>> LegacyBlocks()
        {
            _window.Reset(LegacyBlockLength);
            uint total = 0;
            while (packed.TryFill(4))
            {
                // A Linux kernel ends with its unpacked length.
                uint length = packed.Data.UInt32At(0);
                if (length == total && !packed.TryFill(5))
                {
                    packed.Take(4);
                    yield break;
                }

                if (length is 0 or > LongestLegacyBlock)
                {
                    yield break;
                }

                packed.Take(4);
                ReadOnlyMemory<byte> block = Decode((int)length, isStored: false);
                yield return block;
                EndBlock((int)length, hasChecksum: false);
                total += (uint)block.Length;
            }
        }

        /// <summary>A block is up to 8 MiB long, so what there is of one that is cut short is worth having.</summary>
        private ReadOnlyMemory<byte> Decode(int length, bool isStored)
        {
            cancellation.ThrowIfCancellationRequested();
            packed.TryFill(length);
            return _window.Add(packed.Data[..Math.Min(length, packed.Count)], isStored);
        }

        private void EndBlock(int length, bool hasChecksum)
        {
            ReadOnlySpan<byte> block = packed.Take(hasChecksum ? length + 4 : length);
            if (!_window.WasBlockSound || (hasChecksum && XxHash32.Of(block[..length]) != block.UInt32At(length)))
            {
                throw ArchiveErrors.Damaged();
            }
        }
    }
}
