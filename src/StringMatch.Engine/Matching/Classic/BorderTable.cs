namespace StringMatch.Engine.Matching.Classic;

/// <summary>The tables that KMP falls back along, built in O(m).</summary>
internal static class BorderTable
{
    /// <summary>For each length from 0 to m, the longest border of that prefix; -1 for the empty one.</summary>
    public static int[] Of<TObserver>(string pattern, TObserver observer)
        where TObserver : struct, ITableObserver
    {
        int[] borders = new int[pattern.Length + 1];
        int border = -1;
        borders[0] = border;
        observer.Wrote(0, border);
        for (int length = 0; length < pattern.Length; length++)
        {
            while (border >= 0 && !observer.Compared(length, border, pattern[border] == pattern[length]))
            {
                border = borders[border];
            }

            border++;
            borders[length + 1] = border;
            observer.Wrote(length + 1, border);
        }

        return borders;
    }

    /// <summary>Knuth's refinement: a border followed by the character that has just failed would fail too.</summary>
    public static void Strengthen<TObserver>(int[] borders, string pattern, TObserver observer)
        where TObserver : struct, ITableObserver
    {
        for (int j = 1; j < pattern.Length; j++)
        {
            int border = borders[j];
            if (observer.Compared(j, border, pattern[border] == pattern[j]))
            {
                borders[j] = borders[border];
                observer.Wrote(j, borders[j]);
            }
        }
    }
}
