using System.Runtime.CompilerServices;
using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Matching.Classic;

/// <summary>
/// Numbers the distinct characters of a pattern from 1, and all others 0, so that a table needs a column
/// for each character of the pattern and not for each of Unicode.
/// </summary>
internal sealed class CharacterColumns
{
    // ASCII, and most alphabets, lie within one aligned block of this size.
    private const int BlockLength = 128;

    private readonly char[] _sorted;

    // The columns from the block of the lowest character on. Characters beyond are found by bisection.
    private readonly byte[] _near;
    private readonly int _nearStart;

    public CharacterColumns(string pattern)
    {
        var distinct = new HashSet<char>();
        foreach (char character in pattern)
        {
            distinct.Add(character);
        }

        _sorted = [.. distinct];
        Array.Sort(_sorted);
        _nearStart = _sorted[0] / BlockLength * BlockLength;
        _near = new byte[_sorted[^1] - _nearStart < BlockLength ? BlockLength : byte.MaxValue];
        for (int i = 0; i < _sorted.Length && _sorted[i] - _nearStart < _near.Length; i++)
        {
            _near[_sorted[i] - _nearStart] = (byte)(i + 1);
        }
    }

    /// <summary>The number of columns, with that of the other characters.</summary>
    public int Count => _sorted.Length + 1;

    public ReadOnlySpan<char> Characters => _sorted;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Of(char character)
    {
        byte[] near = _near;
        int index = character - _nearStart;
        return (uint)index < (uint)near.Length ? near[index] : OfFar(character);
    }

    [MethodImpl(Compilation.Timed)]
    private int OfFar(char character)
    {
        if (character < _nearStart || character > _sorted[^1])
        {
            return 0;
        }

        int index = _sorted.AsSpan().BinarySearch(character);
        return Math.Max(0, index + 1);
    }
}
