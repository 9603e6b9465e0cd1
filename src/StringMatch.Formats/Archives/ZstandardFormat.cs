namespace StringMatch.Formats.Archives;

internal sealed class ZstandardFormat : IFormat
{
    public IEnumerable<Member> MembersOf(PackedFile packed)
    {
        var feed = new Feed(packed.Bytes, packed.Cancellation);
        return [new Member(null, () => new Decoded(() => Decoders.Zstandard(feed), packed.Cancellation))];
    }
}
