namespace StringMatch.Formats.Archives;

/// <summary>
/// What an xz file holds, stream after stream and block after block. The package's reader will not do: it stops after
/// the first of several joined streams, and makes a dictionary of any size that a block asks for.
/// </summary>
internal sealed class XzContent(InputBuffer packed, CancellationToken cancellation) : ByteSource
{
    private const int HeaderLength = 12;
    private const int FooterLength = 12;
    private const int HasPackedLength = 0x40;
    private const int HasLength = 0x80;
    private const int Lzma2Filter = 0x21;

    private Decoded? _block;
    private XzCheck? _check;
    private bool _isInStream;
    private int _checkKind;
    private long _streamStart;
    private long _blockCount;

    private static ReadOnlySpan<byte> Signature => [0xFD, (byte)'7', (byte)'z', (byte)'X', (byte)'Z', 0];

    public override int Read(byte[] buffer, int offset, int count)
    {
        while (_block is not null || TryStartBlock())
        {
            int read = _block!.Read(buffer, offset, count);
            if (read > 0)
            {
                _check!.Append(buffer, offset, read);
                return read;
            }

            SkipToMultipleOfFour();
            _check!.Verify(packed.Take(_check.Length));
            CloseBlock();
        }

        return 0;
    }

    protected override void Dispose(bool disposing)
    {
        CloseBlock();
        base.Dispose(disposing);
    }

    private static Stream Undo(long filter, byte[] properties, Stream input, long? length) => filter switch
    {
        Lzma2Filter => Decoders.Lzma2(properties[0], input, length),
        3 => HiddenDecoders.Delta(properties, input),
        _ when properties.Length > 0 => throw ArchiveErrors.UnknownMethod($"the options of xz's filter {filter}"),
        4 => HiddenDecoders.Branches("", input),
        5 => HiddenDecoders.Branches("PPC", input),
        6 => HiddenDecoders.Branches("IA64", input),
        7 => HiddenDecoders.Branches("ARM", input),
        8 => HiddenDecoders.Branches("ARMT", input),
        9 => HiddenDecoders.Branches("SPARC", input),
        10 => HiddenDecoders.Branches("ARM64", input),
        11 => HiddenDecoders.Branches("RISCV", input),
        _ => throw ArchiveErrors.UnknownMethod($"xz's filter {filter}"),
    };

    private static void VerifyCrcAtEnd(ReadOnlySpan<byte> header)
    {
        if (Crc32.Append(0, header[..^4]) != header.UInt32At(header.Length - 4))
        {
            throw ArchiveErrors.Damaged();
        }
    }

    private bool TryStartBlock()
    {
        while (_isInStream || TryStartStream())
        {
            // The first byte gives the length of a block's header, or is zero for the index.
            int words = packed.Peek(1)[0];
            if (words > 0)
            {
                StartBlock(4 * (words + 1));
                return true;
            }

            EndStream();
        }

        return false;
    }

    private bool TryStartStream()
    {
        if (!packed.SkipPadding(cancellation))
        {
            return false;
        }

        packed.TryFill(HeaderLength);
        if (!packed.Data.StartsWith(Signature))
        {
            throw ArchiveErrors.OtherBytesFollow("xz");
        }

        _streamStart = packed.Offset;
        ReadOnlySpan<byte> flags = packed.Take(HeaderLength)[Signature.Length..];
        VerifyCrcAtEnd(flags);
        _checkKind = flags[1] & 0x0F;
        _blockCount = 0;
        _isInStream = true;
        return true;
    }

    private void StartBlock(int headerLength)
    {
        long dataStart = packed.Offset + headerLength;
        VerifyCrcAtEnd(packed.Peek(headerLength));
        int flags = packed.Take(2)[1];
        if ((flags & HasPackedLength) != 0)
        {
            packed.TakeVariableNumber();
        }

        long? length = (flags & HasLength) != 0 ? packed.TakeVariableNumber() : null;

        // The last filter was applied last, and is undone first.
        var filters = new Stack<(long Id, byte[] Properties)>();
        while (filters.Count <= (flags & 3))
        {
            long id = packed.TakeVariableNumber();
            int propertiesLength = (int)Math.Min(packed.TakeVariableNumber(), headerLength);
            filters.Push((id, packed.Take(propertiesLength).ToArray()));
        }

        if (packed.Offset > dataStart || filters.Peek().Id != Lzma2Filter)
        {
            throw ArchiveErrors.Damaged();
        }

        packed.Skip(dataStart - packed.Offset, cancellation);
        var feed = new Feed(packed, cancellation) { IsEndACut = true };
        Stream Open() => filters.Aggregate<(long Id, byte[] Properties), Stream>(
            feed, (input, filter) => Undo(filter.Id, filter.Properties, input, length));
        _block = new Decoded(Open, cancellation) { CutFeed = feed };
        _check = new XzCheck(_checkKind);
        _blockCount++;
    }

    private void CloseBlock()
    {
        _block?.Dispose();
        _check?.Dispose();
        _block = null;
    }

    /// <summary>Each block has been checked, so the index need only show that none is missing.</summary>
    private void EndStream()
    {
        packed.Take(1);
        if (packed.TakeVariableNumber() != _blockCount)
        {
            throw ArchiveErrors.Damaged();
        }

        for (long i = 0; i < 2 * _blockCount; i++)
        {
            packed.TakeVariableNumber();
        }

        SkipToMultipleOfFour();
        if (!packed.Take(sizeof(uint) + FooterLength).EndsWith("YZ"u8))
        {
            throw ArchiveErrors.Damaged();
        }

        _isInStream = false;
    }

    private void SkipToMultipleOfFour() => packed.Take((int)((_streamStart - packed.Offset) & 3));
}
