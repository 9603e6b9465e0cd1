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
            (nextAtDepth[depth], Count) = (Count, Count + nextAtDepth[depth]);
        }

        _labels = new char[Count];
        _firstChild = new int[Count + 1];
        (_firstChild[0], _firstChild[Count]) = (1, Count);
        EndNodes = new int[terms.Length];
        for (int rank = 0; rank < order.Length; rank++)
        {
            cancellation.ThrowIfCancellationRequested();
            string term = terms[order[rank]];
            for (int depth = shared[rank] + 1; depth <= term.Length; depth++)
            {
                int node = nextAtDepth[depth]++;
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
        for (int low = _firstChild[node], high = _firstChild[node + 1]; low < high;)
        {
            int middle = (low + high) >>> 1;
            if (_labels[middle] == label)
            {
                return middle;
            }

            (low, high) = _labels[middle] < label ? (middle + 1, high) : (low, middle);
        }

        return None;
    }

    /// <summary>Sorts by three characters at a time, packed in a number, which spares most visits to the strings.</summary>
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
            for (int first = start, next; first < end; first = next)
            {
                for (next = first + 1; next < end && keys[next] == keys[first];)
                {
                    next++;
                }

                if (next - first > 1 && keys[first] != 0)
                {
                    ranges.Push((first, next, depth + 3));
                }
            }
        }

        return order;
    }

    // Seventeen bits to a character, so that the end of a term sorts before a NUL.
    private static long KeyAt(string term, int depth)
    {
        long key = 0;
        for (int i = depth; i < depth + 3; i++)
        {
            key = (key << 17) + (i < term.Length ? term[i] + 1 : 0);
        }

        return key;
    }
}
