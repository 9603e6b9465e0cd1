namespace StringMatch;

/// <summary>One entry of a KMP table.</summary>
public sealed class KmpTableEntry
{
    internal KmpTableEntry(int index, string? character, int value, KmpTableKind kind)
    {
        Index = index;
        Character = character;
        Value = value;
        Kind = kind;
    }

    /// <summary>The place in the pattern, counted as <see cref="Kind"/> does.</summary>
    public int Index { get; }

    /// <summary>Null for the entry past the end of the pattern.</summary>
    public string? Character { get; }

    /// <summary>The length of a border, as <see cref="Kind"/> defines it.</summary>
    public int Value { get; }

    /// <summary>The way in which the table is written.</summary>
    public KmpTableKind Kind { get; }
}
