namespace StringMatch;

/// <summary>Over what <c>-RequireAll</c> and <c>-Without</c> are judged.</summary>
public enum SearchScope
{
    Line,
    File,
}
