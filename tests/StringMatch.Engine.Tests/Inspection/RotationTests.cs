using StringMatch.Engine.Inspection;
using static StringMatch.Engine.Tests.Matching.Classic.ClassicCases;

namespace StringMatch.Engine.Tests.Inspection;

public class RotationTests
{
    [Fact]
    public void Gives_the_least_left_rotation() => ForAll((reference, other) =>
    {
        string[] rotations = [.. Enumerable.Range(0, reference.Length).Select(by => Rotate(reference, by))];
        foreach (string text in rotations.Concat([other, new string([.. reference.Reverse()])]))
        {
            Assert.Equal(Array.IndexOf(rotations, text), Rotation.OffsetOf(text, reference, ignoreCase: false, default) ?? -1);
        }
    });

    [Theory]
    [InlineData(0)]
    [InlineData(262_144)]
    [InlineData(999_999)]
    public void Finds_the_offset_in_a_long_hostile_text(int offset)
    {
        string reference = new string('a', 999_999) + "b";
        Assert.Equal(offset, Rotation.OffsetOf(Rotate(reference, offset), reference, ignoreCase: true, default));
    }

    private static string Rotate(string text, int by) => (text + text).Substring(by, text.Length);
}
