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
        _last = new int[_columns.Count];
        _last[0] = -1;
        for (int i = 0; i < pattern.Length; i++)
        {
            _last[_columns.Of(pattern[i])] = i;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Last(char character) => _last[_columns.Of(character)];
}
