using System.Runtime.CompilerServices;

namespace StringMatch.Engine.Matching.Classic;

/// <summary>Boyer-Moore's last(c): the index of the rightmost c in the pattern, or -1.</summary>
internal readonly struct BadCharacterTable
{
    private readonly CharacterColumns _columns;
    private readonly int[] _last;

    public BadCharacterTable(string pattern)
    {
        _columns = new CharacterColumns(pattern);
        _last = EntriesOf(pattern, _columns, default(Unobserved));
    }

    /// <summary>An entry for each column.</summary>
    public static int[] EntriesOf<TObserver>(string pattern, CharacterColumns columns, TObserver observer)
        where TObserver : struct, ITableObserver
    {
        int[] last = new int[columns.Count];
        last[0] = -1;
        observer.Wrote(0, -1);
        for (int i = 0; i < pattern.Length; i++)
        {
            int column = columns.Of(pattern[i]);
            last[column] = i;
            observer.Wrote(column, i);
        }

        return last;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Last(char character) => _last[_columns.Of(character)];
}
