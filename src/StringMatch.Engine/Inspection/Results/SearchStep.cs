using StringMatch.Engine.Inspection;

namespace StringMatch;

/// <summary>What one comparison showed.</summary>
public enum StepOutcome
{
    /// <summary>The characters are equal.</summary>
    Match,

    Mismatch,

    /// <summary>The characters are equal, and that completes an occurrence at this shift.</summary>
    Found,

    /// <summary>The window's hash is the pattern's, so its characters are compared next.</summary>
    HashMatch,

    HashMismatch,

    /// <summary>The characters differ although the hashes were equal.</summary>
    SpuriousHit,
}

/// <summary>One comparison of a search, with enough of the text and the pattern to draw it.</summary>
public sealed class SearchStep
{
    private readonly Comparison _comparison;
    private readonly Excerpt _excerpt;

    internal SearchStep(long step, Comparison comparison, int skipped, SearchAlgorithm algorithm, object? patternHash, Excerpt excerpt) =>
        (Step, _comparison, Skipped, Algorithm, PatternHash, _excerpt) = (step, comparison, skipped, algorithm, patternHash, excerpt);

    /// <summary>Counts from 1.</summary>
    public long Step { get; }

    /// <summary>The index of the text at which the pattern starts.</summary>
    public int Shift => _comparison.Shift;

    /// <summary>Where hashes are compared, the last index of the window.</summary>
    public int TextIndex => _comparison.TextIndex;

    /// <summary>Null where hashes are compared.</summary>
    public int? PatternIndex => _comparison.PatternIndex;

    public StepOutcome Outcome => _comparison.Outcome;

    /// <summary>The automaton's state after this step.</summary>
    public int? State => _comparison.State;

    /// <summary>The window's hash, as in <see cref="WindowHash"/>.</summary>
    public object? Hash => _comparison.Hash;

    public object? PatternHash { get; }

    /// <summary>The shifts just before this one that were never tried. Zero on all but the first step at a shift.</summary>
    public int Skipped { get; }

    public SearchAlgorithm Algorithm { get; }

    /// <summary>The index of the text at which <see cref="TextExcerpt"/> starts.</summary>
    public int ExcerptStart => _excerpt.Start;

    public string TextExcerpt => _excerpt.Text;

    /// <summary>The part of the pattern that lies under <see cref="TextExcerpt"/>.</summary>
    public string PatternExcerpt => _excerpt.Pattern;
}
