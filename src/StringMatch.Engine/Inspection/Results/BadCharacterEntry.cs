namespace StringMatch;

/// <summary>One entry of Boyer-Moore's bad-character table.</summary>
public sealed class BadCharacterEntry
{
    internal BadCharacterEntry(string character, int value)
    {
        Character = character;
        Value = value;
    }

    /// <summary>A character of the pattern.</summary>
    public string Character { get; }

    /// <summary>The index of the character's rightmost place in the pattern.</summary>
    public int Value { get; }
}
