namespace StringMatch;

/// <summary>
/// One window of a text, as Rabin-Karp sees it. A hash is a <c>long</c>, or a <c>BigInteger</c> if it does not fit
/// one.
/// </summary>
public sealed class WindowHash
{
    internal WindowHash(int shift, string window, object hash, object patternHash, StepOutcome outcome)
    {
        Shift = shift;
        Window = window;
        Hash = hash;
        PatternHash = patternHash;
        IsMatch = outcome == StepOutcome.Found;
        IsSpurious = outcome == StepOutcome.SpuriousHit;
    }

    /// <summary>The index of the text at which the window starts.</summary>
    public int Shift { get; }

    /// <summary>As many characters of the text as the pattern has.</summary>
    public string Window { get; }

    /// <summary>The window's hash.</summary>
    public object Hash { get; }

    /// <summary>The pattern's hash.</summary>
    public object PatternHash { get; }

    /// <summary>The window is an occurrence of the pattern.</summary>
    public bool IsMatch { get; }

    /// <summary>The hashes are equal, and the characters are not.</summary>
    public bool IsSpurious { get; }
}
