using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Watching;

/// <summary>Reports each path's failure once. One that soon passes loses nothing, and is not reported.</summary>
internal sealed class Failures(IWorkHost host)
{
    // Longer than a writer, a backup or a virus scanner keeps a log locked in the ordinary way.
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(5);

    private readonly HashSet<string> _reported = [];
    private readonly Dictionary<string, Notice> _current = [];
    private Dictionary<string, TimeSpan> _failingSince = [];

    /// <summary>In this poll, a file was locked or was renamed just as it was opened.</summary>
    public bool MayPassSoon => _current.Values.Any(
        failure => failure.Id == ErrorId.PathNotFound || FileProbe.IsLock(failure.Cause));

    /// <summary>Does some work on a file, and notes it if that fails. The next poll tries again.</summary>
    public void Try(string path, Action work)
    {
        try
        {
            work();
        }
        catch (Exception error) when (Notice.IsInputFailure(error))
        {
            Add(Notice.ReadFailure(path, error));
        }
    }

    public void Add(Notice failure) => _current[failure.Path] = failure;

    /// <summary>Ends a poll. Only a lock is given time at the first, and nothing is at the last.</summary>
    public void Report(TimeSpan now, bool isFirst, bool isLast)
    {
        Dictionary<string, TimeSpan> undecided = [];
        foreach (Notice failure in _current.Values.Where(failure => !_reported.Contains(failure.Path)))
        {
            TimeSpan since = _failingSince.TryGetValue(failure.Path, out TimeSpan earlier) ? earlier : now;
            bool isDue = isLast || now - since >= Patience || (isFirst && !FileProbe.IsLock(failure.Cause));
            if (isDue && failure.Id != ErrorId.PathNotFound)
            {
                _reported.Add(failure.Path);
                host.Report(failure);
            }
            else
            {
                undecided[failure.Path] = since;
            }
        }

        _failingSince = undecided;
        _current.Clear();
    }
}
