namespace StringMatch.Engine.Matching.Vectorized;

/// <summary>A needle and its place in the whole list, which a filter for part of the list reports.</summary>
internal readonly record struct ListedNeedle(Needle Needle, int Index);
