namespace StringMatch.Engine.Streams;

/// <summary>One reader's place in a <see cref="Spool"/>, which stays open.</summary>
internal sealed class SpoolSource(Stream spool) : SeekableSource(0)
{
    public override long Length { get; } = spool.Length;

    public override int Read(byte[] buffer, int offset, int count)
    {
        // A spool in memory refuses a position past 2 GiB.
        spool.Position = Math.Min(Position, Length);
        count = spool.Read(buffer, offset, count);
        Position += count;
        return count;
    }
}
