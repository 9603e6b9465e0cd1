using System.Runtime.InteropServices;

namespace StringMatch.Engine.Tests.Text;

/// <summary>Each loop runs against unreadable memory on one side or the other.</summary>
[Trait("Uses", "Vectors")]
public sealed class VectorLoopTests : IDisposable
{
    private readonly GuardedMemory _memory = new();

    public void Dispose() => _memory.Dispose();

    [Fact]
    public void One_zero_or_high_byte_anywhere_makes_bytes_no_plain_ascii()
    {
        foreach (int length in new[] { 0, 1, 31, 32, 127, 128, 255, 256, 257, 600 })
        {
            byte[] plain = [.. Enumerable.Range(0, length).Select(i => (byte)(1 + (i % 127)))];
            Assert.True(PlainAscii.Is(_memory.Place(plain, atEnd: true)));
            foreach ((int at, byte odd) in from at in Enumerable.Range(0, length) from odd in new byte[] { 0, 0x80, 0xFF } select (at, odd))
            {
                byte[] data = [.. plain];
                data[at] = odd;
                Assert.False(PlainAscii.Is(_memory.Place(data, atEnd: at % 2 == 0)));
            }
        }
    }

    [Fact]
    public void Line_ends_are_counted_in_every_encoding() =>
        (from saving in Saving.Any from text in Generate.Lines([.. saving.Alphabet], 200) from atEnd in Generate.Flag select (saving, text, atEnd)).Check(test =>
        {
            byte[] bytes = (test.saving with { HasMark = false }).Save(test.text);
            int count = Codecs.ForCodePage(test.saving.CodePage).LineEnds.Count(_memory.Place(bytes, test.atEnd), out bool hasZeroByte);

            Assert.Equal(Oracle.LinesOf(test.text).Count(line => line.Next > line.End), count);
            Assert.Equal(bytes.Contains((byte)0), hasZeroByte);
        });

    [Theory]
    [InlineData("\n\n\n\n", "\n")]
    [InlineData("\r\r\r\r", "\r")]
    [InlineData("abc\n", "\t")]
    [InlineData("abc\n", "\r")]
    [InlineData("abc\n", "\0")]
    [InlineData("abc\n", "\u008D")]
    [InlineData("\u0001\f\u000E\u007F\n", "\r")]
    [InlineData("a\r\n", "\0")]
    [InlineData("abcdefghijklmnopqrstuvwxyz\r\n", "é")]
    public void A_survey_gives_the_numbers_and_the_facts_that_a_plain_count_does(string alphabet, string oddOne)
    {
        var random = new Random(alphabet.Length);
        var survey = new LineSurvey();
        for (int round = 0; round < 150; round++)
        {
            // Lengths and the odd character's place crowd around the marks.
            int NearMark() => Math.Max(0, (1024 * random.Next(5)) + random.Next(-2, 3) + (round % 3 == 0 ? random.Next(1024) : 0));
            char[] text = [.. Enumerable.Range(0, NearMark()).Select(_ => alphabet[random.Next(alphabet.Length)])];
            int oddPlace = NearMark();
            text = [.. text.Select((character, place) => place == oddPlace ? oddOne[0] : character)];
            ReadOnlySpan<byte> bytes = _memory.Place([.. text.Select(character => (byte)character)], atEnd: round % 2 == 0);
            survey.Take(bytes, Codecs.Utf8);
            var numbers = new LineNumbers(bytes, LineEnds.Ascii, firstNumber: 7, survey);

            var lines = Oracle.LinesOf(new string(text)).ToList();
            for (int line = random.Next(400); line < lines.Count; line += random.Next(1, 400))
            {
                Assert.Equal(7 + line, numbers.At(lines[line].Start));
            }

            bool isAscii = text.All(character => character < 0x80);
            Assert.Equal(7 + lines.Count(line => line.Next > line.End), numbers.At(bytes.Length));
            Assert.Equal(text.Contains('\0'), numbers.HasSeenZeroByte);
            Assert.True(isAscii || !survey.Known.AreAscii);
            if (isAscii && text.Length > 0 && !text.Contains('\0'))
            {
                Assert.Equal(new KnownBytes(AreAscii: true, LackCr: !text.Contains('\r')), survey.Known);
            }
        }
    }

    [Theory]
    [InlineData("\r")]
    [InlineData("\r\n")]
    public void A_CR_is_counted_wherever_it_lies(string lineEnd)
    {
        string lines = string.Concat(Enumerable.Repeat("ab\n\ncd", 60));
        for (int place = 0; place <= lines.Length; place++)
        {
            string text = lines.Insert(place, lineEnd);
            int count = LineEnds.Ascii.Count(_memory.Place(Encoding.ASCII.GetBytes(text), atEnd: true), out _);

            Assert.Equal(Oracle.LinesOf(text).Count(line => line.Next > line.End), count);
        }
    }

    [Theory]
    [InlineData(65001, 200)]
    [InlineData(65001, 7)]
    [InlineData(1200, 201)]
    [InlineData(12001, 203)]
    public void One_zero_byte_is_noticed_wherever_it_lies(int codePage, int length)
    {
        for (int place = -1; place < length; place++)
        {
            byte[] bytes = [.. Enumerable.Range(0, length).Select(i => i == place ? (byte)0 : (byte)(1 << (i % 7 + i % 2)))];
            Codecs.ForCodePage(codePage).LineEnds.Count(_memory.Place(bytes, atEnd: true), out bool hasZeroByte);

            Assert.Equal(place >= 0, hasZeroByte);
        }
    }

    [Fact]
    public void Utf8_is_valid_exactly_where_the_framework_says_so() =>
        (from text in Generate.Text(["a", "a", "é", "\u0800", "\uD7FF", "上", "𐀀", "\U0010FFFF", new string('a', 300)], 0, 40)
         from flaw in Generate.Bytes([0x80, 0x8F, 0x90, 0x9F, 0xA0, 0xBF, 0xC0, 0xC2, 0xE0, 0xED, 0xF0, 0xF4, 0xF5], 0, 4)
         from atEnd in Generate.Flag
         let valid = Encoding.UTF8.GetBytes(text)
         from place in Gen.Choose(0, valid.Length)
         select (bytes: (byte[])[.. valid.Take(place), .. flaw, .. valid.Skip(place)], atEnd))
        .Check(test => Assert.Equal(IsUtf8(test.bytes), Utf8Validator.IsValid(_memory.Place(test.bytes, test.atEnd))), count: 3000);

    [Fact]
    public void Every_start_of_a_UTF8_sequence_is_judged_as_the_framework_does()
    {
        for (int pair = 0; pair <= ushort.MaxValue; pair++)
        {
            for (int continuations = 0; continuations <= 2; continuations++)
            {
                byte[] bytes = new byte[80];
                int place = pair % 77;
                bytes[place] = (byte)(pair >> 8);
                bytes[place + 1] = (byte)pair;
                bytes.AsSpan(place + 2, continuations).Fill(0x80);

                Assert.Equal(IsUtf8(bytes), Utf8Validator.IsValid(bytes));
            }
        }
    }

    [Theory]
    [InlineData(new byte[] { 0xC2 })]
    [InlineData(new byte[] { 0x80 })]
    [InlineData(new byte[] { 0xE4, 0xB8 })]
    [InlineData(new byte[] { 0xF0, 0x90, 0x80 })]
    public void A_broken_UTF8_sequence_is_noticed_wherever_it_lies_in_ASCII(byte[] broken)
    {
        for (int place = 0; place <= 800 - broken.Length; place++)
        {
            byte[] bytes = new byte[800];
            broken.CopyTo(bytes, place);

            Assert.False(Utf8Validator.IsValid(_memory.Place(bytes, atEnd: place % 2 == 0)));
        }
    }

    [Fact]
    public void Ascii_folding_changes_only_the_small_letters() =>
        (from text in Generate.Text(["a", "z", "`", "{", "A", "é", "\u0161"], 0, 80) from atEnd in Generate.Flag select (text, atEnd)).Check(test =>
        {
            char[] folded = new char[test.text.Length];
            CaseFolding.FoldAscii(MemoryMarshal.Cast<byte, char>(_memory.Place(Encoding.Unicode.GetBytes(test.text), test.atEnd)), folded);

            Assert.Equal(test.text.Replace('a', 'A').Replace('z', 'Z'), new string(folded));
        });

    private static bool IsUtf8(byte[] bytes) => Encoding.UTF8.GetBytes(Encoding.UTF8.GetString(bytes)).SequenceEqual(bytes);
}
