namespace StringMatch.Engine.Searching;

/// <summary>Counts the results of a whole search, so that <c>-First</c> holds across its texts.</summary>
internal sealed class ResultQuota(long most)
{
    /// <summary>Lines that were accepted, some of which may still wait for their context.</summary>
    public long Accepted { get; set; }

    public long Written { get; set; }

    public bool IsAllAccepted => Accepted >= most;

    public bool IsAllWritten => Written >= most;
}
