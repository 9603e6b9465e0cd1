namespace StringMatch.Engine.Reading;

/// <summary>Where a line lies in a document.</summary>
/// <param name="Name">Such as "page 2", or the name of a sheet. Null for the body.</param>
/// <param name="Row">One-based, in that sheet.</param>
internal sealed record DocumentPlace(string? Name, int? Row = null)
{
    private const int Letters = 26;

    /// <summary>Where a result holds several lines, the places of all of them.</summary>
    public IReadOnlyList<DocumentPlace>? Lines { get; init; }

    /// <summary>The place of one of a result's lines, counted from zero.</summary>
    public DocumentPlace OfLine(int index) => Lines?.ElementAtOrDefault(index) ?? this;

    /// <summary>The location of a character of a result's text.</summary>
    public string? LocationOf(string text, int index)
    {
        if (Row is null && Lines is null)
        {
            return Name;
        }

        ReadOnlySpan<char> before = text.AsSpan(0, index);
        int lineStart = before.LastIndexOf('\n') + 1;
        return OfLine(before.Count('\n')).LocationAfter(before[lineStart..].Count('\t'));
    }

    /// <summary>The location of what follows so many tabs: in a row, that is a cell.</summary>
    public string? LocationAfter(int tabs) => Row is int row ? $"{Name}!{ColumnName(tabs)}{row}" : Name;

    /// <summary>Such as "AB". Columns count from zero.</summary>
    public static string ColumnName(int column)
    {
        string name = "";
        for (long rest = column + 1L; rest > 0; rest = (rest - 1) / Letters)
        {
            name = (char)('A' + ((rest - 1) % Letters)) + name;
        }

        return name;
    }
}
