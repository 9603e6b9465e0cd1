namespace StringMatch.Engine.Editing;

/// <summary>A text, with the positions at which its changed stretches start and end, in turn.</summary>
internal sealed record MarkedText(string Text, IReadOnlyList<int> Edges);
