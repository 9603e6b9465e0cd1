using System.Text.RegularExpressions;

namespace StringMatch.Engine.Tests.Patterns;

public sealed class LineEndNormalizerTests
{
    [Fact]
    public void Each_character_keeps_its_origin_as_the_text_slides() =>
        (from slices in Generate.Many(Generate.Text(["a", "b", "\n", "\r\n", "\r\n", "\ra"], 0, 12), 1, 6)
         from mostKept in Gen.Choose(0, 20)
         select (slices, mostKept))
        .Check(test =>
        {
            var normalizer = new LineEndNormalizer();
            string real = "";
            char[] text = [];
            foreach (string slice in test.slices)
            {
                int kept = Math.Min(text.Length, test.mostKept);
                text = [.. text.Skip(text.Length - kept), .. slice];
                Array.Resize(ref text, normalizer.Normalize(text, kept, real.Length));
                real += slice;

                Match[] all = [.. Regex.Matches(real, "\r\n|.", RegexOptions.Singleline).Cast<Match>()];
                Match[] expected = [.. all.Skip(all.Length - text.Length)];
                Assert.Equal(kept + slice.Replace("\r\n", "\n").Length, text.Length);
                Assert.Equal(expected.Select(each => each.Value[0] == '\r' ? '\n' : each.Value[0]), text);
                Assert.Equal([.. expected.Select(each => (long)each.Index), real.Length], Enumerable.Range(0, text.Length + 1).Select(normalizer.OriginOf));
            }
        });
}
