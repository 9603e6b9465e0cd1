namespace StringMatch.Engine.Bytes;

/// <summary>What bytes to look for, and what to report.</summary>
internal sealed record ByteQuery(
    Signatures Signatures, int BytesBefore = 0, int BytesAfter = 0, long First = long.MaxValue)
{
    public bool MayStopEarly => First != long.MaxValue;

    public int ContextLength => BytesBefore + BytesAfter;
}
