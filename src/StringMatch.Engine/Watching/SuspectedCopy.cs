namespace StringMatch.Engine.Watching;

/// <summary>
/// New text that starts like logs which are followed already. It is a copy if one of those is truncated soon, and
/// otherwise a log of its own.
/// </summary>
internal sealed class SuspectedCopy
{
    // Between the end of a copy and the truncation there is at most a flush, which takes longer for a larger file.
    // A log that only starts like another is held back for this long, so it is short.
    private const double PatienceSeconds = 2;
    private const double BytesFlushedPerSecond = 10 * Limits.MiB;

    // For each possible original, the least that a complete copy of it holds.
    private readonly Dictionary<LogSearch, long> _originals;
    private readonly long _expectedLength;
    private long _length;
    private TimeSpan _copyingAt;

    public SuspectedCopy(List<LogSearch> originals, TimeSpan now)
    {
        _originals = originals.ToDictionary(log => log, log => log.ReadAtLastListing);
        _expectedLength = originals.Select(log => log.Landmarks.End).DefaultIfEmpty().Max();
        _copyingAt = now;
    }

    public bool MayBeOf(LogSearch log) => _originals.ContainsKey(log);

    public void RuleOut(LogSearch log) => _originals.Remove(log);

    public long LeastLengthOfCopy(LogSearch log) =>
        _originals.TryGetValue(log, out long length) ? length : log.ReadAtLastListing;

    /// <summary>Whether the file may still turn out to be a copy.</summary>
    public bool Holds(FollowedFile file, TimeSpan now)
    {
        if (file.TextLength != _length)
        {
            // Growth past the original's length earns no more time: two logs may be given the same lines for ever.
            if (_length < _expectedLength)
            {
                _copyingAt = now;
            }

            RuleOutDifferentLogs(file);
            _length = file.TextLength;
        }

        double patience = PatienceSeconds + (_length / BytesFlushedPerSecond);
        return _originals.Count > 0 && (now - _copyingAt).TotalSeconds < patience;
    }

    private void RuleOutDifferentLogs(FollowedFile file)
    {
        if (_originals.Count == 0)
        {
            return;
        }

        List<LogSearch> different = file.File.Read(
            open => _originals.Keys.Where(log => !log.Landmarks.AreIn(open, file.TextLength)).ToList());
        different.ForEach(RuleOut);
    }
}
