namespace StringMatch;

/// <summary>What each row of <c>Measure-Substring</c> stands for.</summary>
public enum CountBy
{
    /// <summary>A file, a member of an archive, or the piped text.</summary>
    File,

    /// <summary>A pattern, over all the input.</summary>
    Pattern,

    /// <summary>All the patterns, over all the input.</summary>
    Total,

    /// <summary>A minute of the logs' times, over all the input.</summary>
    Minute,

    /// <summary>An hour of the logs' times, over all the input.</summary>
    Hour,

    /// <summary>A day of the logs' times, over all the input.</summary>
    Day,
}
