namespace StringMatch.Engine.Inspection;

/// <summary>One thing that a search loop did. <see cref="SearchStep"/> says what the parts mean.</summary>
internal readonly record struct Comparison(
    int Shift, int TextIndex, int? PatternIndex, StepOutcome Outcome, int? State = null, object? Hash = null)
{
    /// <summary>The automaton's state before this step.</summary>
    public int PreviousState { get; init; }

    /// <summary>Where hashes are compared, the one that this was rolled from.</summary>
    public object? PreviousHash { get; init; }
}
