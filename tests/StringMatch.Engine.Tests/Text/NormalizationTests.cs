using System.Globalization;

namespace StringMatch.Engine.Tests.Text;

public sealed class NormalizationTests : IDisposable
{
    private readonly TestHost _host = new();

    public void Dispose() => _host.Dispose();

    [IcuFact]
    public void The_tables_give_each_character_the_forms_that_the_runtime_does()
    {
        string[] characters = [.. KnownToBoth()];

        Assert.True(characters.Length > 45_000);
        Assert.DoesNotContain(characters, character => !IsNormalizedAlike(character));
        Assert.DoesNotContain(characters, character => !IsNormalizedAlike(character.Normalize(NormalizationForm.FormD)));
    }

    [IcuFact]
    public void The_tables_order_each_mark_as_the_runtime_does()
    {
        string[] marks = [.. KnownToBoth().Where(IsMark)];

        Assert.True(marks.Length > 300);
        Assert.DoesNotContain(marks, mark => !IsDecomposedAlike($"x\u0301\u0323{mark}\u05B0\u0334"));
    }

    [IcuFact]
    public void The_tables_normalize_runs_of_letters_and_marks_as_the_runtime_does()
    {
        string[] alphabet =
        [
            "a", "e", "o", "ê", "ệ", "ư", "\u212B", "α", "\u0301", "\u0302", "\u0308", "\u031B", "\u0323", "\u0344",
            "\u0345", "か", "\u3099", "\u1100", "\u1161", "\u11A8", "가", "\u0958", "\u09C7", "\u09BE", "😀",
        ];

        Generate.Text(alphabet, 0, 8).Check(text => Assert.True(IsNormalizedAlike(text)), count: 3000);
    }

    [Fact]
    public void A_lone_surrogate_does_not_hide_the_accents_beside_it() =>
        Assert.True(new SubstringMatcher(["café\uD83D"]).IsMatch("cafe\u0301😀"));

    [Theory]
    [InlineData("Việt", "56 69 EA F2 74")]
    [InlineData("VIỆT", "56 69 EA F2 74")]
    [InlineData("Vie\u0323\u0302t", "56 69 EA F2 74")]
    [InlineData("các bạn để", "63 E1 63 20 62 61 F2 6E 20 F0 EA D2")]
    [InlineData("các bạn để", "63 61 EC 63 20 62 61 F2 6E 20 F0 EA D2")]
    [InlineData("được", "F0 FD F5 F2 63")]
    public void Vietnamese_is_found_as_code_page_1258_stores_it(string pattern, string hex)
    {
        byte[] stored = [.. hex.Split(' ').Select(value => Convert.ToByte(value, 16))];
        foreach (EncodingRules rules in new[] { new EncodingRules(1258), new EncodingRules(null, 1258) })
        {
            List<LineMatch> found = _host.Search(pattern, [.. "x\n> "u8, .. stored], new ReadOptions { Encodings = rules });

            Assert.Equal(4, Assert.Single(found).ByteOffset);
            Assert.Empty(_host.Notices);
        }
    }

    [Fact]
    public void Every_Vietnamese_letter_can_be_spelled_in_1258_and_found_again()
    {
        TextCodec codec = Codecs.ForCodePage(1258);
        string letters = string.Concat(Enumerable.Range(0x1EA0, 90).Select(code => (char)code)) + "àáãèéìíòóõùúýĩũÀÃÌÒÕÝĨŨ";
        string stored = codec.GetString(codec.TryEncode(letters));

        Assert.Equal(letters, TableNormalizer.Compose(stored));
        Assert.True(new SubstringMatcher([letters], caseSensitive: true).IsMatch(stored));
        Assert.InRange(new SubstringMatcher([letters]).FileTerms.Terms.Length, 3, 5);
        Assert.Null(codec.TryEncode("ệж"));
    }

    // The runtime may know an older or a newer Unicode than the tables do. These ranges were settled long before either.
    private static IEnumerable<string> KnownToBoth() =>
        new[] { (0x20, 0x5FF), (0x900, 0xBFF), (0xF00, 0xFBF), (0x1E00, 0x20EA), (0x2100, 0xA4C6), (0xAC00, 0xD7A3), (0xF900, 0xFA2D), (0xFB00, 0xFDCF) }
            .SelectMany(range => Enumerable.Range(range.Item1, range.Item2 - range.Item1 + 1))
            .Where(code => code is < 0x2CEF or > 0x2DFF)
            .Select(char.ConvertFromUtf32)
            .Where(character => char.GetUnicodeCategory(character, 0) != UnicodeCategory.OtherNotAssigned);

    private static bool IsMark(string character) =>
        char.GetUnicodeCategory(character, 0) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark;

    private static bool IsDecomposedAlike(string text) =>
        TableNormalizer.Decompose(text) == text.Normalize(NormalizationForm.FormD);

    private static bool IsNormalizedAlike(string text) =>
        IsDecomposedAlike(text) && TableNormalizer.Compose(text) == text.Normalize(NormalizationForm.FormC);
}
