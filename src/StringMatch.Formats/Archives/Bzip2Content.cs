using System.Runtime.CompilerServices;

namespace StringMatch.Formats.Archives;

/// <summary>
/// What bzip2 data holds, stream after stream. The package's decoder takes nearly twice as long as bzip2 itself, and
/// does not tell a cut from damage.
/// </summary>
internal sealed class Bzip2Content(InputBuffer packed, CancellationToken cancellation) : BlockSource
{
    private const int StreamSignature = ('B' << 16) | ('Z' << 8) | 'h';
    private const long BlockSignature = 0x314159265359;
    private const long EndSignature = 0x177245385090;
    private const uint Polynomial = 0x04C11DB7;

    // So many equal bytes are followed by a count of further ones.
    private const int ShortestRun = 4;

    // Four tables, so that four bytes take one step.
    private static readonly uint[] CrcTables = BuildCrcTables();

    private readonly BitReader _bits = new(packed);
    private readonly byte[] _output = new byte[64 * 1024];
    private int _runLength;
    private byte _runValue;

    protected override IEnumerable<ReadOnlyMemory<byte>> Blocks()
    {
        using var block = new Bzip2Block(_bits);
        while (TryStartStream())
        {
            uint streamCrc = 0;
            while (TryStartBlock())
            {
                uint stated = (uint)_bits.Take(32);
                uint crc = uint.MaxValue;
                _runLength = 0;
                ReadOnlyMemory<byte> runs = block.Read();
                while (!runs.IsEmpty)
                {
                    runs = runs[Expand(runs.Span, out int length)..];
                    crc = AppendToCrc(crc, _output.AsSpan(0, length));
                    yield return _output.AsMemory(0, length);
                }

                Verify(~crc == stated);
                streamCrc = ((streamCrc << 1) | (streamCrc >> 31)) ^ stated;
            }

            Verify((uint)_bits.Take(32) == streamCrc);
            _bits.SkipToByte();
        }
    }

    private static void Verify(bool isSound)
    {
        if (!isSound)
        {
            throw ArchiveErrors.Damaged();
        }
    }

    /// <summary>The CRC-32 of gzip with every byte's bits in the other order.</summary>
    [MethodImpl(Compilation.Hot)]
    private static uint AppendToCrc(uint crc, ReadOnlySpan<byte> data)
    {
        uint[] tables = CrcTables;
        while (data.Length >= sizeof(uint))
        {
            crc = tables[768 + ((crc >> 24) ^ data[0])] ^ tables[512 + ((byte)(crc >> 16) ^ data[1])]
                ^ tables[256 + ((byte)(crc >> 8) ^ data[2])] ^ tables[(byte)crc ^ data[3]];
            data = data[sizeof(uint)..];
        }

        foreach (byte value in data)
        {
            crc = (crc << 8) ^ tables[(crc >> 24) ^ value];
        }

        return crc;
    }

    private static uint[] BuildCrcTables()
    {
        uint[] tables = new uint[4 << 8];
        for (int i = 0; i < tables.Length; i++)
        {
            uint crc = i < 256 ? (uint)i << 24 : tables[i - 256];
            for (int bit = 0; bit < 8; bit++)
            {
                crc = (crc << 1) ^ ((crc >> 31) * Polynomial);
            }

            tables[i] = crc;
        }

        return tables;
    }

    private bool TryStartStream()
    {
        // Tapes and some programs pad the file with zeros.
        while (!_bits.IsAtEnd && _bits.Peek(8) == 0)
        {
            cancellation.ThrowIfCancellationRequested();
            _bits.Skip(8);
        }

        if (_bits.IsAtEnd)
        {
            return false;
        }

        if (_bits.Peek(24) != StreamSignature)
        {
            throw ArchiveErrors.OtherBytesFollow("bzip2");
        }

        // The digit after the signature only lowers the length of a block.
        _bits.Take(32);
        return true;
    }

    private bool TryStartBlock()
    {
        cancellation.ThrowIfCancellationRequested();
        long signature = (long)_bits.Take(24) << 24;
        signature += _bits.Take(24);
        Verify(signature is BlockSignature or EndSignature);
        return signature == BlockSignature;
    }

    /// <summary>Fills the output for as long as any run would fit, and gives how many bytes that took.</summary>
    [MethodImpl(Compilation.Hot)]
    private int Expand(ReadOnlySpan<byte> runs, out int length)
    {
        byte[] output = _output;
        int runLength = _runLength;
        byte runValue = _runValue;
        int taken = 0;
        int end = 0;
        while (taken < runs.Length && end < output.Length - byte.MaxValue)
        {
            byte value = runs[taken];
            taken++;
            if (runLength == ShortestRun)
            {
                output.AsSpan(end, value).Fill(runValue);
                end += value;
                runLength = 0;
                continue;
            }

            runLength = value == runValue ? runLength + 1 : 1;
            runValue = value;
            output[end] = value;
            end++;
        }

        _runLength = runLength;
        _runValue = runValue;
        length = end;
        return taken;
    }
}
