namespace StringMatch;

/// <summary>The ways in which textbooks write the KMP table.</summary>
public enum KmpTableKind
{
    Prefix,
    MorrisPratt,
    Knuth,
    OneBased,
}

/// <summary>One entry of a KMP table.</summary>
public sealed class KmpTableEntry
{
    internal KmpTableEntry(int index, string? character, int value, KmpTableKind kind) => (Index, Character, Value, Kind) = (index, character, value, kind);

    public int Index { get; }

    /// <summary>Null for the entry past the end of the pattern.</summary>
    public string? Character { get; }

    public int Value { get; }

    public KmpTableKind Kind { get; }
}

/// <summary>One entry of Boyer-Moore's bad-character table.</summary>
public sealed class BadCharacterEntry
{
    internal BadCharacterEntry(string character, int value) => (Character, Value) = (character, value);

    public string Character { get; }

    /// <summary>The index of the character's rightmost place in the pattern.</summary>
    public int Value { get; }
}

/// <summary>One entry of Boyer-Moore's good-suffix table.</summary>
public sealed class GoodSuffixEntry
{
    internal GoodSuffixEntry(int index, string character, int value) => (Index, Character, Value) = (index, character, value);

    public int Index { get; }

    public string Character { get; }

    /// <summary>How far the pattern moves after a mismatch at the index.</summary>
    public int Value { get; }
}
