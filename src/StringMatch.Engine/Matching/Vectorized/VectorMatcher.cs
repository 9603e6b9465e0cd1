using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using StringMatch.Engine.Matching.Classic;
using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Matching.Vectorized;

/// <summary>One term, at the speed of a vector filter and with the linear bound of KMP.</summary>
internal sealed class VectorMatcher : Matcher
{
    // The framework's IndexOf may take n × m steps, which is a small multiple of n only for a short term.
    private const int LongestForIndexOf = 32;

    private readonly string _term;
    private readonly ProbeFilter? _filter;
    private readonly KmpMatcher? _kmp;

    public VectorMatcher(string term)
    {
        _term = term;
        if (term.Length > LongestForIndexOf)
        {
            _filter = new ProbeFilter(new Needle(MemoryMarshal.AsBytes(term.AsSpan())));
            _kmp = new KmpMatcher(term);
        }
    }

    public override int Lookback => _term.Length - 1;

    [MethodImpl(Compilation.Hot)]
    public override void Scan(ReadOnlySpan<char> text, ref int state, MatchSink found)
    {
        if (_filter is not null)
        {
            ScanForLongTerm(text, found);
            return;
        }

        int from = 0;
        while (true)
        {
            int skipped = text[from..].IndexOf(_term.AsSpan());
            if (skipped < 0)
            {
                return;
            }

            found.Add(from + skipped + _term.Length);
            from += skipped + 1;
        }
    }

    private void ScanForLongTerm(ReadOnlySpan<char> text, MatchSink found)
    {
        ReadOnlySpan<byte> bytes = MemoryMarshal.AsBytes(text);
        long compared = 0;
        int at = _filter!.Find(bytes, 0);
        while (at >= 0)
        {
            int start = at / sizeof(char);
            compared += _term.Length;

            // Comparing is many times as quick as KMP, but only KMP is linear when candidates overlap.
            if (compared > 4L * (start + _term.Length))
            {
                int state = 0;
                _kmp!.Scan(text[start..], ref state, new ShiftedSink(found, start));
                return;
            }

            if (text[start..].StartsWith(_term.AsSpan()))
            {
                found.Add(start + _term.Length);
            }

            at = _filter.Find(bytes, (start + 1) * sizeof(char));
        }
    }

    private sealed class ShiftedSink(MatchSink inner, int shift) : MatchSink
    {
        public override void Add(int end, int term = 0) => inner.Add(end + shift, term);
    }
}
