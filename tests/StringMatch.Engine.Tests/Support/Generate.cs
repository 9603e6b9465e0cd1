namespace StringMatch.Engine.Tests.Support;

/// <summary>Generators over alphabets so small that hits, overlaps and near misses are common.</summary>
internal static class Generate
{
    public static readonly string[] Ascii = ["a", "b", "A", "a", "b", " ", ".", "-", "_", "1"];

    // Cases that differ in length, three cases of one letter, both forms of an accent, and surrogate pairs.
    public static readonly string[] Mixed = ["a", "A", " ", "é", "É", "e\u0301", "о", "О", "\u1C82", "р", "Р", "ɐ", "Ɐ", "σ", "ς", "Σ", "上", "\u0D0A", "𐐀", "𐐨", "ß", "K", "\u212A"];
    public static readonly string[] Western = ["a", "b", "A", " ", "é", "É", "€", "ÿ", "Ÿ"];
    public static readonly string[] Cyrillic = ["a", " ", "о", "О", "р", "Р", "ё", "Ё"];
    public static readonly string[] Japanese = ["a", "A", "\\", " ", "ソ", "表", "ア", "ｱ", "Ａ", "ａ"];
    public static readonly string[] Chinese = ["a", "1", " ", "上", "丂", "𠀀", "é", "É"];
    public static readonly string[] LineEnds = ["\n", "\r\n", "\r"];

    public static Gen<bool> Flag { get; } = Gen.Elements(false, true);

    public static Gen<bool> Rarely { get; } = Gen.Elements(false, false, false, true);

    public static Gen<T[]> Many<T>(Gen<T> item, int least, int most) => Gen.Choose(least, most).SelectMany(count => item.ArrayOf(count));

    public static Gen<string> Text(string[] alphabet, int least, int most) => Many(Gen.Elements(alphabet), least, most).Select(string.Concat);

    public static Gen<byte[]> Bytes(byte[] alphabet, int least, int most) => Many(Gen.Elements(alphabet), least, most);

    /// <summary>A few letters of an alphabet.</summary>
    public static Gen<string[]> Subset(string[] alphabet) => Many(Gen.Elements(alphabet), 2, 6);

    public static Gen<string> Lines(string[] letters, int most) =>
        from ends in Many(Gen.Elements(LineEnds), 1, 2)
        from weight in Gen.Elements(1, 3, 20)
        from text in Text([.. Enumerable.Repeat(letters, weight).SelectMany(each => each), .. ends], 0, most)
        select text;

    /// <summary>Checks a property on cases that are the same in every run.</summary>
    public static void Check<T>(this Gen<T> cases, Action<T> property, int count = 300) =>
        Prop.ForAll(cases.ToArbitrary(), property).Check(Config.QuickThrowOnFailure.WithMaxTest(count * Thoroughness).WithReplay(2027, 1221).WithQuietOnSuccess(true));

    private static int Thoroughness => int.TryParse(Environment.GetEnvironmentVariable("STRINGMATCH_TEST_SCALE"), out int scale) ? scale : 1;
}
