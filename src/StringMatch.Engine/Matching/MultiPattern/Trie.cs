using System.Runtime.CompilerServices;
using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Matching.MultiPattern;

/// <summary>
/// The terms as a tree of their prefixes, in flat arrays. Nodes are numbered level by level from the
/// root, 0, so the children of a node are neighbours, in the order of their characters.
/// </summary>
internal sealed class Trie
{
    public const int None = -1;

    // As many characters as fit in a long.
    private const int KeyLength = 3;

    private readonly char[] _labels;
    private readonly int[] _firstChild;

    [MethodImpl(Compilation.Hot)]
    public Trie(string[] terms, CancellationToken cancellation)
    {
        // In sorted order, each term adds the nodes past what it shares with the one before.
        int[] order = SortedOrder(terms, cancellation);
        int[] shared = new int[terms.Length];
        int[] nextAtDepth = new int[terms.Max(term => term.Length) + 2];
        for (int rank = 0; rank < order.Length; rank++)
        {
            string term = terms[order[rank]];
            shared[rank] = rank == 0 ? 0 : term.AsSpan().CommonPrefixLength(terms[order[rank - 1]].AsSpan());
            for (int depth = shared[rank] + 1; depth <= term.Length; depth++)
            {
                nextAtDepth[depth]++;
            }
        }

        Count = 1;
        for (int depth = 1; depth < nextAtDepth.Length; depth++)
        {
            int nodesAtDepth = nextAtDepth[depth];
            nextAtDepth[depth] = Count;
            Count += nodesAtDepth;
        }

        _labels = new char[Count];
        _firstChild = new int[Count + 1];
        _firstChild[0] = 1;
        _firstChild[Count] = Count;
        EndNodes = new int[terms.Length];
        for (int rank = 0; rank < order.Length; rank++)
        {
            cancellation.ThrowIfCancellationRequested();
            string term = terms[order[rank]];
            for (int depth = shared[rank] + 1; depth <= term.Length; depth++)
            {
                int node = nextAtDepth[depth];
                nextAtDepth[depth]++;
                _labels[node] = term[depth - 1];
                _firstChild[node] = nextAtDepth[depth + 1];
            }

            EndNodes[order[rank]] = nextAtDepth[term.Length] - 1;
        }
    }

    public int Count { get; }

    /// <summary>The node at which each term ends.</summary>
    public int[] EndNodes { get; }

    public char LabelOf(int node) => _labels[node];

    /// <summary>The children of a node run from here to the first child of the next node.</summary>
    public int FirstChildOf(int node) => _firstChild[node];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int ChildOf(int node, char label)
    {
        int low = _firstChild[node];
        int high = _firstChild[node + 1];
        while (low < high)
        {
            int middle = (low + high) >>> 1;
            if (_labels[middle] == label)
            {
                return middle;
            }

            if (_labels[middle] < label)
            {
                low = middle + 1;
            }
            else
            {
                high = middle;
            }
        }

        return None;
    }

    /// <summary>Sorts by a few characters at a time, packed in a number, to spare visits to the strings.</summary>
    [MethodImpl(Compilation.Hot)]
    private static int[] SortedOrder(string[] terms, CancellationToken cancellation)
    {
        int[] order = [.. Enumerable.Range(0, terms.Length)];
        long[] keys = new long[terms.Length];
        var ranges = new Stack<(int Start, int End, int Depth)>();
        ranges.Push((0, terms.Length, 0));
        while (ranges.Count > 0)
        {
            cancellation.ThrowIfCancellationRequested();
            (int start, int end, int depth) = ranges.Pop();
            for (int i = start; i < end; i++)
            {
                keys[i] = KeyAt(terms[order[i]], depth);
            }

            Array.Sort(keys, order, start, end - start);
            int first = start;
            while (first < end)
            {
                int next = first + 1;
                while (next < end && keys[next] == keys[first])
                {
                    next++;
                }

                if (next - first > 1 && keys[first] != 0)
                {
                    ranges.Push((first, next, depth + KeyLength));
                }

                first = next;
            }
        }

        return order;
    }

    // Seventeen bits to a character, so that the end of a term sorts before a NUL.
    private static long KeyAt(string term, int depth)
    {
        long key = 0;
        for (int i = depth; i < depth + KeyLength; i++)
        {
            key = (key << 17) + (i < term.Length ? term[i] + 1 : 0);
        }

        return key;
    }
}
