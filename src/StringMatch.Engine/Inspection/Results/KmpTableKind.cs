namespace StringMatch;

/// <summary>The ways in which textbooks write the KMP table.</summary>
public enum KmpTableKind
{
    /// <summary>The longest border of the pattern up to and including the index: the failure function.</summary>
    Prefix,

    /// <summary>The longest border of the pattern before the index; -1 at 0.</summary>
    MorrisPratt,

    /// <summary>The longest such border whose next character differs from the one at the index, or -1.</summary>
    Knuth,

    /// <summary><see cref="MorrisPratt"/> with indexes and values counted from 1.</summary>
    OneBased,
}
