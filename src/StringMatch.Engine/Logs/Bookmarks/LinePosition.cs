namespace StringMatch.Engine.Logs.Bookmarks;

/// <summary>Where a line starts in a text's bytes, and how many lines come before it.</summary>
internal readonly record struct LinePosition(long Offset, long Lines);
