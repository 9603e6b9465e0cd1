namespace StringMatch.Engine.Inspection.Narration;

/// <summary>How one kind of KMP table writes the border of a prefix.</summary>
internal readonly record struct KmpNotation(KmpTableKind Kind)
{
    // Under the rows of indexes and of characters.
    private const int ValueRow = 2;

    /// <summary>What indexes and values count from.</summary>
    public int Origin => Kind == KmpTableKind.OneBased ? 1 : 0;

    // The prefix function has no entry for the empty prefix.
    private int Shortest => Kind == KmpTableKind.Prefix ? 1 : 0;

    public bool HasEntry(int length) => length >= Shortest;

    public int IndexOf(int length) => length - Shortest + Origin;

    /// <summary>Such as <c>table[3] = 1</c>.</summary>
    public string Entry(int length, int border) => $"table[{IndexOf(length)}] = {border + Origin}";

    public Cell Reading(int length) => new(0, ValueRow, length - Shortest);

    public Cell Writing(int length, int border) => Reading(length) with { Value = $"{border + Origin}" };

    public Grid GridOf(string pattern)
    {
        int count = pattern.Length + 1 - Shortest;
        GridRow characters = GridRow.Characters("P[j]", pattern);
        return new Grid(
            $"{Kind} table",
            GridRow.Numbers("j", Origin, count),
            count > pattern.Length ? characters.Append("") : characters,
            GridRow.Blank("table[j]", count));
    }
}
