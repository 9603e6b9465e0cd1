namespace StringMatch.Formats.Documents;

/// <summary>The fields that lead a record's line, or give its number.</summary>
internal enum EventRole
{
    None,
    Time,
    Provider,
    EventId,
    RecordId,
}

/// <summary>What an element or an attribute of an event comes to in its line: <c>name=value</c>.</summary>
/// <param name="Name">Its pieces, in order.</param>
/// <param name="Value">Null for an element that only holds others.</param>
internal sealed record EventField(EventPiece[] Name, EventPiece[]? Value)
{
    public EventRole Role { get; init; }

    /// <summary>Every event has it, so its name is left out where it has no value of its own.</summary>
    public bool IsCommon { get; init; }
}

/// <summary>Text that the template has, or else the number of a value that each record has.</summary>
/// <param name="Text">Null for a value.</param>
/// <param name="Index">Among the record's values.</param>
/// <param name="IsOptional">Without that value there is no field.</param>
internal readonly record struct EventPiece(string? Text, int Index = 0, bool IsOptional = false);
