namespace StringMatch.Engine.Formats;

/// <summary>What the reader of a document gives.</summary>
internal abstract record DocumentPart;

/// <summary>A paragraph, a row or a record. Line ends in its text are searched as spaces.</summary>
/// <param name="Text">Without a line end of its own.</param>
/// <param name="Location">Such as "page 2" or "footnote"; null for the body. For a row, the name of its sheet.</param>
internal sealed record DocumentLine(string Text, string? Location = null) : DocumentPart
{
    /// <summary>
    /// One-based, for a row of a sheet. The text then has a tab after each cell from column A on, and no other tabs.
    /// </summary>
    public int? Row { get; init; }
}

/// <summary>A file in a document. It is read, or left, before the next part is asked for.</summary>
internal sealed record Attachment(Member Member) : DocumentPart;

/// <summary>Something that could not be read, such as a scanned page. It is reported, and the rest goes on.</summary>
internal sealed record DocumentGap(StringMatchException Cause) : DocumentPart;

/// <summary>The only part of a file that has a document's signature and is none. It is searched as stored.</summary>
internal sealed record NotADocument : DocumentPart;
