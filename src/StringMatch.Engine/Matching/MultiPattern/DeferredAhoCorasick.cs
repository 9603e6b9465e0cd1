using System.Runtime.CompilerServices;
using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Matching.MultiPattern;

/// <summary>
/// For a list so long that building its automaton would take most of a search, when the filters leave only
/// a few lines to judge. It looks up the text from each start in a hash table of the terms, until that has
/// cost about as much as the automaton would; then it builds the automaton. So the time stays linear.
/// </summary>
internal sealed class DeferredAhoCorasick : Matcher
{
    // Building takes about as long for one character of the terms as this many steps of looking up.
    private const int StepsPerCharacter = 8;

    private readonly string[] _terms;
    private readonly bool[] _isLength;

    // Chains of terms by hash, each link one more than its term.
    // The multiplier is random so that no list can be built to collide.
    private readonly int[] _chains;
    private readonly int[] _next;
    private readonly int _shift;
    private readonly ulong _multiplier = BitConverter.ToUInt64(Guid.NewGuid().ToByteArray(), 8) | 1;

    private long _stepsLeft;
    private volatile AhoCorasickMatcher? _automaton;

    [MethodImpl(Compilation.Hot)]
    public DeferredAhoCorasick(string[] terms, long totalLength)
    {
        int bits = 1 + (int)Math.Ceiling(Math.Log(terms.Length, 2));
        _terms = terms;
        _chains = new int[1 << bits];
        _next = new int[terms.Length];
        _shift = 64 - bits;
        _isLength = new bool[terms.Max(term => term.Length) + 1];
        _stepsLeft = totalLength * StepsPerCharacter;
        for (int term = 0; term < terms.Length; term++)
        {
            ulong hash = 0;
            foreach (char character in terms[term])
            {
                hash = Extend(hash, character);
            }

            _isLength[terms[term].Length] = true;
            _next[term] = _chains[hash >> _shift];
            _chains[hash >> _shift] = term + 1;
        }
    }

    public override int Lookback => _isLength.Length - 2;

    public bool HasAutomaton => _automaton is not null;

    /// <summary>
    /// The state is how much of the next piece will be a repeat, whose occurrences have been reported.
    /// </summary>
    [MethodImpl(Compilation.Hot)]
    public override void Scan(ReadOnlySpan<char> text, ref int state, MatchSink found)
    {
        int repeated = state;
        state = Math.Min(text.Length, Lookback);
        if (_automaton is null && TryPayForLookUp(text.Length))
        {
            LookUp(text, repeated, found);
            return;
        }

        AhoCorasickMatcher automaton = _automaton ?? Build(found.Cancellation);
        int node = automaton.StateAfter(text[..repeated]);
        automaton.Scan(text, repeated, ref node, found);
    }

    private ulong Extend(ulong hash, char character) => ((hash ^ (hash >> 32)) + character + 1) * _multiplier;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryPayForLookUp(int length)
    {
        long steps = (long)length * Math.Min(length, _isLength.Length);
        return Interlocked.Add(ref _stepsLeft, -steps) >= 0;
    }

    private AhoCorasickMatcher Build(CancellationToken cancellation)
    {
        lock (_chains)
        {
            _automaton ??= new AhoCorasickMatcher(_terms, cancellation);
            return _automaton;
        }
    }

    [MethodImpl(Compilation.Hot)]
    private void LookUp(ReadOnlySpan<char> text, int repeated, MatchSink found)
    {
        for (int start = 0; start < text.Length; start++)
        {
            ulong hash = 0;
            for (int end = start + 1; end <= text.Length && end - start < _isLength.Length; end++)
            {
                hash = Extend(hash, text[end - 1]);
                if (!_isLength[end - start] || end <= repeated)
                {
                    continue;
                }

                for (int link = _chains[hash >> _shift]; link != 0; link = _next[link - 1])
                {
                    if (text[start..end].SequenceEqual(_terms[link - 1].AsSpan()))
                    {
                        found.Add(end, link - 1);
                    }
                }
            }
        }
    }
}
