namespace StringMatch.Engine.Matching.Classic;

/// <summary>The strong good-suffix rule, built in O(m).</summary>
internal static class GoodSuffixTable
{
    /// <summary>
    /// For a mismatch at each index, the least move under which the pattern agrees with itself after that
    /// index and differs at it. The first entry is also the pattern's period.
    /// </summary>
    public static int[] Of(string pattern) => Of<Unobserved>(pattern, default, default, default);

    /// <summary>The same, with an observer for each of the three passes.</summary>
    public static int[] Of<TObserver>(string pattern, TObserver ofAgreements, TObserver ofPeriods, TObserver ofOthers)
        where TObserver : struct, ITableObserver
    {
        int length = pattern.Length;
        int[] agreements = Agreements(pattern, ofAgreements);
        int[] moves = new int[length];

        // A period suits every mismatch that it leaves uncovered.
        int filled = 0;
        for (int move = 1; move <= length; move++)
        {
            bool isPeriod = move == length || agreements[move] == length - move;
            while (isPeriod && filled < move)
            {
                moves[filled] = move;
                ofPeriods.Wrote(filled, move);
                filled++;
            }
        }

        // Any other move suits just the index at which its agreement ends.
        for (int move = 1; move < length; move++)
        {
            int index = length - 1 - agreements[move];
            if (move < moves[index])
            {
                moves[index] = move;
                ofOthers.Wrote(index, move);
            }
        }

        return moves;
    }

    /// <summary>
    /// For each move, how many characters from the right agree with the moved pattern: the Z-function, mirrored.
    /// </summary>
    private static int[] Agreements<TObserver>(string pattern, TObserver observer)
        where TObserver : struct, ITableObserver
    {
        int last = pattern.Length - 1;
        int[] agreements = new int[pattern.Length];
        int furthestMove = 0;
        int reach = 0;
        for (int move = 1; move <= last; move++)
        {
            int agreed = 0;
            if (move < reach)
            {
                agreed = Math.Min(reach - move, agreements[move - furthestMove]);
                observer.Copied(move, move - furthestMove, agreed);
            }

            int index = last - agreed;
            while (index >= move && observer.Compared(index, index - move, pattern[index] == pattern[index - move]))
            {
                agreed++;
                index--;
            }

            agreements[move] = agreed;
            observer.Wrote(move, agreed);
            if (move + agreed > reach)
            {
                furthestMove = move;
                reach = move + agreed;
            }
        }

        return agreements;
    }
}
