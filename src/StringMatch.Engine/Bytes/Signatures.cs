using System.Buffers;
using StringMatch.Engine.Matching.MultiPattern;
using StringMatch.Engine.Matching.Vectorized;
using StringMatch.Engine.Patterns;
using StringMatch.Engine.Text;

namespace StringMatch.Engine.Bytes;

/// <summary><paramref name="Order"/> ranks hits that start together by how their patterns were given.</summary>
internal sealed record ByteHit(int Start, int Length, int Order, string Pattern, string? Encoding);

/// <summary>Sequences of bytes, and texts in their Unicode encodings, prepared for searching. Threads share it.</summary>
internal sealed class Signatures
{
    private const int Latin1CodePage = 28591;

    private readonly Dictionary<Needle, (int Order, string Pattern)> _sequences = [];
    private readonly NeedleSet _needles;
    private readonly SubstringMatcher? _texts;
    private readonly (TextCodec Codec, string Name, StoredTextFilter? Filter)[] _readings = [];

    public Signatures(IEnumerable<(string Pattern, Needle Needle)> sequences, SubstringMatcher? texts, CancellationToken cancellation)
    {
        foreach ((string pattern, Needle needle) in sequences)
        {
            _sequences.Add(needle, (_sequences.Count, pattern));
            Longest = Math.Max(Longest, needle.Length);
        }

        _needles = new NeedleSet(_sequences.Keys, cancellation);
        _texts = texts;
        if (texts?.StringTerms is TermSet terms)
        {
            Longest = Math.Max(Longest, terms.LongestOccurrence * TextCodec.LongestCharacter);
            (TextCodec Codec, string Name)[] encodings = [(Codecs.Utf8With(Latin1CodePage), "utf-8"), (Utf16Codec.LittleEndian, "utf-16LE"), (Utf16Codec.BigEndian, "utf-16BE")];
            _readings = Array.ConvertAll(encodings, each => (each.Codec, each.Name, terms.NormalizesLineEnds ? null : terms.FilterFor(each.Codec, cancellation)));
        }
    }

    /// <summary>The most bytes that an occurrence can take.</summary>
    public int Longest { get; }

    /// <summary>For <c>-Verbose</c>.</summary>
    public string Describe() => _texts?.Describe() ?? $"Searching with {_needles.Description}.";

    /// <summary>Every occurrence that lies within the bytes, in order.</summary>
    public List<ByteHit> FindIn(ReadOnlySpan<byte> data, CancellationToken cancellation)
    {
        List<ByteHit> hits = _needles.FindAll(data, cancellation).ConvertAll(hit => new ByteHit(hit.Start, hit.Needle.Length, _sequences[hit.Needle].Order, _sequences[hit.Needle].Pattern, null));
        for (int reading = 0; reading < _readings.Length; reading++)
        {
            (TextCodec codec, _, StoredTextFilter? filter) = _readings[reading];
            for (int phase = 0; phase < Math.Min(data.Length, codec.LineEnds.UnitSize) && (phase > 0 || filter?.FindsNothingIn(data) != true); phase++)
            {
                AddTextHits(data, phase, reading, hits);
            }
        }

        hits.Sort((left, right) => left.Start != right.Start ? left.Start - right.Start : left.Order - right.Order);
        return hits;
    }

    private void AddTextHits(ReadOnlySpan<byte> data, int phase, int reading, List<ByteHit> hits)
    {
        (TextCodec codec, string name, _) = _readings[reading];
        char[] chars = ArrayPool<char>.Shared.Rent(data.Length);
        var text = new TextView(chars.AsSpan(0, codec.Decode(data.Slice(phase, codec.LineEnds.RoundDown(data.Length - phase)), chars)));
        OccurrenceScanner scanner = _texts!.NewScanner(forFiles: false, CancellationToken.None);
        scanner.Reset();
        for (int position = 0, start = phase; scanner.TryNext(text, out Hit hit);)
        {
            int skipped = (int)hit.Start - position, length = hit.Length;
            start += codec.ByteCountOf(data[start..], ref skipped);
            position += skipped;
            ReadOnlySpan<byte> bytes = data.Slice(start, codec.ByteCountOf(data[start..], ref length));
            if (codec.IsUniform(bytes))
            {
                hits.Add(new ByteHit(start, bytes.Length, _sequences.Count + (hit.Pattern * _readings.Length) + reading, _texts.PatternAt(hit.Pattern), name));
            }
        }

        ArrayPool<char>.Shared.Return(chars);
    }
}
