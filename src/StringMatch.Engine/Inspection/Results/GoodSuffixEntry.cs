namespace StringMatch;

/// <summary>One entry of Boyer-Moore's good-suffix table.</summary>
public sealed class GoodSuffixEntry
{
    internal GoodSuffixEntry(int index, string character, int value)
    {
        Index = index;
        Character = character;
        Value = value;
    }

    /// <summary>The index of the pattern at which the mismatch is.</summary>
    public int Index { get; }

    /// <summary>The pattern's character at the index.</summary>
    public string Character { get; }

    /// <summary>How far the pattern moves after a mismatch at the index.</summary>
    public int Value { get; }
}
