using StringMatch.Engine.Reading;
using StringMatch.Engine.Scheduling;

namespace StringMatch.Engine.Bytes;

/// <summary>What one step of a search for bytes found.</summary>
internal sealed class ByteBatch(StoredText text) : Batch(text)
{
    public List<ByteMatch> Matches { get; } = [];
}
