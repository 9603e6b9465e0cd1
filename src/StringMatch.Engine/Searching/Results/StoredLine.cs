using StringMatch.Engine.Text;

namespace StringMatch.Engine.Searching;

/// <summary>The bytes of a line whose characters differ in size, kept so that byte offsets can be worked out later.</summary>
internal sealed record StoredLine(byte[] Bytes, TextCodec Codec)
{
    /// <summary>Moves a place forwards to a character, so that a line's offsets together take linear time.</summary>
    public int Advance(ref (int Chars, int Bytes) place, int index)
    {
        int chars = index - place.Chars;
        place.Bytes += Codec.ByteCountOf(Bytes.AsSpan(place.Bytes), ref chars);
        place.Chars += chars;
        return place.Bytes;
    }
}
