namespace StringMatch.Engine.Matching.Vectorized;

/// <summary>The needle at <paramref name="Index"/> of the list fits the bytes from <paramref name="Start"/>.</summary>
internal readonly record struct NeedleMatch(int Start, int Index);
