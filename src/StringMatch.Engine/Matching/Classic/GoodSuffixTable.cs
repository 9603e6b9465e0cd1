namespace StringMatch.Engine.Matching.Classic;

/// <summary>The strong good-suffix rule, built in O(m).</summary>
internal static class GoodSuffixTable
{
    /// <summary>
    /// For a mismatch at each index, the least move under which the pattern agrees with itself after that
    /// index and differs at it. The first entry is also the pattern's period.
    /// </summary>
    public static int[] Of(string pattern)
    {
        int length = pattern.Length;
        int[] agreements = Agreements(pattern);
        int[] moves = new int[length];

        // A period suits every mismatch that it leaves uncovered.
        int filled = 0;
        for (int move = 1; move <= length; move++)
        {
            bool isPeriod = move == length || agreements[move] == length - move;
            if (isPeriod)
            {
                moves.AsSpan(filled, move - filled).Fill(move);
                filled = move;
            }
        }

        // Any other move suits just the index at which its agreement ends.
        for (int move = 1; move < length; move++)
        {
            int index = length - 1 - agreements[move];
            moves[index] = Math.Min(moves[index], move);
        }

        return moves;
    }

    /// <summary>
    /// For each move, how many characters from the right agree with the moved pattern: the Z-function, mirrored.
    /// </summary>
    private static int[] Agreements(string pattern)
    {
        int last = pattern.Length - 1;
        int[] agreements = new int[pattern.Length];
        int furthestMove = 0;
        int reach = 0;
        for (int move = 1; move <= last; move++)
        {
            int agreed = move < reach ? Math.Min(reach - move, agreements[move - furthestMove]) : 0;
            while (move + agreed <= last && pattern[last - agreed] == pattern[last - move - agreed])
            {
                agreed++;
            }

            agreements[move] = agreed;
            if (move + agreed > reach)
            {
                furthestMove = move;
                reach = move + agreed;
            }
        }

        return agreements;
    }
}
