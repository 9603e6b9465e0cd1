using System.Buffers.Binary;
using System.IO.Compression;
using UglyToad.PdfPig;
using UglyToad.PdfPig.Filters;
using UglyToad.PdfPig.Tokens;

namespace StringMatch.Formats.Documents.Pdf;

/// <summary>What a stream holds. One that is not whole still gives what came before the damage.</summary>
internal readonly record struct StreamContent(ReadOnlyMemory<byte> Bytes, bool IsWhole);

/// <summary>
/// Decodes streams. PdfPig says nothing when Flate data is damaged, so that is inflated and checked here.
/// </summary>
internal sealed class PdfStreams(PdfDocument document, DecompressionBudget budget)
{
    private const int ZlibHeader = 2;

    // A stream's length often counts a line end too.
    private const int ChecksumReach = 16;

    private readonly byte[] _piece = new byte[16 * 1024];

    public StreamContent Decode(StreamToken stream)
    {
        ILookupFilterProvider provider = document.Structure.FilterProvider;
        DictionaryToken dictionary = stream.StreamDictionary;
        IReadOnlyList<IFilter> filters = provider.GetFilters(dictionary, document.Structure.TokenScanner);
        bool mayPredict = dictionary.Data.ContainsKey("DecodeParms") || dictionary.Data.ContainsKey("DP");
        Memory<byte> bytes = stream.Data;
        bool isWhole = true;
        for (int i = 0; i < filters.Count && !bytes.IsEmpty; i++)
        {
            if (filters[i] is FlateFilter)
            {
                isWhole &= TryInflate(bytes, out Memory<byte> inflated);
                bytes = mayPredict && isWhole ? filters[i].Decode(bytes, dictionary, provider, i) : inflated;
            }
            else
            {
                bytes = filters[i].Decode(bytes, dictionary, provider, i);
                budget.Spend(bytes.Length);
            }
        }

        return new StreamContent(bytes, isWhole);
    }

    private static uint Adler32(ReadOnlySpan<byte> bytes)
    {
        const uint Modulus = 65521;

        // The most bytes after which the sums still fit in 32 bits.
        const int Stretch = 5552;
        uint low = 1;
        uint high = 0;
        for (int start = 0; start < bytes.Length; start += Stretch)
        {
            foreach (byte value in bytes.Slice(start, Math.Min(Stretch, bytes.Length - start)))
            {
                low += value;
                high += low;
            }

            low %= Modulus;
            high %= Modulus;
        }

        return (high << 16) | low;
    }

    private bool TryInflate(Memory<byte> packed, out Memory<byte> inflated)
    {
        using MemoryStream output = new();
        using MemoryStream input = new(packed[Math.Min(ZlibHeader, packed.Length)..].ToArray());
        using DeflateStream inflater = new(input, CompressionMode.Decompress);
        try
        {
            while (inflater.Read(_piece, 0, _piece.Length) is int count and > 0)
            {
                budget.Spend(count);
                output.Write(_piece, 0, count);
            }
        }
        catch (Exception error) when (error is InvalidDataException or IOException)
        {
            // The checksum tells the same.
        }

        inflated = output.GetBuffer().AsMemory(0, (int)output.Length);
        Span<byte> checksum = stackalloc byte[4];
        BinaryPrimitives.WriteUInt32BigEndian(checksum, Adler32(inflated.Span));
        return packed.Span[Math.Max(0, packed.Length - ChecksumReach)..].IndexOf(checksum) >= 0;
    }
}
