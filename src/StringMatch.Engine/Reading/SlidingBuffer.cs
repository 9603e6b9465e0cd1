namespace StringMatch.Engine.Reading;

/// <summary>The latest items of an endless sequence, side by side, addressed by their place in it.</summary>
internal sealed class SlidingBuffer<T>
{
    private T[] _items = [];

    // The place in the sequence of the array's first item.
    private long _origin;

    public long Start { get; private set; }

    public long End { get; private set; }

    public bool IsEmpty => Start == End;

    public ref T First => ref this[Start];

    public ref T Last => ref this[End - 1];

    public ref T this[long index] => ref _items[index - _origin];

    public Span<T> this[long start, long end] => _items.AsSpan((int)(start - _origin), (int)(end - start));

    public void Add(T item)
    {
        Reserve(1)[0] = item;
        Commit(1);
    }

    public void AddRange(ReadOnlySpan<T> items)
    {
        items.CopyTo(Reserve(items.Length));
        Commit(items.Length);
    }

    /// <summary>Room at the end, of which <see cref="Commit"/> takes what was used.</summary>
    public Span<T> Reserve(int count)
    {
        if (End - _origin + count > _items.Length)
        {
            MakeRoom(count);
        }

        return this[End, End + count];
    }

    public void Commit(int count) => End += count;

    public void Release(long before) => Start = Math.Max(Start, before);

    private void MakeRoom(int count)
    {
        // With room to spare for as much again as is kept, moving it takes linear time in all.
        int kept = (int)(End - Start);
        bool fits = (2L * kept) + count <= _items.Length;
        T[] items = fits ? _items : new T[(2 * kept) + count + Math.Min(count, Limits.MiB)];
        this[Start, End].CopyTo(items);
        _items = items;
        _origin = Start;
    }
}
