namespace StringMatch.Engine.Reading;

/// <summary>Where a line lies in a document.</summary>
/// <param name="Name">Such as "page 2", or the name of a sheet. Null for the body.</param>
/// <param name="Row">One-based, in that sheet.</param>
internal sealed record DocumentPlace(string? Name, int? Row = null)
{
    private const int Letters = 26;

    /// <summary>The location of a character of the line.</summary>
    public string? LocationOf(string line, int index) =>
        Row is null ? Name : LocationAfter(line.AsSpan(0, index).Count('\t'));

    /// <summary>The location of what follows so many tabs: in a row, that is a cell.</summary>
    public string? LocationAfter(int tabs) => Row is int row ? $"{Name}!{ColumnName(tabs)}{row}" : Name;

    private static string ColumnName(int index)
    {
        string earlier = index < Letters ? "" : ColumnName((index / Letters) - 1);
        return earlier + (char)('A' + (index % Letters));
    }
}
