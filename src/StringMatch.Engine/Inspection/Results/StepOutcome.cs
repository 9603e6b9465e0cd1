namespace StringMatch;

/// <summary>What one comparison showed.</summary>
public enum StepOutcome
{
    /// <summary>The characters are equal.</summary>
    Match,

    /// <summary>The characters differ.</summary>
    Mismatch,

    /// <summary>The characters are equal, and that completes an occurrence at this shift.</summary>
    Found,

    /// <summary>The window's hash is the pattern's, so its characters are compared next.</summary>
    HashMatch,

    /// <summary>The window's hash is not the pattern's.</summary>
    HashMismatch,

    /// <summary>The characters differ although the hashes were equal.</summary>
    SpuriousHit,
}
