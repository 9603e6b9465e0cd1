using StringMatch.Engine.Matching;

namespace StringMatch.Engine.Searching;

/// <summary>What all the results from one text have in common.</summary>
internal sealed record LineSource(Origin Origin, SubstringMatcher Matcher, bool IsEmphasized)
{
    /// <summary>False for text that came as a string.</summary>
    public bool IsStored { get; init; }
}
