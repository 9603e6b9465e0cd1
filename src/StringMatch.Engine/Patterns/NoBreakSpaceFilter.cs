using System.Runtime.CompilerServices;
using StringMatch.Engine.Matching.MultiPattern;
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
    private const int LongestWord = 64;

    private readonly TextCodec _codec;

    // Where a term is not ASCII, no filter is used on a block with stray bytes.
    private readonly bool _mayMeetStrays;

    // The longest word of each term that has a space: a block with none of them needs no pass.
    private readonly Lazy<NeedleFilter[]?> _words;
    private readonly Spelling?[] _own;

    // The fallback is loaded only for a block that has stray bytes.
    private readonly Lazy<Spelling?[]> _strays;
    private readonly Lazy<Neighbours> _neighbours;

    public NoBreakSpaceFilter(string[] terms, TextCodec codec)
    {
        _codec = codec;
        _mayMeetStrays = Array.TrueForAll(terms, TextPrimitives.IsAscii);
        _words = new Lazy<NeedleFilter[]?>(() => FiltersForWords(terms, codec));
        _own = SpellingsIn(codec);
        _strays = new Lazy<Spelling?[]>(() => SpellingsIn(((Utf8Codec)codec).Fallback));
        _neighbours = new Lazy<Neighbours>(() => new Neighbours(terms));
    }

    /// <summary>How many of the passes a block needs.</summary>
    [MethodImpl(Compilation.Hot)]
    public int PassesFor(ReadOnlySpan<byte> data)
    {
        if (_codec is Utf8Codec && TextPrimitives.IsAscii(data))
        {
            return 0;
        }

        if (!MayHoldWord(data))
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
        while (place >= 0 && _codec is Utf8Codec && !_neighbours.Value.Fit(data, place, place + spelling.Length))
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

    /// <summary>Null if there are too many terms, or one has no word whose bytes are known.</summary>
    private static NeedleFilter[]? FiltersForWords(string[] terms, TextCodec codec)
    {
        if (terms.Length > MostTermsForWords)
        {
            return null;
        }

        var speller = new NeedleSpeller(codec, ignoreCase: true, anyLineEnd: false, LongestWord);
        bool areAllSpelled = terms
            .Where(term => term.Contains(' '))
            .All(term => speller.TryAdd(term.Split(' ', '\r', '\n').MaxBy(word => word.Length)!));
        return areAllSpelled ? new NeedleFinder(speller.Needles, CancellationToken.None).Filters : null;
    }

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

    private bool MayHoldWord(ReadOnlySpan<byte> data)
    {
        if (_words.Value is not NeedleFilter[] filters)
        {
            return true;
        }

        foreach (NeedleFilter filter in filters)
        {
            if (filter.Find(data, 0) >= 0)
            {
                return true;
            }
        }

        return false;
    }

    private sealed record Spelling(ProbeFilter Filter, int Length);

    /// <summary>The bytes that can stand next to a space of some term. They thin out French and binary files.</summary>
    private sealed class Neighbours
    {
        private const int NotAscii = 0x80;
        private const int Anything = NotAscii + 1;

        private readonly bool[] _before = new bool[Anything + 1];
        private readonly bool[] _after = new bool[Anything + 1];

        public Neighbours(string[] terms)
        {
            foreach (string term in terms)
            {
                for (int space = term.IndexOf(' '); space >= 0; space = term.IndexOf(' ', space + 1))
                {
                    Allow(_before, term, space - 1);
                    Allow(_after, term, space + 1);
                }
            }
        }

        public bool Fit(ReadOnlySpan<byte> data, int start, int end) =>
            Fits(_before, data, start - 1) && Fits(_after, data, end);

        private static bool Fits(bool[] allowed, ReadOnlySpan<byte> data, int index) =>
            allowed[Anything] || index < 0 || index >= data.Length || allowed[Math.Min((int)data[index], NotAscii)];

        private static void Allow(bool[] allowed, string term, int index)
        {
            // A further space and a line end can each be stored in several ways.
            if (index < 0 || index == term.Length || term[index] is ' ' or '\r' or '\n')
            {
                allowed[Anything] = true;
                return;
            }

            int neighbour = Math.Min((int)term[index], NotAscii);
            allowed[neighbour] = true;
            allowed[neighbour < NotAscii ? CaseFolding.NextVariant(neighbour) : neighbour] = true;
        }
    }
}
