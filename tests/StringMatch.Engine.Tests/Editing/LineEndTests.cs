using System.Text.RegularExpressions;
using StringMatch.Engine.Editing;

namespace StringMatch.Engine.Tests.Editing;

public sealed class LineEndTests : IDisposable
{
    private readonly TestHost _host = new();

    public void Dispose() => _host.Dispose();

    [Fact]
    public void A_bare_LF_takes_the_end_of_its_line_or_else_the_first_of_the_file() =>
        (from parts in Gen.Elements("k", "k", "é", "some padding", "\n", "\r\n", "\r").ListOf()
         from encoding in Gen.Elements(Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.UTF32)
         from limits in TestHost.TinyLimits
         from lineLength in Gen.Elements(16, 1 << 20)
         select (text: string.Concat(parts), encoding, limits: limits with { LineLength = lineLength }))
        .Check(test =>
        {
            var lineEnd = new Regex("\r\n|\r|\n");
            string expected = Regex.Replace(test.text, "k", hit =>
            {
                Match[] candidates = [lineEnd.Match(test.text, hit.Index), lineEnd.Match(test.text)];
                return $"1{candidates.FirstOrDefault(end => end.Success)?.Value ?? "\n"}2\r\n3";
            });
            FileInput file = _host.Save([.. test.encoding.GetPreamble(), .. test.encoding.GetBytes(test.text)]);

            Edit(file, test.limits, ("k", "1\n2\r\n3"));

            Assert.Equal([.. test.encoding.GetPreamble(), .. test.encoding.GetBytes(expected)], File.ReadAllBytes(file.Path));
        });

    [Theory]
    [InlineData("a\r\nb\r\n", "a\nb", "c\nd", "c\r\nd\r\n")]
    [InlineData("a\rb\r", "a\r\nb", "c\r\nd", "c\rd\r")]
    [InlineData("a\r\nb\r\n", "a\r\nb", "c\r\nd\ne", "c\r\nd\r\ne\r\n")]
    [InlineData("a\r\nb\r\n", "a\nb", "c\r\nd\ne", "c\r\nd\r\ne\r\n")]
    [InlineData("a\nb\n", "a\r\nb", "c", "c\n")]
    [InlineData("a\r\nb", "a\n", "", "b")]
    [InlineData("a;\r\nb\r\n", ";\r\n", ";\n", "a;\nb\r\n")]
    [InlineData("a\r\nb\n", "\r\n", "\n", "a\nb\n")]
    [InlineData("a\rb\r", "\r", "\n", "a\nb\n")]
    [InlineData("a\r\nb\n", "\r", "", "a\nb\n")]
    public void Line_breaks_follow_the_occurrence_unless_they_are_what_is_edited(
        string before, string pattern, string replacement, string after)
    {
        foreach (int blockSize in new[] { 1, 2, 100 })
        {
            FileInput file = _host.Save(before);
            Edit(file, new Limits { BlockSize = blockSize }, (pattern, replacement));
            Assert.Equal(after, File.ReadAllText(file.Path));
        }
    }

    [Theory]
    [InlineData("x\ny", "z", "a\r\nb\r\nz\r\n")]
    [InlineData("\r\n", "\n", "a\nb\nx\ny\n")]
    public void In_a_map_only_a_key_about_line_ends_keeps_the_LF_of_another(string key, string value, string after)
    {
        FileInput file = _host.Save("k\r\nx\r\ny\r\n");
        Edit(file, Limits.Default, ("k", "a\nb"), (key, value));
        Assert.Equal(after, File.ReadAllText(file.Path));
    }

    private void Edit(FileInput file, Limits limits, params (string Key, string Value)[] map)
    {
        var replacements = new Replacements(
            [.. map.Select(pair => new KeyValuePair<string, string>(pair.Key, pair.Value))],
            patterns => new SubstringMatcher(patterns));
        new FileEditor(replacements, new ReadOptions { Limits = limits }, null, _host).Edit(file, null);
        Assert.Empty(_host.Notices);
    }
}
