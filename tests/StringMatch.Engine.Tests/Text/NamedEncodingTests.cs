namespace StringMatch.Engine.Tests.Text;

public sealed class NamedEncodingTests : IDisposable
{
    private readonly TestHost _host = new();

    public void Dispose() => _host.Dispose();

    [Theory]
    [InlineData("café", 65001)]
    [InlineData("café", 437)]
    [InlineData("╔══╗ a│b ┌─┐", 437)]
    public void A_name_for_UTF8_or_a_code_page_reads_both(string line, int codePage) =>
        AssertIsRead(line, codePage, EncodingRules.For(new NamedEncoding(65001, 437), null));

    [Theory]
    [InlineData(1251, "ошибка в file")]
    [InlineData(1251, "я и он")]
    [InlineData(1253, "σφάλμα")]
    [InlineData(932, "ERRORが発生")]
    [InlineData(936, "abc中")]
    [InlineData(950, "錯誤：磁碟已滿")]
    public void A_name_for_the_page_of_another_script_reads_that_and_1252(int codePage, string line)
    {
        var ansi = new NamedEncoding(codePage, 1252);
        foreach (EncodingRules rules in new[] { EncodingRules.For(ansi, null), EncodingRules.For(null, ansi) })
        {
            AssertIsRead(line, codePage, rules);
            AssertIsRead("café", 1252, rules);
            AssertIsRead("Ärger für Müller", 1252, rules);
        }
    }

    [Theory]
    [InlineData(1250, "crème", true)]
    [InlineData(1251, "café", true)]
    [InlineData(1250, "café", false)]
    [InlineData(1250, "błąd", false)]
    [InlineData(1251, "error", false)]
    public void A_pattern_that_1252_stores_otherwise_than_the_named_page_gets_a_warning(int codePage, string pattern, bool warns)
    {
        Assert.Equal(warns, EncodingRules.For(new NamedEncoding(codePage, 1252), null).WarningFor([pattern]) is not null);
        Assert.Null(EncodingRules.For(new NamedEncoding(codePage), null).WarningFor([pattern]));
    }

    private void AssertIsRead(string line, int codePage, EncodingRules rules)
    {
        byte[] content = new Saving(codePage, false, false, []).Save(line);

        Assert.Equal(line, Assert.Single(_host.Search(line, content, new ReadOptions { Encodings = rules })).Line);
        Assert.Empty(_host.Notices);
    }
}
