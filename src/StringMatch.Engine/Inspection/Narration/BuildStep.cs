namespace StringMatch.Engine.Inspection.Narration;

/// <summary>One thing that a construction did. <see cref="ConstructionStep"/> says what the parts mean.</summary>
internal sealed record BuildStep(string Table, string Reason)
{
    public int? Index { get; init; }

    public char? Character { get; init; }

    public object? Value { get; init; }

    public int? Source { get; init; }

    /// <summary>The index of the pattern that the step is about.</summary>
    public int? Place { get; init; }

    /// <summary>How far along a copy of the pattern lies, where the pattern is laid against itself.</summary>
    public int? Shift { get; init; }

    /// <summary>Null unless the character at <see cref="Place"/> was compared with the copy's.</summary>
    public bool? IsEqual { get; init; }

    public Cell[] Cells { get; init; } = [];
}
