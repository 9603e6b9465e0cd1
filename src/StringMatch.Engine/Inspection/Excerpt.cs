namespace StringMatch.Engine.Inspection;

/// <summary>A stretch of the text from <paramref name="Start"/>, and the part of the pattern under it.</summary>
internal readonly record struct Excerpt(int Start, string Text, string Pattern);
