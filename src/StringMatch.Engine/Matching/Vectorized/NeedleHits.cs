using System.Runtime.CompilerServices;
using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Matching.Vectorized;

/// <summary>
/// Gathers the occurrences that filters find, until comparing their candidates has used up a budget of steps.
/// A step compares about eight bytes. For one thread, which uses it again for each block.
/// </summary>
internal sealed class NeedleHits(CancellationToken cancellation)
{
    private NeedleMatch[] _matches = [];
    private NeedleMatch[] _spare = [];
    private int _count;
    private long _budget;

    /// <summary>Valid until the next search.</summary>
    public ReadOnlySpan<NeedleMatch> Found => new(_matches, 0, _count);

    /// <summary>The filters have stopped, and <see cref="Found"/> is not complete.</summary>
    public bool IsOverBudget => _budget < 0;

    public void Reset(long budget)
    {
        _count = 0;
        _budget = budget;
    }

    /// <summary>Pays for one candidate, and keeps it if it is a hit. False if the filter must stop.</summary>
    [MethodImpl(Compilation.Hot)]
    public bool TryAdd(ListedNeedle listed, int start, bool isHit)
    {
        if (isHit)
        {
            Room(1)[0] = new NeedleMatch(start, listed.Index);
            _count++;
        }

        return TryPay(1 + (listed.Needle.Length >> 3));
    }

    /// <summary>False if the filter must stop.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryPay(int steps)
    {
        cancellation.ThrowIfCancellationRequested();
        _budget -= steps;
        return !IsOverBudget;
    }

    /// <summary>
    /// Space for at least so many more hits, for a filter that writes them and then calls <see cref="Keep"/>.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<NeedleMatch> Room(int least)
    {
        if (_matches.Length - _count < least)
        {
            Array.Resize(ref _matches, Math.Max(_count + least, 2 * _matches.Length));
        }

        return _matches.AsSpan(_count);
    }

    public void Keep(int written) => _count += written;

    /// <summary>Puts the hits in order of start, in linear time.</summary>
    [MethodImpl(Compilation.Hot)]
    public void Sort()
    {
        ReadOnlySpan<NeedleMatch> found = Found;
        int startBits = 0;
        int descents = 0;
        int previous = 0;
        foreach (NeedleMatch match in found)
        {
            startBits |= match.Start;
            descents |= match.Start - previous;
            previous = match.Start;
        }

        // The sign bit is set if any start is less than the one before.
        if (descents >= 0)
        {
            return;
        }

        for (int shift = 0; shift < 32 && startBits >> shift != 0; shift += 8)
        {
            SortByByte(shift);
        }
    }

    /// <summary>One pass of a radix sort.</summary>
    [MethodImpl(Compilation.Hot)]
    private void SortByByte(int shift)
    {
        Span<int> places = stackalloc int[256];
        foreach (NeedleMatch match in Found)
        {
            places[(byte)(match.Start >> shift)]++;
        }

        int total = 0;
        foreach (ref int place in places)
        {
            int count = place;
            place = total;
            total += count;
        }

        NeedleMatch[] sorted = _spare.Length >= _count ? _spare : new NeedleMatch[_matches.Length];
        foreach (NeedleMatch match in Found)
        {
            ref int place = ref places[(byte)(match.Start >> shift)];
            sorted[place] = match;
            place++;
        }

        _spare = _matches;
        _matches = sorted;
    }
}
