using System.Runtime.CompilerServices;
using StringMatch.Engine.Matching.Vectorized;
using StringMatch.Engine.Platform;
using StringMatch.Engine.Text;

namespace StringMatch.Engine.Patterns;

/// <summary>
/// Points at the no-break spaces in stored bytes that could stand for a space of some term. The needles spell only
/// plain spaces, which keeps them whole and few. A block of ASCII costs one quick look, however many terms there are.
/// </summary>
internal sealed class NoBreakSpaceFilter
{
    /// <summary>The wide space and the other two, each in the encoding itself and in its fallback.</summary>
    public const int Passes = 4;

    private const int OwnPasses = 2;

    // Up to this many terms, one pass for their words is quicker than a check of the encoding and two passes.
    private const int MostTermsForWords = 8;

    private readonly TextCodec _codec;

    // Where a term is not ASCII, no filter is used on a block with stray bytes.
    private readonly bool _mayMeetStrays;

    // The longest word of each term that has a space: a block with none of them needs no pass.
    private readonly Lazy<LongestWords> _words;
    private readonly Spelling?[] _own;

    // The fallback is loaded only for a block that has stray bytes.
    private readonly Lazy<Spelling?[]> _strays;
    private readonly Lazy<SpaceNeighbours> _neighbours;

    public NoBreakSpaceFilter(string[] terms, TextCodec codec)
    {
        _codec = codec;
        _mayMeetStrays = Array.TrueForAll(terms, TextPrimitives.IsAscii);
        _words = new Lazy<LongestWords>(() => WordsOf(terms, codec));
        _own = SpellingsIn(codec);
        _strays = new Lazy<Spelling?[]>(() => SpellingsIn(((Utf8Codec)codec).Fallback));
        _neighbours = new Lazy<SpaceNeighbours>(() => new SpaceNeighbours(terms, codec));
    }

    /// <summary>How many of the passes a block needs.</summary>
    [MethodImpl(Compilation.Hot)]
    public int PassesFor(ReadOnlySpan<byte> data)
    {
        if (_codec is Utf8Codec && TextPrimitives.IsAscii(data))
        {
            return 0;
        }

        if (!_words.Value.MayBeIn(data))
        {
            return 0;
        }

        return _mayMeetStrays && !_codec.IsUniform(data) ? Passes : OwnPasses;
    }

    /// <summary>The next place from <paramref name="from"/> on, or -1.</summary>
    [MethodImpl(Compilation.Hot)]
    public int Find(int pass, ReadOnlySpan<byte> data, int from)
    {
        Spelling? spelling = pass < OwnPasses ? _own[pass] : _strays.Value[pass - OwnPasses];
        if (spelling is null)
        {
            return -1;
        }

        int place = spelling.Filter.Find(data, from);
        while (place >= 0 && !_neighbours.Value.Fit(data, place, place + spelling.Length))
        {
            place = spelling.Filter.Find(data, place + 1);
        }

        return place;
    }

    [MethodImpl(Compilation.Hot)]
    public bool FindsAnyIn(ReadOnlySpan<byte> data)
    {
        int passes = PassesFor(data);
        for (int pass = 0; pass < passes; pass++)
        {
            if (Find(pass, data, 0) >= 0)
            {
                return true;
            }
        }

        return false;
    }

    private static LongestWords WordsOf(string[] terms, TextCodec codec) => terms.Length > MostTermsForWords
        ? LongestWords.Unknown
        : LongestWords.In(codec, terms.Where(term => term.Contains(' ')), ignoreCase: true);

    private static Spelling?[] SpellingsIn(TextCodec codec) =>
    [
        Spell(codec, NoBreakSpaces.Wide, NoBreakSpaces.Wide),
        Spell(codec, NoBreakSpaces.Figure, NoBreakSpaces.Narrow),
    ];

    /// <summary>One needle for two neighbours in Unicode, which every encoding stores in equally many bytes.</summary>
    private static Spelling? Spell(TextCodec codec, char one, char other)
    {
        byte[]? bytes = Encode(codec, one) ?? Encode(codec, other);
        if (bytes is null)
        {
            return null;
        }

        var needle = Needle.Merge(new Needle(bytes), Encode(codec, other) ?? bytes);
        return new Spelling(new ProbeFilter(needle), bytes.Length);
    }

    // An encoding may put a look-alike in its place, which reading it back shows.
    private static byte[]? Encode(TextCodec codec, char character)
    {
        byte[] bytes = codec.Encoding.GetBytes([character]);
        return codec.GetString(bytes) == character.ToString() ? bytes : null;
    }

    private sealed record Spelling(ProbeFilter Filter, int Length);
}
