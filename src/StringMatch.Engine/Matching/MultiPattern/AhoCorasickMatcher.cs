using System.Runtime.CompilerServices;
using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Matching.MultiPattern;

/// <summary>
/// Aho-Corasick: KMP over a trie. Linear in the terms to prepare, and in the text and the hits to search.
/// It takes 14 bytes a node in any script; only the nodes nearest the root have full rows of transitions.
/// </summary>
internal sealed class AhoCorasickMatcher : Matcher
{
    // 1 MiB of rows covers the nodes that ordinary text visits most, and still fits a cache.
    private const int MostRowEntries = 1 << 18;

    private readonly Trie _trie;
    private readonly int[] _fallback;

    // The longest term that ends at each node, and for each term the next that ends there too; both plus one.
    private readonly int[] _firstTerm;
    private readonly int[] _nextTerm;

    // Column 0 stands for every character that no term holds.
    private readonly int[] _columnOf;
    private readonly int _columns = 1;
    private readonly int _nodesWithRows;
    private readonly int[] _rows;

    [MethodImpl(Compilation.Hot)]
    public AhoCorasickMatcher(string[] terms, CancellationToken cancellation)
    {
        _trie = new Trie(terms, cancellation);
        _columnOf = new int[128];
        for (int node = 1; node < _trie.Count; node++)
        {
            char label = _trie.LabelOf(node);
            if (label >= _columnOf.Length)
            {
                Array.Resize(ref _columnOf, char.MaxValue + 1);
            }

            if (_columnOf[label] == 0)
            {
                _columnOf[label] = _columns;
                _columns++;
            }
        }

        _nodesWithRows = Math.Min(_trie.Count, MostRowEntries / _columns);
        _rows = new int[_nodesWithRows * _columns];
        _fallback = new int[_trie.Count];
        _firstTerm = new int[_trie.Count];
        _nextTerm = new int[terms.Length];
        for (int term = terms.Length - 1; term >= 0; term--)
        {
            ref int first = ref _firstTerm[_trie.EndNodes[term]];
            _nextTerm[term] = first;
            first = term + 1;
        }

        for (int node = 0; node < _trie.Count; node++)
        {
            cancellation.ThrowIfCancellationRequested();
            LinkChildren(node);
        }
    }

    public override int Lookback => 0;

    public override void Scan(ReadOnlySpan<char> text, ref int state, MatchSink found) =>
        Scan(text, 0, ref state, found);

    /// <summary>The state that a text leads to from the start.</summary>
    public int StateAfter(ReadOnlySpan<char> text)
    {
        int node = 0;
        foreach (char character in text)
        {
            node = Next(node, character);
        }

        return node;
    }

    [MethodImpl(Compilation.Hot)]
    public void Scan(ReadOnlySpan<char> text, int from, ref int state, MatchSink found)
    {
        int node = state;
        int[] firstTerm = _firstTerm;
        for (int i = from; i < text.Length; i++)
        {
            node = Next(node, text[i]);
            int link = firstTerm[node];
            while (link != 0)
            {
                found.Add(i + 1, link - 1);
                link = found.LongestOnly ? 0 : _nextTerm[link - 1];
            }
        }

        state = node;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Next(int node, char character)
    {
        while (node >= _nodesWithRows)
        {
            int child = _trie.ChildOf(node, character);
            if (child != Trie.None)
            {
                return child;
            }

            node = _fallback[node];
        }

        return character < _columnOf.Length ? _rows[(node * _columns) + _columnOf[character]] : 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void LinkChildren(int node)
    {
        if (node > 0 && node < _nodesWithRows)
        {
            Array.Copy(_rows, _fallback[node] * _columns, _rows, node * _columns, _columns);
        }

        int end = _trie.FirstChildOf(node + 1);
        for (int child = _trie.FirstChildOf(node); child < end; child++)
        {
            char label = _trie.LabelOf(child);
            int fallback = node == 0 ? 0 : Next(_fallback[node], label);
            _fallback[child] = fallback;
            if (node < _nodesWithRows)
            {
                _rows[(node * _columns) + _columnOf[label]] = child;
            }

            // The terms that end at the fallback end here too, after this node's own.
            ref int link = ref _firstTerm[child];
            while (link != 0)
            {
                link = ref _nextTerm[link - 1];
            }

            link = _firstTerm[fallback];
        }
    }
}
