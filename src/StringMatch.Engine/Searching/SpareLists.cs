namespace StringMatch.Engine.Searching;

/// <summary>
/// Lists of found lines, to use again. Grown anew for each batch, they would be a sixth of all that many results
/// allocate, and each 16 MiB of that can cost a garbage collection.
/// </summary>
internal static class SpareLists
{
    private const int MostKept = 8;

    // A usual heavy batch fits. A longer list is let go.
    private const int LongestKept = 4096;

    private static readonly Stack<List<FoundLine>> Spares = new();

    public static List<FoundLine> Rent()
    {
        lock (Spares)
        {
            return Spares.Count > 0 ? Spares.Pop() : [];
        }
    }

    public static void Return(List<FoundLine> list)
    {
        list.Clear();
        lock (Spares)
        {
            if (Spares.Count < MostKept && list.Capacity <= LongestKept)
            {
                Spares.Push(list);
            }
        }
    }
}
