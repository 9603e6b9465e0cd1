using System.Runtime.CompilerServices;
using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Searching;

/// <summary>
/// Keeps the bytes of results' lines, many to a holder. Most of what a result costs is the garbage collector's work,
/// so all but the first few lie outside its heap. For one thread.
/// </summary>
internal sealed class LineStore
{
    // Small, as one result that is kept keeps its whole holder.
    private const int ArraySize = 4 * 1024;
    private const int LongestShared = ArraySize / 4;

    // The holder that is being filled is one of these.
    private NativeBlock? _block;
    private byte[]? _array;
    private int _used;
    private int _size;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public StoredLine Keep(ReadOnlySpan<byte> line)
    {
        if (line.Length > LongestShared)
        {
            return new StoredLine(line.ToArray());
        }

        if (line.Length >= _size - _used)
        {
            StartHolder();
        }

        int start = _used;
        _used += line.Length;
        if (_block is not null)
        {
            _block.Put(line, start);
            return new StoredLine(_block, start, line.Length);
        }

        line.CopyTo(_array.AsSpan(start));
        return new StoredLine(_array!, start, line.Length);
    }

    private void StartHolder()
    {
        bool isFirst = _size == 0;
        _block = isFirst ? null : NativeBlock.TryCreate();
        _array = _block is null ? GC.AllocateUninitializedArray<byte>(ArraySize) : null;
        _size = _array?.Length ?? NativeBlock.Size;
        _used = 0;
    }
}
