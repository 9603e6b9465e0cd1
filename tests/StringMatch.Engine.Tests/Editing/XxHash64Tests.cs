using StringMatch.Engine.Editing;

namespace StringMatch.Engine.Tests.Editing;

public sealed class XxHash64Tests
{
    /// <summary>The values are those of libxxhash.</summary>
    [Theory]
    [InlineData(0, 0xEF46DB3751D8E999UL)]
    [InlineData(3, 0x9FF70A635A6209ABUL)]
    [InlineData(15, 0x02C53AB1E360882FUL)]
    [InlineData(31, 0x0F187C62B1E722B7UL)]
    [InlineData(32, 0x91B0CB0931A8C629UL)]
    [InlineData(77, 0xC4CE4E3AD65F6DE0UL)]
    [InlineData(1000, 0x25275608A9CFC168UL)]
    public void The_hash_is_the_reference_one_however_the_bytes_are_cut(int length, ulong expected)
    {
        byte[] bytes = [.. Enumerable.Range(0, length).Select(i => (byte)(i * 7))];
        foreach (int step in new[] { 1, 5, 31, 32, 33, 70, 1000 })
        {
            var hash = new XxHash64();
            for (int start = 0; start < length; start += step)
            {
                hash.Append(bytes.AsSpan(start, Math.Min(step, length - start)));
            }

            Assert.Equal(expected, hash.Finish());
        }
    }
}
