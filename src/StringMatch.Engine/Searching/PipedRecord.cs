using StringMatch.Engine.Reading;

namespace StringMatch.Engine.Searching;

/// <summary>A string to search, with what its result is to say of it. See <see cref="RecordSearch.Add"/>.</summary>
internal readonly record struct PipedRecord(
    string Text, object? Original, long LineNumber, bool IsTruncated, DocumentPlace? Place, Func<DateTime?>? Time);
