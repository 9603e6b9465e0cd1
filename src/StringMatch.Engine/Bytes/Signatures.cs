using System.Buffers;
using StringMatch.Engine.Matching.MultiPattern;
using StringMatch.Engine.Matching.Vectorized;
using StringMatch.Engine.Patterns;
using StringMatch.Engine.Text;

namespace StringMatch.Engine.Bytes;

/// <summary>An occurrence in a span. Its order ranks hits that start together, by their patterns.</summary>
internal sealed record ByteHit(int Start, int Length, int Order, string Pattern, string? Encoding);

/// <summary>Sequences of bytes, and texts in their Unicode encodings, prepared. Threads share it.</summary>
internal sealed class Signatures
{
    private const int Latin1CodePage = 28591;

    private readonly Dictionary<Needle, (int Order, string Pattern)> _sequences = [];
    private readonly NeedleSet _needles;
    private readonly SubstringMatcher? _texts;
    private readonly TextEncoding[] _encodings = [];

    public Signatures(
        IEnumerable<(string Pattern, Needle Needle)> sequences, SubstringMatcher? texts, CancellationToken cancellation)
    {
        foreach ((string pattern, Needle needle) in sequences)
        {
            _sequences.Add(needle, (_sequences.Count, pattern));
            Longest = Math.Max(Longest, needle.Length);
        }

        _needles = new NeedleSet(_sequences.Keys, cancellation);
        texts = texts?.WithExactSpaces(cancellation);
        _texts = texts;
        if (texts?.StringTerms is TermSet terms)
        {
            Longest = Math.Max(Longest, terms.LongestOccurrence * TextCodec.LongestCharacter);
            _encodings =
            [
                Prepare("utf-8", Codecs.Utf8With(Latin1CodePage)),
                Prepare("utf-16LE", Utf16Codec.LittleEndian),
                Prepare("utf-16BE", Utf16Codec.BigEndian),
            ];
        }

        TextEncoding Prepare(string name, TextCodec codec) =>
            new(name, codec, texts.StringTerms.FilterFor(codec, cancellation));
    }

    /// <summary>The most bytes that an occurrence can take.</summary>
    public int Longest { get; }

    /// <summary>For <c>-Verbose</c>.</summary>
    public string Describe() => _texts?.Describe() ?? $"Searching with {_needles.Description}.";

    /// <summary>Every occurrence that lies within the bytes, in order.</summary>
    public List<ByteHit> FindIn(ReadOnlySpan<byte> data, CancellationToken cancellation)
    {
        List<ByteHit> hits = _needles.FindAll(data, cancellation).ConvertAll(ToByteHit);
        for (int index = 0; index < _encodings.Length; index++)
        {
            TextEncoding encoding = _encodings[index];
            if (encoding.Filter?.FindsNothingIn(data) == true)
            {
                continue;
            }

            // UTF-16 may start at an even offset or an odd one.
            int phases = Math.Min(data.Length, encoding.Codec.LineEnds.UnitSize);
            for (int phase = 0; phase < phases; phase++)
            {
                AddTextHits(data, phase, index, hits);
            }
        }

        hits.Sort((left, right) => left.Start != right.Start ? left.Start - right.Start : left.Order - right.Order);
        return hits;
    }

    private ByteHit ToByteHit(NeedleHit hit)
    {
        (int order, string pattern) = _sequences[hit.Needle];
        return new ByteHit(hit.Start, hit.Needle.Length, order, pattern, Encoding: null);
    }

    private void AddTextHits(ReadOnlySpan<byte> data, int phase, int encodingIndex, List<ByteHit> hits)
    {
        (string name, TextCodec codec, _) = _encodings[encodingIndex];
        char[] chars = ArrayPool<char>.Shared.Rent(data.Length);
        ReadOnlySpan<byte> wholeUnits = data.Slice(phase, codec.LineEnds.RoundDown(data.Length - phase));
        var text = new TextView(chars.AsSpan(0, codec.Decode(wholeUnits, chars)));
        OccurrenceScanner scanner = _texts!.NewScanner(forFiles: false, CancellationToken.None);
        scanner.Reset();

        // The start of the latest hit, in characters and in bytes.
        int position = 0;
        int start = phase;
        while (scanner.TryNext(text, out Hit hit))
        {
            int skipped = (int)hit.Start - position;
            start += codec.ByteCountOf(data[start..], ref skipped);
            position += skipped;

            int length = hit.Length;
            ReadOnlySpan<byte> bytes = data.Slice(start, codec.ByteCountOf(data[start..], ref length));
            if (codec.IsUniform(bytes))
            {
                int order = _sequences.Count + (hit.Pattern * _encodings.Length) + encodingIndex;
                hits.Add(new ByteHit(start, bytes.Length, order, _texts.PatternAt(hit.Pattern), name));
            }
        }

        ArrayPool<char>.Shared.Return(chars);
    }

    private sealed record TextEncoding(string Name, TextCodec Codec, StoredTextFilter? Filter);
}
