using static StringMatch.Engine.Tests.Documents.CompoundWriter;

namespace StringMatch.Engine.Tests.Documents;

public sealed class OutlookMessageTests : IDisposable
{
    private const int Subject = 0x0037;
    private const int Body = 0x1000;
    private const int Data = 0x3701;
    private const string Inner = Attached + "1/__substg1.0_3701000D";

    private readonly TestHost _host = new();

    public void Dispose() => _host.Dispose();

    [Fact]
    public void Headers_body_and_attachments_are_searched() => Assert.Equal(
        [
            "|From|From: hit desk <desk@example.org>", "|To|To: hit team <team@example.org>", "|Bcc|Bcc: hit@example.org",
            "|Subject|Subject: hit 1", "|body|hit 2", "|attachment|hit.txt", "hit.txt||hit 3", "Forwarded|Subject|Subject: hit 4",
        ],
        _host.Hits("hit", Full()));

    [Fact]
    public void The_date_is_spelled_as_in_a_mail() => Assert.Equal(
        ["|Date|Date: Mon, 4 Mar 2024 05:06:07 +0000"],
        _host.Hits("2024", CompoundWriter.File(Numbers(32, (0x00390040, new DateTime(2024, 3, 4, 5, 6, 7).ToFileTimeUtc())))));

    [Fact]
    public void What_the_transport_headers_say_is_not_said_twice() => Assert.Equal(
        ["|Subject|Subject: hit é", "|From|From: \"hit\" <a@example.org>"],
        _host.Hits("hit", CompoundWriter.File(
            Property(0x007D, "Microsoft Mail Internet Headers Version 2.0\r\nSubject: =?utf-8?Q?hit_=C3=A9?=\r\nFrom: \"hit\" <a@example.org>\r\n"),
            Property(Subject, "hit é"),
            Property(0x0C1A, "hit"),
            Property(0x0C1F, "a@example.org"))));

    [Theory]
    [InlineData("hit très bien", 1252, 0x3FFD0003, 1252)]
    [InlineData("hit привет", 1251, 0x3FDE0003, 20866)]
    [InlineData("hit 日本語です", 932, 0x3FDE0003, 50220)]
    [InlineData("hit 模範勞工", 950, 0x3FF10003, 1028)]
    [InlineData("hit привет, как твои дела", 1251, 0x3FDE0003, 65001)]
    public void Eight_bit_text_is_read_in_its_code_page(string text, int codePage, int tag, int value) =>
        Assert.Equal(["|body|" + text], _host.Hits("hit", CompoundWriter.File(Numbers(32, (tag, value)), Property(Body, text, codePage))));

    [Fact]
    public void The_three_bodies_give_each_line_once() => Assert.Equal(
        ["|body|hit in all", "|body|hit in HTML", "|body|hit in RTF", "|body|hit in text"],
        _host.Hits("hit", CompoundWriter.File(
            Binary(0x1013, [.. "<p>hit <b>in</b> all<p>hit in HTML"u8]),
            Binary(0x1009, Compressed(@" hit in all\par hit in RTF}")),
            Property(Body, "hit in all\r\nhit in RTF\r\nhit in text"))));

    [Fact]
    public void A_contact_has_fields() => Assert.Equal(
        ["|field|hit company", "|field|hit street"],
        _host.Hits("hit", CompoundWriter.File(Property(0x001A, "IPM.Contact"), Property(0x3A16, "hit company"), Property(0x8005, "hit street"))));

    [Fact]
    public void A_signed_message_has_its_body_in_its_attachment() =>
        Assert.Equal(["|body|a hit"], _host.Hits("hit", Secured(MailTests.Signed("Content-Type: text/plain\r\n\r\na hit"))));

    [Fact]
    public void An_encrypted_message_is_reported() =>
        Assert.Equal(["EncryptedDocument"], _host.Hits("hit", Secured(MailTests.Enveloped)));

    [Fact]
    public void A_message_that_holds_itself_is_damaged()
    {
        byte[] file = Full();
        const int Child = 76;
        Array.Copy(file, EntryOf(file, "Root Entry") + Child, file, EntryOf(file, "__substg1.0_3701000D") + Child, 4);

        string[] found = _host.Hits("hit 2", file);

        Assert.Equal(["|body|hit 2", "DamagedDocument"], found);
    }

    [Fact]
    public void A_mutated_message_costs_an_error_at_most() => _host.SurvivesMutation(Full(), rounds: 60);

    private static byte[] Secured(byte[] content) =>
        CompoundWriter.File([Property(0x001A, "IPM.Note.SMIME"), .. In(Attached + "0", Binary(Data, content))]);

    /// <summary>[MS-OXRTFCP]: the first 11 bytes of its dictionary, then literals, then the reference that ends it.</summary>
    private static byte[] Compressed(string rest)
    {
        int end = 207 + 11 + rest.Length;
        byte[][] tokens = [[0, 11 - 2], .. rest.Select(letter => new[] { (byte)letter }), [(byte)(end >> 4), (byte)(end << 4)]];
        List<byte> data = [];
        for (int at = 0; at < tokens.Length; at += 8)
        {
            byte[][] run = [.. tokens.Skip(at).Take(8)];
            data.Add((byte)run.Select((token, bit) => (token.Length - 1) << bit).Sum());
            data.AddRange(run.SelectMany(token => token));
        }

        return [.. Ints(data.Count + 12, 11 + rest.Length), .. "LZFu"u8, .. Ints(0), .. data];
    }

    private static byte[] Full() => CompoundWriter.File(
    [
        Numbers(32),
        Property(Subject, "hit 1"),
        Property(Body, "first\r\nhit 2\r\n"),
        Property(0x0C1A, "hit desk"),
        Property(0x0C1F, "/O=EXCHANGE/CN=DESK"),
        Property(0x5D01, "desk@example.org"),
        .. In(Recipient + "0", Numbers(8, (0x0C150003, 1)), Property(0x3001, "hit team"), Property(0x3003, "team@example.org")),
        .. In(Recipient + "1", Numbers(8, (0x0C150003, 3)), Property(0x3003, "hit@example.org")),
        .. In(Attached + "0", Property(0x3707, "hit.txt"), Binary(Data, [.. "hit 3"u8])),
        .. In(Attached + "1", Property(0x3001, "Forwarded")),
        .. In(Inner, Numbers(24), Property(Subject, "hit 4")),
    ]);
}
