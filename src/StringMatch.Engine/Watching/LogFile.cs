using StringMatch.Engine.Logs.Bookmarks;

namespace StringMatch.Engine.Watching;

/// <summary>A file that a search with a bookmark is to read.</summary>
/// <param name="Path">The file.</param>
/// <param name="Fallback">Where a text with no mark of its own starts. One that lacks it is not read.</param>
/// <param name="RotatedFrom">For a file that nobody named: the path whose rotated log it may hold.</param>
internal sealed record LogFile(string Path, Mark? Fallback, string? RotatedFrom = null)
{
    public bool IsNamed => RotatedFrom is null;
}
