namespace StringMatch.Engine.Matching.Vectorized;

/// <summary>A <see cref="NeedleMatch"/> with its needle looked up.</summary>
internal readonly record struct NeedleHit(int Start, Needle Needle);
