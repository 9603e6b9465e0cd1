namespace StringMatch.Formats.Documents;

/// <summary>A whole record in a chunk of an event log.</summary>
/// <param name="Id">Its number in this file. An exported event keeps its first number in its XML.</param>
/// <param name="Written">A FILETIME.</param>
/// <param name="Xml">The event.</param>
internal readonly record struct EventRecord(long Id, long Written, BinXmlCursor Xml);
