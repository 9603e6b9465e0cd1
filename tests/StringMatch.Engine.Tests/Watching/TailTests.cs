namespace StringMatch.Engine.Tests.Watching;

public sealed class TailTests
{
    [Fact]
    public void A_watch_starts_with_the_last_lines()
    {
        using var watch = new SteppedWatch("a.log", holdsOpen: false);
        var cases =
            from text in Generate.Text(["hit", "hit", "\u0D0A", .. Generate.LineEnds], 0, 12)
            from padding in Gen.Elements(0, 0, 0, 65_530)
            from encoding in Gen.Elements(Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.UTF32)
            from tail in Gen.Choose(1, 6)
            select (Text: "hit\r\n" + text + new string('x', padding), Encoding: encoding, Tail: tail);
        cases.Check(
            each =>
            {
                List<string> lines = [.. each.Text.Split(["\r\n", "\r", "\n"], StringSplitOptions.None)];
                int count = lines[^1] == "" ? lines.Count - 1 : lines.Count;
                IEnumerable<string> expected = lines
                    .Select((line, index) => $"a.log:{index + 1}:{line}")
                    .Skip(count - each.Tail)
                    .Where(line => line.Contains("hit"));
                watch.SetLength("a.log", 0);
                watch.Append("a.log", [.. each.Encoding.GetPreamble(), .. each.Encoding.GetBytes(each.Text)]);
                watch.Restart(tail: each.Tail);

                Assert.Equal(expected, watch.Poll().Concat(watch.Finish()));
            },
            count: 150);
    }
}
