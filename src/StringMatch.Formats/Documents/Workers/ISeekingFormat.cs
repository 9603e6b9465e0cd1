namespace StringMatch.Formats.Documents.Workers;

/// <summary>
/// A reader for a worker that takes its file in any order. It is sent only the blocks that it asks for, whereas an
/// <see cref="IDocumentFormat"/> that seeks has the whole file copied first.
/// </summary>
internal interface ISeekingFormat
{
    /// <summary>As <see cref="IDocumentFormat.Read"/>.</summary>
    IEnumerable<DocumentPart> Read(Stream file, DecompressionBudget budget);
}

/// <summary>
/// A reader in a worker gives this after each page or the like. The lines before it are sent at once, so that they
/// outlive a crash, and it counts as progress. The search never sees it.
/// </summary>
internal sealed record Checkpoint : DocumentPart;
