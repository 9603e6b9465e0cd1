namespace StringMatch.Formats.Archives;

internal sealed class Bzip2Format : IFormat
{
    public IEnumerable<Member> MembersOf(PackedFile packed) =>
        [new Member(null, () => new Bzip2Content(packed.Bytes, packed.Cancellation))];
}
