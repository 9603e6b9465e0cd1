namespace StringMatch.Engine.Inspection;

/// <summary>One thing that a search loop did. <see cref="SearchStep"/> says what the parts mean.</summary>
internal readonly record struct Comparison(
    int Shift, int TextIndex, int? PatternIndex, StepOutcome Outcome, int? State = null, object? Hash = null);
