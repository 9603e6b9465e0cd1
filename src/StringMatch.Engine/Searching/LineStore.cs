using System.Runtime.CompilerServices;

namespace StringMatch.Engine.Searching;

/// <summary>
/// Keeps the bytes of results' lines, many to an array. Most of what a result costs is the garbage collector's work
/// on each of its objects. For one thread.
/// </summary>
internal sealed class LineStore
{
    // Small, as one result that is kept keeps its whole array.
    private const int ArraySize = 4 * 1024;
    private const int LongestShared = ArraySize / 4;

    private byte[] _array = [];
    private int _used;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ArraySegment<byte> Keep(ReadOnlySpan<byte> line)
    {
        if (line.Length > LongestShared)
        {
            return new ArraySegment<byte>(line.ToArray());
        }

        if (line.Length > _array.Length - _used)
        {
            _array = GC.AllocateUninitializedArray<byte>(ArraySize);
            _used = 0;
        }

        var kept = new ArraySegment<byte>(_array, _used, line.Length);
        line.CopyTo(kept.AsSpan());
        _used += line.Length;
        return kept;
    }
}
