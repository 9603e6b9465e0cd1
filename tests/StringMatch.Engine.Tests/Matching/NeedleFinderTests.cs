using StringMatch.Engine.Matching.MultiPattern;
using StringMatch.Engine.Matching.Vectorized;

namespace StringMatch.Engine.Tests.Matching;

[Trait("Uses", "Vectors")]
public class NeedleFinderTests
{
    private const string Latin = "abcdqrs1 ";
    private const string Cyrillic = "абопрсяё ";

    [Theory]
    [InlineData(Latin, "utf-8", 1, 40)]
    [InlineData(Latin, "utf-8", 1, 300)]
    [InlineData(Latin, "utf-8", 9, 120)]
    [InlineData(Latin, "utf-16", 1, 120)]
    [InlineData(Cyrillic, "utf-8", 1, 120)]
    [InlineData(Cyrillic, "utf-16BE", 3, 120)]
    [InlineData("上中文a", "utf-8", 1, 120)]
    public void Every_fit_is_found_once_and_in_order(string letters, string encodingName, int shortest, int most)
    {
        Encoding encoding = Encoding.GetEncoding(encodingName);
        var random = new Random(most + shortest);
        using var memory = new GuardedMemory();
        var hits = new NeedleHits(default);
        for (int round = 0; round < 40; round++)
        {
            string[] words = Many(random.Next(1, most), () => Word(random, letters, shortest));
            List<Needle> needles = [.. words.Select(word => NeedleOf(word, encoding, ignoreCase: round % 3 != 0))];
            string text = string.Concat(Many(random.Next(80), () => Piece(random, words, letters)));
            byte[] data = [.. encoding.GetBytes(text).Skip(round % 2)];
            List<NeedleMatch> expected = Fits(needles, data);

            var finder = new NeedleFinder(needles, default);
            bool atEnd = round % 4 != 0;
            if (!finder.TryFindAll(memory.Place(data, atEnd), hits))
            {
                // So few letters can be too much for the budget, but not for the filters.
                hits.Reset(long.MaxValue);
                Array.ForEach(finder.Filters, filter => filter.FindAll(memory.Place(data, atEnd), hits));
                hits.Sort();
            }

            NeedleMatch[] found = hits.Found.ToArray();
            Assert.Equal(expected.Select(hit => hit.Start), found.Select(hit => hit.Start));
            Assert.Equal(expected, found.OrderBy(hit => hit.Start).ThenBy(hit => hit.Index));
        }
    }

    [Theory]
    [InlineData(6)]
    [InlineData(8)]
    public void The_Bloom_filter_passes_every_fragment_that_it_was_given_and_few_others(int length)
    {
        var random = new Random(length);
        var shape = new FragmentShape(length, foldedBits: 0x20);
        using var memory = new GuardedMemory();
        int[] passed = new int[FragmentBloom.MostSamples];
        for (int round = 0; round < 60; round++)
        {
            byte[] data = new byte[random.Next(4000)];
            random.NextBytes(data);
            int from = round % 4;
            int[] samples = [.. Enumerable.Range(0, data.Length).Where(at => at % FragmentShape.Stride == from)];
            int[] given = [.. samples.Where(_ => random.Next(1 + (round * round)) == 0)];
            var bloom = new FragmentBloom(shape, sizeBits: 13);
            Array.ForEach(given, at => bloom.Add(shape.FragmentAt(data, at)));

            var found = new List<int>();
            while (bloom.Sift(memory.Place(data, atEnd: round % 3 != 0), ref from, passed) is > 0 and int count)
            {
                found.AddRange(passed.Take(count));
            }

            Assert.Equal(given, found.Where(given.Contains));
            Assert.InRange(found.Count - given.Length, 0, 2);
        }
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void Shift_or_finds_a_needle_of_each_length_at_each_distance_from_the_ends(int step)
    {
        byte[] letters = Encoding.ASCII.GetBytes("abcdefghijklmnopqrst");
        List<Needle> needles = [.. Enumerable.Range(1, letters.Length).Select(n => new Needle(letters.AsSpan(0, n)))];
        var filter = new ShiftOrFilter([.. needles.Select((each, i) => new ListedNeedle(each, i))], step, default);
        using var memory = new GuardedMemory();
        var hits = new NeedleHits(default);
        for (int before = 0; before < 300; before++)
        {
            for (int rest = 1; rest < 50; rest += 1 + (before % 3))
            {
                byte[] data = [.. new byte[before], .. letters.Concat(new byte[30]).Take(rest)];
                hits.Reset(long.MaxValue);
                filter.FindAll(memory.Place(data, atEnd: true), hits);

                Assert.Equal(
                    Enumerable.Range(0, Math.Min(rest, letters.Length)).Select(i => new NeedleMatch(before, i)),
                    hits.Found.ToArray().OrderBy(hit => hit.Index));
                Assert.Equal(before, filter.Find(memory.Place(data, atEnd: false), 0));
            }
        }
    }

    [Fact]
    public void A_needle_that_ends_in_zeros_is_not_found_past_the_end()
    {
        List<Needle> needles = [.. Enumerable.Range(0, 40).Select(i => new Needle([(byte)'a', .. new byte[i % 20]]))];
        byte[] data = [(byte)'a', 0];
        var hits = new NeedleHits(default);

        Assert.True(new NeedleFinder(needles, default).TryFindAll(data, hits));
        Assert.Equal([0, 1, 20, 21], hits.Found.ToArray().Select(hit => hit.Index).OrderBy(index => index));
    }

    [Fact]
    public void Hits_of_several_filters_are_sorted_over_a_long_block()
    {
        List<Needle> needles = [new Needle("xy"u8), new Needle("zz"u8)];
        byte[] data = Encoding.ASCII.GetBytes(string.Concat(Enumerable.Repeat("zzz, and xy.  ", 6000)));
        var hits = new NeedleHits(default);

        Assert.True(new NeedleFinder(needles, default).TryFindAll(data, hits));
        Assert.Equal(Fits(needles, data), hits.Found.ToArray());
    }

    [Theory]
    [InlineData(1)]
    [InlineData(9)]
    [InlineData(200)]
    public void It_gives_up_where_many_needles_fit_at_every_start_and_then_serves_the_next_block(int shortest)
    {
        List<Needle> needles = [.. Enumerable.Range(0, 100).Select(i => new Needle(Run(shortest + (i % 50))))];
        var finder = new NeedleFinder(needles, default);
        var hits = new NeedleHits(default);
        byte[] hostile = Run(50_000);
        byte[] plain = [.. Run(shortest), .. new byte[shortest * 2000]];

        Assert.False(finder.TryFindAll(hostile, hits));
        Assert.InRange(hits.Found.Length, 0, 5 * hostile.Length);
        Assert.True(finder.TryFindAll(plain, hits));
        Assert.Equal(Fits(needles, plain), hits.Found.ToArray().OrderBy(hit => hit.Index));
        Assert.Throws<OperationCanceledException>(() => finder.TryFindAll(hostile, new(new(canceled: true))));
    }

    [Fact]
    public void Shift_or_gives_up_on_near_misses_that_share_a_prefix()
    {
        List<ListedNeedle> needles =
            [.. Enumerable.Range(0, 100).Select(i => new ListedNeedle(new Needle([.. Run(8), (byte)i]), i))];
        var filter = new ShiftOrFilter(needles, step: 1, default);
        byte[] data = Run(50_000);
        var hits = new NeedleHits(default);
        hits.Reset(data.Length);
        filter.FindAll(data, hits);

        Assert.True(hits.IsOverBudget);
        Assert.InRange(filter.Find(data, 0), 0, 100);
    }

    [Theory]
    [InlineData(Latin)]
    [InlineData(Cyrillic)]
    public void A_list_of_words_takes_one_pass(string letters)
    {
        var random = new Random(1);
        List<Needle> needles = [.. Many(1000, () => NeedleOf(Word(random, letters, 1), Encoding.UTF8, true))];

        Assert.IsType<ShiftOrFilter>(Assert.Single(new NeedleFinder(needles, default).Filters));
    }

    [Theory]
    [InlineData(100, 3, new[] { nameof(FragmentFilter) })]
    [InlineData(5000, 3, new[] { nameof(FragmentFilter) })]
    [InlineData(1000, 30, new[] { nameof(ShiftOrFilter) })]
    [InlineData(5000, 30, new[] { nameof(ShiftOrFilter), nameof(FragmentFilter) })]
    public void A_mixed_list_keeps_its_indexes_whichever_filters_share_it(int longOnes, int shortOnes, string[] kinds)
    {
        var random = new Random(longOnes + shortOnes);
        string[] words =
        [
            .. Many(longOnes, () => Word(random, Latin, 9)),
            .. Many(shortOnes, () => Word(random, Latin, 4).Substring(0, 4)),
        ];
        List<Needle> needles = [.. words.Select(word => NeedleOf(word, Encoding.UTF8, ignoreCase: true))];
        string text = string.Concat(Many(60, () => Piece(random, words, Latin))) + words[words.Length - 1];
        byte[] data = Encoding.UTF8.GetBytes(text);
        var finder = new NeedleFinder(needles, default);
        var hits = new NeedleHits(default);

        Assert.Equal(kinds, finder.Filters.Select(filter => filter.GetType().Name).Distinct().Take(kinds.Length));
        Assert.True(finder.TryFindAll(data, hits));
        Assert.Equal(Fits(needles, data), hits.Found.ToArray().OrderBy(hit => hit.Start).ThenBy(hit => hit.Index));
    }

    private static T[] Many<T>(int count, Func<T> make) => [.. Enumerable.Range(0, count).Select(_ => make())];

    private static byte[] Run(int length) => Many(length, () => (byte)'z');

    private static string Word(Random random, string letters, int shortest) =>
        new(Many(shortest + random.Next(random.Next(4) == 0 ? 20 : 7), () => letters[random.Next(letters.Length)]));

    /// <summary>A word of the list, in either case or with its last letter lost; or some other word.</summary>
    private static string Piece(Random random, string[] words, string letters)
    {
        string word = words[random.Next(words.Length)];
        return random.Next(4) switch
        {
            0 => word,
            1 => word.ToUpperInvariant(),
            2 => word.Remove(word.Length - 1),
            _ => Word(random, letters, 1),
        };
    }

    private static Needle NeedleOf(string word, Encoding encoding, bool ignoreCase)
    {
        byte[] lower = encoding.GetBytes(word);
        byte[] other = encoding.GetBytes(ignoreCase ? word.ToUpperInvariant() : word);
        return new Needle(lower, [.. lower.Zip(other, (left, right) => (byte)(left ^ right))]);
    }

    private static List<NeedleMatch> Fits(List<Needle> needles, byte[] data)
    {
        byte[][] values = [.. needles.Select(needle => needle.Values.ToArray())];
        byte[][] free = [.. needles.Select(needle => needle.FreeBits.ToArray())];
        var fits = new List<NeedleMatch>();
        for (int start = 0; start < data.Length; start++)
        {
            for (int index = 0; index < values.Length; index++)
            {
                int i = 0;
                int most = Math.Min(values[index].Length, data.Length - start);
                while (i < most && ((data[start + i] ^ values[index][i]) & ~free[index][i]) == 0)
                {
                    i++;
                }

                if (i == values[index].Length)
                {
                    fits.Add(new NeedleMatch(start, index));
                }
            }
        }

        return fits;
    }
}
