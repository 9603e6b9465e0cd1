using System.IO.Compression;

namespace StringMatch.Formats.Archives;

/// <summary>The content of one file in a block.</summary>
internal sealed record SevenZipPart(long Length)
{
    public uint? Crc { get; set; }
}

/// <summary>A method in a block. It has one output, and its inputs are numbered through all the block's.</summary>
internal sealed record SevenZipCoder(long Method, byte[] Properties, int FirstInput, int InputCount)
{
    public long Length { get; set; }
}

/// <summary>What 7z calls a folder: files that went through the same coders as one run of bytes.</summary>
internal sealed class SevenZipBlock
{
    private const long Aes = 0x06F10701;

    public List<SevenZipCoder> Coders { get; } = [];

    /// <summary>For each input that another coder feeds, the number of that coder.</summary>
    public Dictionary<int, int> CoderOfInput { get; } = [];

    /// <summary>For each of the other inputs, where its bytes lie in the archive.</summary>
    public Dictionary<int, (long Start, long Length)> RangeOfInput { get; } = [];

    public List<SevenZipPart> Parts { get; set; } = [];

    /// <summary>The one whose output no other takes.</summary>
    public SevenZipCoder LastCoder => Coders.Where((_, number) => !CoderOfInput.ContainsValue(number)).Single();

    public ByteSource Open(Stream archive, CancellationToken cancellation)
    {
        if (Coders.Exists(coder => coder.Method == Aes))
        {
            throw ArchiveErrors.Encrypted();
        }

        // As the last feeds none and each of the others just one, the coders that are reached make a tree.
        ByteSource OutputOf(SevenZipCoder coder)
        {
            ByteSource[] inputs = [.. Enumerable.Range(coder.FirstInput, coder.InputCount).Select(InputAt)];
            return new Prefix(Decode(coder, inputs, cancellation), coder.Length);
        }

        ByteSource InputAt(int input)
        {
            if (CoderOfInput.TryGetValue(input, out int coder))
            {
                return OutputOf(Coders[coder]);
            }

            (long start, long length) = RangeOfInput[input];
            return new Slice(archive, start, length, cancellation);
        }

        return new Decoded(() => OutputOf(LastCoder), cancellation);
    }

    private static Stream Decode(SevenZipCoder coder, ByteSource[] inputs, CancellationToken cancellation)
    {
        // The decoders read a byte at a time.
        Stream input = new BufferedStream(inputs[0], 64 * 1024);
        return coder.Method switch
        {
            0 => input,
            3 => HiddenDecoders.Delta(coder.Properties, input),
            0x0A => HiddenDecoders.Branches("ARM64", input),
            0x0B => HiddenDecoders.Branches("RISCV", input),
            0x21 => Decoders.Lzma2(coder.Properties[0], input, coder.Length),
            0x030101 => Decoders.Lzma(coder.Properties, input, coder.Length),
            0x030401 => Decoders.Ppmd(coder.Properties, input),
            0x040108 => new DeflateStream(input, CompressionMode.Decompress),
            0x040109 => Decoders.Deflate64(input),
            0x040202 => new Bzip2Content(new InputBuffer(inputs[0], Limits.Default), cancellation),
            0x03030103 => HiddenDecoders.Branches("", input),
            0x0303011B => HiddenDecoders.Bcj2([.. inputs.Select(each => new BufferedStream(each))]),
            0x03030205 => HiddenDecoders.Branches("PPC", input),
            0x03030401 => HiddenDecoders.Branches("IA64", input),
            0x03030501 => HiddenDecoders.Branches("ARM", input),
            0x03030701 => HiddenDecoders.Branches("ARMT", input),
            0x03030805 => HiddenDecoders.Branches("SPARC", input),
            0x04F71101 => Decoders.Zstandard(input),
            _ => throw ArchiveErrors.UnknownMethod($"7z's method {coder.Method:X}"),
        };
    }
}
