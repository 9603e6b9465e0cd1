namespace StringMatch.Formats.Archives;

internal sealed class XzFormat : IFormat
{
    public IEnumerable<Member> MembersOf(PackedFile packed) =>
        [new Member(null, () => new XzContent(packed.Bytes, packed.Cancellation))];
}
