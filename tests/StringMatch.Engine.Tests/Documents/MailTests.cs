using StringMatch.Engine.Formats;

namespace StringMatch.Engine.Tests.Documents;

/// <summary>eml and mbox.</summary>
public sealed class MailTests : IDisposable
{
    private const string Headers = "From: a@example.org\nTo: b@example.org\nMIME-Version: 1.0\n";
    private const string Envelope = "From a@example.org Mon Mar  4 05:06:07 2024\n";
    private static readonly byte[] Pkcs7 = [6, 9, 0x2A, 0x86, 0x48, 0x86, 0xF7, 0x0D, 1, 7];

    private readonly TestHost _host = new();

    internal static byte[] Enveloped => [0x30, 0x80, .. Pkcs7, 3, 0xA0, 0x80, 0, 0, 0, 0];

    public void Dispose() => _host.Dispose();

    [Theory]
    [InlineData("From: a@example.org\nTo: b@example.org\nSubject: x\n\ntext")]
    [InlineData("\uFEFFFrom: Desk\r\nSent: today\r\nSubject: x\r\n\r\n")]
    [InlineData("Subject: =?utf-8?B?eA==?=\n\n")]
    [InlineData("Received: from a\n\tby b; today\nReceived: by c; today\nX-Long: and the head ends he")]
    [InlineData("mime-version: 1.0\nstray line\ncontent-type: text/html\n\n")]
    [InlineData("120   \n" + Headers)]
    [InlineData(Envelope + "X-Any: 1\n")]
    [InlineData("From a at example.org  Mon Mar  4 05:06:07 2024\nSubject: x\n")]
    [InlineData("From - Mon Mar 04 05:06:07 2024\r\nX-Mozilla-Status: 0001\r\n")]
    public void A_mail_is_known_by_its_headers(string head) => Assert.True(MailSignature.IsAtStartOf(Encoding.UTF8.GetBytes(head)));

    [Theory]
    [InlineData("")]
    [InlineData("from: a@example.org\nto: b@example.org\nsubject: alert\ndate: today\n")]
    [InlineData("Date: 2024-03-04\nFrom: queue\nTo: worker\nReceived: 12 bytes\nMessage-ID: 7\n")]
    [InlineData("HTTP/1.1 200 OK\nDate: today\nContent-Type: text/html\nMIME-Version: 1.0\n\n")]
    [InlineData("Date: today\nServer: any\nContent-Type: text/html\nMIME-Version: 1.0\n\n")]
    [InlineData("From 0123456789abcdef0123456789abcdef01234567 Mon Sep 17 00:00:00 2001\n" + Headers)]
    [InlineData("From: a@example.org\nDate: today\nSubject: Mend it\n\n--- a/x\n+++ b/x\n")]
    [InlineData("From here on Mon 10:00\nNote: none\n")]
    [InlineData("12:00:01 sent\n" + Headers)]
    public void Other_text_is_no_mail(string head) => Assert.False(MailSignature.IsAtStartOf(Encoding.UTF8.GetBytes(head)));

    [Theory]
    [InlineData("a.EML", "Subject: x\n", true)]
    [InlineData("a.mbox", "From someone or other\nX-Any: 1\n", true)]
    [InlineData("a.eml", "no header\n", false)]
    [InlineData("a.log", "Subject: x\n", false)]
    public void A_file_that_is_named_as_mail_needs_one_header(string name, string head, bool isMail) =>
        Assert.Equal(isMail ? "a mail" : null, KnownDocuments.Find(name, Encoding.UTF8.GetBytes(head))?.Name);

    [Theory]
    [InlineData("subject: a\n\thit", "Subject: a hit")]
    [InlineData("Subject: =?koi8-r?Q?hit_=CD=C9=D2?=", "Subject: hit мир")]
    [InlineData("Subject: =?utf-8?Q?hit_=C3?=\n =?utf-8?Q?=A9?=", "Subject: hit é")]
    [InlineData("Subject: =?iso-8859-1?Q?hit=92s?=", "Subject: hit’s")]
    [InlineData("Subject: =?utf-8?B?YSBoaXQ?=", "Subject: a hit")]
    [InlineData("Subject: =?utf-8?B?YW4gaGl0cw?=!", "Subject: an hits!")]
    [InlineData("Subject: =?utf-8?B?aGl0?=", "Subject: hit")]
    [InlineData("Subject: hit ü", "Subject: hit ü")]
    public void A_header_is_decoded(string stored, string line) => Assert.Equal(["|Subject|" + line], Hits(stored + "\n\n"));

    [Fact]
    public void A_raw_header_is_in_the_character_set_of_the_body() => Assert.Equal(
        ["|Subject|Subject: hit мир"],
        _host.Hits("hit", SystemEncodings.Get(20866).GetBytes(Headers + "Subject: hit мир\nContent-Type: text/plain; charset=koi8-r\n\n")));

    [Theory]
    [InlineData("hit 日本語", 50220, "iso-2022-jp")]
    [InlineData("hit 똠방각하", 949, "ks_c_5601-1987")]
    [InlineData("hit 镕", 936, "gb2312")]
    [InlineData("hit’s €", 1252, "iso-8859-1")]
    [InlineData("hit é", 65001, "iso-8859-1")]
    [InlineData("hit é", 1252, "utf-8")]
    [InlineData("hit мир", 1251, "cp1251")]
    [InlineData("hit мир", 1200, "utf-16")]
    [InlineData("hit привет, как твои дела", 20866, "unknown-8bit")]
    public void A_body_is_decoded(string text, int codePage, string charset) =>
        Assert.Equal(["|body|" + text], Hits(Base64($"text/plain; charset={charset}", SystemEncodings.Get(codePage).GetBytes(text))));

    [Theory]
    [InlineData("Content-Transfer-Encoding: quoted-printable\n\na h=\nit =C3=A9", "a hit é")]
    [InlineData("Content-Transfer-Encoding: quoted printable\n\nh=69t", "hit")]
    [InlineData("Content-Type: text/plain; format=flowed\n\na long \nhit\nnext", "a long hit")]
    [InlineData("Content-Type: text/plain; charset=utf-7\n\nhit +AOk-", "hit é")]
    [InlineData("a hit where the empty line should be\n", "a hit where the empty line should be")]
    [InlineData("Content-Type: multipart/mixed; boundary=lost\n\na hit\n", "a hit")]
    [InlineData("Content-Type: multipart/mixed; boundary=lost\n\n--b\nContent-Transfer-Encoding: base64\n\naGl0\n--b--\n", "hit")]
    [InlineData("Content-Type: multipart/mixed; boundary=b\n\n--b\n\ntext\n--b--\nhit in a footer\n", "hit in a footer")]
    public void A_body_is_found_however_it_travelled(string stored, string line) => Assert.Equal(["|body|" + line], Hits(stored));

    [Theory]
    [InlineData("<p>a\n  <b>h</b>i&shy;t &amp; &#233;<br>next", "a hit & é")]
    [InlineData("<style>hit{}</style><script>hit()</script><!-- hit --><p class=hit>one hit", "one hit")]
    [InlineData("<table><tr><td>hit<td>5<tr><td>next</table>", "hit 5")]
    [InlineData("<pre>a  hit\nnext</pre>", "a  hit")]
    [InlineData("<a href='https://example.org/hit'>a hit</a><img alt='hit too'>", "a hit", "https://example.org/hit", "hit too")]
    [InlineData("<a href='https://hit'>https://hit</a>", "https://hit")]
    [InlineData("<form action='https://hit/a'><img src='//hit/b'><img src='cid:hit'><iframe src=http://hit/c></iframe>", "https://hit/a", "//hit/b", "http://hit/c")]
    [InlineData("<meta http-equiv=refresh content=\"0; URL='https://hit/a'\"><meta content=hit>", "https://hit/a")]
    [InlineData("<!--[if mso]><v:rect href='https://hit/a'>hit 1</v:rect><style><![endif]--><p>hit 2", "hit 1", "https://hit/a", "hit 2")]
    [InlineData("<!--[if gte mso 9]><xml><w:View>hit</w:View></xml><![endif]--><!--[if !mso]><!--><![if !a]>hit 1<![endif]><!--<![endif]-->", "hit 1")]
    [InlineData("<span style='display: block'>hit 1</span><span style='display:block'>2</span><button>3</button>4", "hit 1 2 3 4")]
    [InlineData("<input value='hit 1'><b style=\"background:url('https://hit/a')\"><a href=#x originalsrc=https://hit/b>", "hit 1", "https://hit/a", "https://hit/b")]
    public void Html_is_searched_as_its_text(string html, params string[] lines) =>
        Assert.Equal(lines.Select(line => "|body|" + line), Hits("Content-Type: text/html\n\n" + html));

    [Theory]
    [InlineData("a *hit* that\nis a wrapped hit", "a <b>hit</b> that is a wrapped hit", "a hit that is a wrapped hit")]
    [InlineData("> 1. hit <https://hit/a>.", "<ol><li><a href=https://hit/a>hit</a>.", "hit.", "https://hit/a")]
    [InlineData("hit <https://hit/b>", "hit", "hit", "https://hit/b")]
    [InlineData("hit in text", "hit in HTML", "hit in HTML", "hit in text")]
    [InlineData("hit", "hits", "hits", "hit")]
    [InlineData("a_hit", "a hit", "a hit", "a_hit")]
    [InlineData("a _hit_", "a <i>hit</i>", "a hit")]
    [InlineData("hit+1", "hit-1", "hit-1", "hit+1")]
    [InlineData("one hit", "<p>one<p>hit", "hit", "one hit")]
    [InlineData("hit日本\n語hit", "hit日本語hit", "hit日本語hit")]
    public void Alternatives_repeat_nothing_and_hide_nothing(string plain, string html, params string[] lines) => Assert.Equal(
        lines.Select(line => "|body|" + line),
        Hits(Parts("alternative", "\n" + plain, "Content-Type: text/html\n\n" + html)));

    [Fact]
    public void Attachments_are_searched_under_their_names() => Assert.Equal(
        ["|body|hit 1", "|attachment|hit é.txt", "hit é.txt||hit мир", "a.zip/b.txt||hit 3", "attachment3.eml|Subject|Subject: hit 4"],
        Hits(WithAttachments()).Select(hit => hit.Replace('\\', '/')));

    [Fact]
    public void An_attached_message_with_few_headers_is_still_decoded() =>
        Assert.Equal(["|body|hit"], Hits(Parts("mixed", "Content-Type: message/rfc822\n\n" + "Content-Transfer-Encoding: base64\n\naGl0")));

    [Fact]
    public void A_uuencoded_file_is_an_attachment() =>
        Assert.Equal(["a.txt||hit"], Hits("\ntext\nbegin 644 a.txt\n#:&ET\n`\nend\n"));

    [Fact]
    public void The_files_in_a_winmail_dat_are_attachments()
    {
        Assert.Equal(["a.txt||a hit"], Hits(Parts("mixed", Base64("application/ms-tnef; name=winmail.dat", Tnef()))));
        Assert.Equal(["a.txt||a hit"], _host.Hits("hit", Tnef()));
    }

    [Fact]
    public void A_signed_mail_is_read() =>
        Assert.Equal(["|body|a hit"], Hits(Base64("application/pkcs7-mime", Signed("Content-Type: text/plain\r\n\r\na hit"))));

    [Fact]
    public void An_encrypted_mail_is_reported_and_its_headers_are_searched()
    {
        string[] kinds = [Base64("application/pkcs7-mime", Enveloped), Parts("encrypted", "\nVersion: 1"), "\n-----BEGIN PGP MESSAGE-----\n"];

        Assert.All(kinds, kind => Assert.Equal(["|Subject|Subject: hit", "EncryptedDocument"], Hits("Subject: hit\n" + kind)));
    }

    [Fact]
    public void A_mail_that_is_cut_short_is_searched_and_reported() =>
        Assert.Equal(["|body|a hit", "DamagedDocument"], Hits("Content-Type: multipart/mixed; boundary=b\n\n--b\n\na hit"));

    [Theory]
    [InlineData("\n")]
    [InlineData("\r\n")]
    public void Each_message_of_an_mbox_is_named_for_its_number(string lineEnd)
    {
        string mbox = Envelope + "Subject: hit 1\n\nFrom here a hit 2\n\n" + Envelope + "Subject: none\n\n" + Envelope + Base64("text/plain", [.. "hit 3"u8]);

        Assert.Equal(
            ["1.eml|Subject|Subject: hit 1", "1.eml|body|From here a hit 2", "3.eml|body|hit 3"],
            _host.Hits("hit", Encoding.ASCII.GetBytes(mbox.Replace("\n", lineEnd))));
    }

    [Fact]
    public void An_envelope_is_found_across_the_end_of_a_block()
    {
        for (int before = 0; before < 8; before++)
        {
            string first = (Envelope + "Subject: x\n\n").PadRight(Limits.Default.BlockSize - before, '.');

            Assert.Equal(["2.eml|Subject|Subject: hit"], _host.Hits("hit", Encoding.ASCII.GetBytes($"{first}\n{Envelope}Subject: hit\n")));
        }
    }

    [Fact]
    public void Parts_that_nest_too_deep_are_reported()
    {
        string nest = string.Concat(Enumerable.Range(0, 5000).Select(level => $"Content-Type: multipart/mixed; boundary=b{level}\n\n--b{level}\n"));

        Assert.Equal(["|body|a hit", "DamagedDocument"], Hits(Parts("mixed", "\na hit", nest)));
    }

    [Fact]
    public void Headers_without_end_are_reported() =>
        Assert.Equal(["DecoderTooLarge"], Hits(string.Concat(Enumerable.Repeat("X-Long: ".PadRight(999, 'x') + "\n", 1100))));

    [Fact]
    public void The_limit_on_headers_does_not_count_content() =>
        Assert.Equal(["|body|a hit"], Hits(Parts("mixed", "Content-Type: image/png\n\n" + new string('x', 9 * Limits.MiB), "\na hit")));

    [Fact]
    public void A_mutated_mail_costs_an_error_at_most()
    {
        _host.SurvivesMutation(Encoding.UTF8.GetBytes(Headers + Parts("alternative", "\nhit", "Content-Type: text/html\n\n<p>a hit", Base64("application/pkcs7-mime", Signed("\nhit")))), rounds: 60);
        _host.SurvivesMutation(Tnef(), rounds: 40);
    }

    /// <summary>With lengths left open and the content in two pieces, as programs that stream write it.</summary>
    internal static byte[] Signed(string entity) =>
    [
        0x30, 0x80, .. Pkcs7, 2, 0xA0, 0x80, 0x30, 0x80, 2, 1, 1, 0x31, 5, 0x30, 3, 6, 1, 0x2B, 0x30, 0x80, .. Pkcs7, 1, 0xA0, 0x80, 0x24, 0x80,
        4, 1, (byte)entity[0], 4, 0x81, (byte)(entity.Length - 1), .. Encoding.ASCII.GetBytes(entity.Substring(1)), .. new byte[12],
    ];

    private static byte[] Tnef()
    {
        static byte[] Attribute(byte level, int id, byte[] data) =>
            [level, .. CompoundWriter.Ints(id, data.Length), .. data, .. BitConverter.GetBytes((ushort)data.Sum(value => value))];

        return
        [
            0x78, 0x9F, 0x3E, 0x22, 1, 0,
            .. Attribute(1, 0x00089006, CompoundWriter.Ints(0x10000)),
            .. Attribute(2, 0x00069002, new byte[14]),
            .. Attribute(2, 0x00018010, [.. "a.txt\0"u8]),
            .. Attribute(2, 0x0006800F, [.. "a hit\n"u8, .. Enumerable.Repeat((byte)'.', 200)]),
        ];
    }

    private static string Base64(string type, byte[] content) =>
        $"Content-Type: {type}\nContent-Transfer-Encoding: base64\n\n{Convert.ToBase64String(content)}\n";

    private static string Parts(string kind, params string[] parts) =>
        $"Content-Type: multipart/{kind}; boundary=cut\n\n{string.Concat(parts.Select(part => $"--cut\n{part}\n"))}--cut--\n";

    private static string WithAttachments() => Parts(
        "mixed",
        "\nhit 1",
        Base64("text/plain; charset=koi8-r; name*=utf-8''hit%20%C3%A9.txt", SystemEncodings.Get(20866).GetBytes("hit мир")),
        Base64("application/zip; name=a.zip", Packing.Zip(("b.txt", [.. "hit 3"u8]))),
        "Content-Type: message/rfc822\n\n" + Headers + "Subject: hit 4\n");

    private string[] Hits(string rest) => _host.Hits("hit", Encoding.UTF8.GetBytes(Headers + rest));
}
