namespace StringMatch.Engine.Patterns;

/// <summary>An occurrence in stored bytes: where it starts, and the index of its term.</summary>
internal readonly record struct StoredHit(int Start, int Term);
