namespace StringMatch.Engine.Tests.Support;

/// <summary>A way to save text, with letters that it can spell.</summary>
internal sealed record Saving(int CodePage, bool HasMark, bool MustBeNamed, string[] Alphabet)
{
    static Saving()
    {
#if NET
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
#endif
    }

    public static Saving Plain { get; } = new(65001, false, false, Generate.Ascii);

    public static Gen<Saving> Any { get; } = Gen.Elements(
        Plain,
        Plain,
        new(65001, false, false, Generate.Mixed),
        new(65001, false, false, Generate.Mixed),
        new(65001, true, false, Generate.Mixed),
        new(1200, true, false, Generate.Mixed),
        new(1201, true, false, Generate.Mixed),
        new(1200, false, true, Generate.Ascii),
        new(12000, true, false, Generate.Mixed),
        new(12001, true, false, Generate.Mixed),
        new(1252, false, true, Generate.Western),
        new(1252, false, false, ["a", "b", "A", " ", "é", "É"]),
        new(1251, false, true, Generate.Cyrillic),
        new(37, false, true, Generate.Ascii),
        new(932, false, true, Generate.Japanese),
#if NET
        new(54936, false, true, Generate.Chinese),
#endif
        new(936, false, true, ["a", "@", " ", "上", "丂"]));

    public EncodingRules Rules => new(MustBeNamed ? CodePage : null, 1252);

    public byte[] Save(string text)
    {
        Encoding encoding = Encoding.GetEncoding(CodePage);
        return [.. HasMark ? encoding.GetPreamble() : [], .. encoding.GetBytes(text)];
    }

    public long OffsetOf(string text, int index) => Save(text.Substring(0, index)).Length;

    public override string ToString() => $"{CodePage}{(HasMark ? " with mark" : "")}";
}
