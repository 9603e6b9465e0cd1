using System.Buffers.Binary;
using SharpCompress.Compressors;
using SharpCompress.Compressors.Deflate64;
using SharpCompress.Compressors.LZMA;
using SharpCompress.Compressors.PPMd;
using SharpCompress.Compressors.ZStandard;
using SharpCompress.Compressors.ZStandard.Unsafe;

namespace StringMatch.Formats.Archives;

/// <summary>The package's decoders, each held to the limit on memory. They are read through a Decoded.</summary>
internal static class Decoders
{
    private const int SmallestDictionary = 4096;

    // Two to this power is the limit on a decoder's memory.
    private const int LargestWindowLog = 30;

    /// <param name="properties">The coder's byte, then the size of the dictionary.</param>
    /// <param name="packed">The data.</param>
    /// <param name="length">Of the output.</param>
    public static Stream Lzma(byte[] properties, Stream packed, long length)
    {
        // No match reaches back past the start, so a short file needs no more than its own length.
        long dictionary = Math.Min(Fields.UInt32At(properties, 1), length);
        byte[] fitted = [properties[0], 0, 0, 0, 0];
        BinaryPrimitives.WriteInt32LittleEndian(fitted.AsSpan(1), Allowed(Math.Max(dictionary, SmallestDictionary)));
        return length == 0 ? Stream.Null : LzmaStream.Create(fitted, packed, -1, length);
    }

    /// <param name="dictionaryCode">Stands for two or three times a power of two.</param>
    /// <param name="packed">The data.</param>
    /// <param name="length">Of the output, if it is known.</param>
    public static Stream Lzma2(byte dictionaryCode, Stream packed, long? length)
    {
        const int LargestCode = 40;
        static long SizeOf(int code) => (2L | (code & 1L)) << ((code / 2) + 11);
        if (dictionaryCode > LargestCode)
        {
            throw ArchiveErrors.Damaged();
        }

        while (dictionaryCode > 0 && SizeOf(dictionaryCode - 1) >= length)
        {
            dictionaryCode--;
        }

        Allowed(SizeOf(dictionaryCode));
        return LzmaStream.Create([dictionaryCode], packed, -1, length ?? -1);
    }

    /// <summary>Zip's two bytes of properties cannot ask for more than 256 MiB. Those of 7z end in a size.</summary>
    public static Stream Ppmd(byte[] properties, Stream packed)
    {
        if (properties.Length > 2)
        {
            Allowed(Fields.UInt32At(properties, 1));
        }

        return PpmdStream.Create(new PpmdProperties(properties), packed, compress: false);
    }

    public static Stream Zstandard(Stream packed)
    {
        var decoder = new DecompressionStream(packed, leaveOpen: false);
        decoder.SetParameter(ZSTD_dParameter.ZSTD_d_windowLogMax, LargestWindowLog);
        return decoder;
    }

    public static Stream Deflate64(Stream packed) => new Deflate64Stream(packed, CompressionMode.Decompress);

    public static int Allowed(long memory)
    {
        if (memory > ArchiveErrors.DecoderMemory)
        {
            throw ArchiveErrors.DecoderTooLarge();
        }

        return (int)memory;
    }
}
