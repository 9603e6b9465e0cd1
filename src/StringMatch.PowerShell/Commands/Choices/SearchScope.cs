namespace StringMatch;

/// <summary>Over what <c>-RequireAll</c> and <c>-Without</c> are judged.</summary>
public enum SearchScope
{
    /// <summary>Each line by itself.</summary>
    Line,

    /// <summary>Each file as a whole.</summary>
    File,
}
