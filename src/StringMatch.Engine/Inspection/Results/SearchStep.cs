using StringMatch.Engine.Inspection;

namespace StringMatch;

/// <summary>One comparison of a search, with enough of the text and the pattern to draw it.</summary>
public sealed class SearchStep
{
    private readonly Comparison _comparison;
    private readonly Excerpt _excerpt;
    private readonly Func<Comparison, string> _explain;

    internal SearchStep(
        long step,
        Comparison comparison,
        int skipped,
        SearchAlgorithm algorithm,
        object? patternHash,
        Excerpt excerpt,
        Func<Comparison, string> explain)
    {
        Step = step;
        _comparison = comparison;
        Skipped = skipped;
        Algorithm = algorithm;
        PatternHash = patternHash;
        _excerpt = excerpt;
        _explain = explain;
    }

    /// <summary>Counts from 1.</summary>
    public long Step { get; }

    /// <summary>The index of the text at which the pattern starts.</summary>
    public int Shift => _comparison.Shift;

    /// <summary>Where hashes are compared, the last index of the window.</summary>
    public int TextIndex => _comparison.TextIndex;

    /// <summary>Null where hashes are compared.</summary>
    public int? PatternIndex => _comparison.PatternIndex;

    /// <summary>What the comparison showed.</summary>
    public StepOutcome Outcome => _comparison.Outcome;

    /// <summary>The automaton's state after this step.</summary>
    public int? State => _comparison.State;

    /// <summary>The window's hash, as in <see cref="WindowHash"/>.</summary>
    public object? Hash => _comparison.Hash;

    /// <summary>The pattern's hash, for Rabin-Karp.</summary>
    public object? PatternHash { get; }

    /// <summary>
    /// The shifts just before this one that were never tried. Zero on all but the first step at a shift.
    /// </summary>
    public int Skipped { get; }

    /// <summary>The algorithm that took the step.</summary>
    public SearchAlgorithm Algorithm { get; }

    /// <summary>The index of the text at which <see cref="TextExcerpt"/> starts.</summary>
    public int ExcerptStart => _excerpt.Start;

    /// <summary>A stretch of the text around the comparison.</summary>
    public string TextExcerpt => _excerpt.Text;

    /// <summary>The part of the pattern that lies under <see cref="TextExcerpt"/>.</summary>
    public string PatternExcerpt => _excerpt.Pattern;

    /// <summary>What happens next, and the entry of a table or the sum that decides it.</summary>
    public string Reason => _explain(_comparison);
}
