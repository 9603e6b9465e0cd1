using StringMatch.Engine.Text;

namespace StringMatch.Engine.Reading;

/// <summary>How to read a list of patterns.</summary>
/// <param name="Encodings">How to tell the list's encoding.</param>
/// <param name="Column">The list is CSV, and the column of this name holds the patterns.</param>
/// <param name="AreIndicators">The list is a feed of indicators, in which <c>#</c> starts a comment.</param>
internal sealed record ListOptions(EncodingRules Encodings, string? Column = null, bool AreIndicators = false);
