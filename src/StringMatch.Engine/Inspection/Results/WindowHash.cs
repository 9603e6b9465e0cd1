namespace StringMatch;

/// <summary>Which end of a window has the greatest weight in its hash.</summary>
public enum HashOrder
{
    /// <summary>The first character, as a number is written.</summary>
    Descending,

    /// <summary>The last character.</summary>
    Ascending,
}

/// <summary>One window of a text, as Rabin-Karp sees it. A hash is a <c>long</c>, or a <c>BigInteger</c> if it does not fit one.</summary>
public sealed class WindowHash
{
    internal WindowHash(int shift, string window, object hash, object patternHash, StepOutcome outcome)
    {
        (Shift, Window, Hash, PatternHash) = (shift, window, hash, patternHash);
        (IsMatch, IsSpurious) = (outcome == StepOutcome.Found, outcome == StepOutcome.SpuriousHit);
    }

    public int Shift { get; }

    public string Window { get; }

    public object Hash { get; }

    public object PatternHash { get; }

    public bool IsMatch { get; }

    /// <summary>The hashes are equal, and the characters are not.</summary>
    public bool IsSpurious { get; }
}
