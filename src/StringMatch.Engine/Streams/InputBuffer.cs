using System.Buffers;
using System.Runtime.CompilerServices;
using System.Runtime.ExceptionServices;
using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Streams;

/// <summary>
/// A window that slides over a source. A failure to read counts as the end and is kept in
/// <see cref="Failure"/>, so that what was read before it is still searched.
/// </summary>
internal sealed class InputBuffer(ByteSource source, Limits limits, long offset = 0) : ByteSource
{
    // Room for the start of a line that is carried over, so that a whole block still fits after it.
    private const int Slack = 16 * 1024;

    // What is read past the expected end, to finish the line that crosses it.
    private const int UsualLine = 1024;

    // The system copies up to a third faster to an address that lies in its cache line as the bytes do in the file.
    private const int CacheLine = 64;

    private ByteSource _source = source;
    private byte[] _array = [];
    private int _start;
    private int _end;

    public ReadOnlySpan<byte> Data => new(_array, _start, _end - _start);

    public int Count => _end - _start;

    /// <summary>The position in the source of the first byte of <see cref="Data"/>.</summary>
    public long Offset { get; private set; } = offset;

    /// <summary>The source has no more to give. <see cref="Data"/> may still hold some.</summary>
    public bool IsEnded { get; private set; }

    public Exception? Failure { get; private set; }

    /// <summary>Little is needed past this position, so reads stop short near it.</summary>
    public long ExpectedEnd { get; set; } = long.MaxValue;

    public bool HasReadAllExpected => Offset + Count >= ExpectedEnd;

    /// <summary>Whether <see cref="Fill"/> would return without waiting.</summary>
    public bool CanFill => IsEnded || _source.IsReady;

    /// <summary>Forgets all but its array, and turns to the start of another source.</summary>
    public void Restart(ByteSource next)
    {
        _source = next;
        _start = (int)((_start - Offset) & (CacheLine - 1));
        _end = _start;
        Offset = 0;
        IsEnded = false;
        Failure = null;
        ExpectedEnd = long.MaxValue;
    }

    public void Consume(int count)
    {
        _start += count;
        Offset += count;
    }

    /// <summary>Reads once, at most a block.</summary>
    [MethodImpl(Compilation.Hot)]
    public void Fill()
    {
        if (IsEnded)
        {
            return;
        }

        long expected = ExpectedEnd - Offset - Count;
        bool isNearEnd = expected >= 0 && expected < limits.BlockSize;
        int wanted = isNearEnd ? (int)Math.Min(limits.BlockSize, expected + UsualLine) : limits.BlockSize;
        MakeRoom(wanted);
        try
        {
            int count = _source.Read(_array, _end, wanted);
            _end += count;
            IsEnded = count == 0;
        }
        catch (Exception error) when (Notice.IsInputFailure(error))
        {
            Failure = error;
            IsEnded = true;
        }
    }

    /// <summary>Reads until there are <paramref name="count"/> bytes. False if the source ends first.</summary>
    public bool TryFill(int count)
    {
        while (Count < count && !IsEnded)
        {
            Fill();
        }

        return Count >= count;
    }

    public void ThrowIfFailed()
    {
        if (Failure is not null)
        {
            ExceptionDispatchInfo.Capture(Failure).Throw();
        }
    }

    public override int Read(byte[] buffer, int offset, int count)
    {
        if (!TryFill(1))
        {
            ThrowIfFailed();
        }

        count = Math.Min(count, Count);
        Data[..count].CopyTo(buffer.AsSpan(offset));
        Consume(count);
        return count;
    }

    protected override void Dispose(bool disposing)
    {
        Replace([]);
        _start = 0;
        _end = 0;
        base.Dispose(disposing);
    }

    [MethodImpl(Compilation.Hot)]
    private void MakeRoom(int wanted)
    {
        if (Count + wanted + CacheLine > _array.Length)
        {
            int size = Math.Max(Count + wanted + Slack, NextSize());
            byte[] larger = size <= Limits.LargestPooled ? ArrayPool<byte>.Shared.Rent(size) : new byte[size];
            MoveDataTo(larger);
            Replace(larger);
        }
        else if (Count + CacheLine <= _start || _end + wanted > _array.Length)
        {
            MoveDataTo(_array);
        }
    }

    // An array of this size is not moved by the garbage collector. If it were, only speed would suffer.
    private unsafe void MoveDataTo(byte[] array)
    {
        int start;
        fixed (byte* address = array)
        {
            start = (int)((Offset - (long)address) & (CacheLine - 1));
        }

        Data.CopyTo(array.AsSpan(start));
        _end = start + Count;
        _start = start;
    }

    /// <summary>Large steps leave little garbage, but none goes far past the longest line that is held whole.</summary>
    private int NextSize()
    {
        // Most long lines, as programs have, fit a pooled array.
        int next = _array.Length switch
        {
            < Limits.MiB => Math.Min(_array.Length * 8, Limits.MiB),
            < Limits.LargestPooled => Limits.LargestPooled,
            _ => _array.Length * 8,
        };
        int enoughForAnyLine = limits.LineLength + (2 * limits.BlockSize) + Slack;
        return Count > enoughForAnyLine ? Count + (Count / 2) : Math.Min(next, enoughForAnyLine);
    }

    private void Replace(byte[] array)
    {
        if (_array.Length is > 0 and <= Limits.LargestPooled)
        {
            ArrayPool<byte>.Shared.Return(_array);
        }

        _array = array;
    }
}
