namespace StringMatch.Engine.Formats;

/// <summary>A kind of document that has been recognised.</summary>
/// <param name="Name">As it reads after "It is".</param>
/// <param name="Reader">Its class in StringMatch.Formats.Documents. Null for a kind that is only reported.</param>
internal sealed record DocumentKind(string Name, string? Reader = null)
{
    public IDocumentFormat? Format => Reader is null ? null : new LoadedFormat("Documents." + Reader);

    /// <summary>It is stored as text, so leaving out binary files does not leave it out.</summary>
    public bool IsText { get; init; }

    /// <summary>Its lines end where the page made them, and not where its writer did.</summary>
    public bool HasWrappedLines { get; init; }
}
