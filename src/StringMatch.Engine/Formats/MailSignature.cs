using System.Numerics;
using System.Text;
using StringMatch.Engine.Text;

namespace StringMatch.Engine.Formats;

/// <summary>
/// Tells a mail or an mbox from other text. Neither has a signature, so it is known by its headers, and by whether
/// their values are such as mail has. Every file is asked about, and most are turned down at their first line.
/// </summary>
internal static class MailSignature
{
    private const int LongestName = 76;

    // Broken programs do put a line that is no header among the headers.
    private const int MostStrayLines = 2;

    [Flags]
    private enum Clues
    {
        None = 0,

        // Other text has these too.
        From = 1 << 0,
        To = 1 << 1,
        Subject = 1 << 2,
        Date = 1 << 3,
        ContentType = 1 << 4,

        // A patch may have these.
        Mime = 1 << 5,
        TransferEncoding = 1 << 6,

        // Only mail programs write these.
        Id = 1 << 7,
        Relay = 1 << 8,
        SecondRelay = 1 << 9,
        Delivery = 1 << 10,
        Check = 1 << 11,
        Encoded = 1 << 12,

        // The headers of an HTTP message, without its first line.
        Web = 1 << 13,

        OfMailPrograms = Id | Relay | SecondRelay | Delivery | Check | Encoded,
    }

    /// <summary>What Outlook's winmail.dat starts with.</summary>
    public static ReadOnlySpan<byte> TnefMark => [0x78, 0x9F, 0x3E, 0x22];

    public static bool IsAtStartOf(ReadOnlySpan<byte> head)
    {
        if (head.StartsWith(TnefMark))
        {
            return true;
        }

        head = head[..Math.Min(head.Length, EncodingRules.HeadLength)];
        if (MboxEnvelope.IsAtStartOf(head))
        {
            // Git gives every patch this date.
            ReadOnlySpan<byte> rest = AfterLine(head);
            bool isPatch = head[..^rest.Length].IndexOf(" Mon Sep 17 00:00:00 2001"u8) >= 0;
            return !isPatch && (NameLength(rest) > 0 || rest.StartsWith(">From "u8) || IsEmptyLine(rest));
        }

        head = head[PrefixLength(head)..];
        return NameLength(head) > 0 && AreOfMail(CluesIn(head), head);
    }

    /// <summary>A file that is named as mail need only start with a header, whichever that is.</summary>
    public static bool StartsWithHeader(ReadOnlySpan<byte> head) => NameLength(head[PrefixLength(head)..]) > 0;

    public static bool IsNamedAsMail(string name) =>
        name.EndsWith(".eml", StringComparison.OrdinalIgnoreCase)
        || name.EndsWith(".mbox", StringComparison.OrdinalIgnoreCase);

    /// <summary>A byte-order mark, a stray envelope, or the line on which Apple Mail gives the length.</summary>
    public static int PrefixLength(ReadOnlySpan<byte> head)
    {
        if (head.StartsWith("\uFEFF"u8))
        {
            return "\uFEFF"u8.Length;
        }

        int digits = 0;
        while (digits < head.Length && char.IsAsciiDigit((char)head[digits]))
        {
            digits++;
        }

        bool isLength = digits > 0 && IsEmptyLine(WithoutBlanks(head[digits..]));
        bool isEnvelope = (head.StartsWith("From "u8) || head.StartsWith(">From "u8)) && NameLength(head) == 0;
        return isLength || isEnvelope ? head.Length - AfterLine(head).Length : 0;
    }

    private static bool AreOfMail(Clues clues, ReadOnlySpan<byte> head)
    {
        int count = BitOperations.PopCount((uint)clues);
        if ((clues & Clues.OfMailPrograms) != 0)
        {
            return count >= 2 && !clues.HasFlag(Clues.Web);
        }

        bool isPatch = head.IndexOf("\nSubject: [PATCH"u8) >= 0
            || head.IndexOf("\ndiff --git "u8) >= 0
            || (head.IndexOf("\n--- "u8) >= 0 && head.IndexOf("\n+++ "u8) >= 0);
        bool isEnough = clues.HasFlag(Clues.Mime) ? count >= 2 : count >= 3 && clues.HasFlag(Clues.From);
        return isEnough && !isPatch && !clues.HasFlag(Clues.Web);
    }

    private static Clues CluesIn(ReadOnlySpan<byte> head)
    {
        Clues clues = Clues.None;
        int strayLines = 0;
        while (!head.IsEmpty && !IsEmptyLine(head) && strayLines <= MostStrayLines)
        {
            ReadOnlySpan<byte> rest = AfterLine(head);
            while (rest is [(byte)' ' or (byte)'\t', ..])
            {
                rest = AfterLine(rest);
            }

            ReadOnlySpan<byte> header = head[..^rest.Length];
            int length = NameLength(header);
            strayLines += length == 0 ? 1 : 0;
            Clues clue = length == 0 ? Clues.None : ClueOf(header[..length], header[(header.IndexOf((byte)':') + 1)..]);
            clues |= clue == Clues.Relay && clues.HasFlag(Clues.Relay) ? Clues.SecondRelay : clue;
            head = rest;
        }

        return clues;
    }

    private static Clues ClueOf(ReadOnlySpan<byte> spelling, ReadOnlySpan<byte> value)
    {
        // No name that counts starts otherwise, and this spares a log the strings.
        if ("acdfhmrstx"u8.IndexOf((byte)(spelling[0] | 0x20)) < 0)
        {
            return Clues.None;
        }

        // Mail programs start a name with a capital, and YAML seldom does.
        bool isCapital = char.IsUpper((char)spelling[0]);
        bool hasAddress = value.IndexOfAny((byte)'@', (byte)'<') >= 0;
        Clues words = value.IndexOf("=?"u8) >= 0 && value.IndexOf("?="u8) >= 0 ? Clues.Encoded : Clues.None;
        value = WithoutBlanks(value);
        return Encoding.ASCII.GetString(spelling).ToLowerInvariant() switch
        {
            "from" when isCapital => Clues.From | words,
            "to" or "cc" when isCapital && (hasAddress || words != Clues.None) => Clues.To | words,
            "subject" when isCapital => Clues.Subject | words,
            "date" or "sent" when isCapital => Clues.Date,
            "content-type" => Clues.ContentType,
            "mime-version" when value.StartsWith("1."u8) => Clues.Mime,
            "content-transfer-encoding" when value is [(byte)'7' or (byte)'8', ..] => Clues.TransferEncoding,
            "content-transfer-encoding" => Clues.Encoded,
            "message-id" when hasAddress => Clues.Id,
            "received" or "x-received" when IsRelay(value) => Clues.Relay,
            "return-path" or "delivered-to" or "x-original-to" or "x-apparently-to" when hasAddress => Clues.Delivery,
            "dkim-signature" or "arc-seal" or "authentication-results" or "received-spf" => Clues.Check,
            "x-notes-item" or "x-mozilla-status" or "x-ms-has-attach" or "x-message-delivery" => Clues.Delivery,
            "server" or "host" or "set-cookie" => Clues.Web,
            _ => Clues.None,
        };
    }

    private static bool IsRelay(ReadOnlySpan<byte> value) =>
        (value.StartsWith("from "u8) || value.StartsWith("by "u8) || value.StartsWith("("u8))
        && value.IndexOf((byte)';') >= 0;

    /// <summary>Zero if the line is no header.</summary>
    private static int NameLength(ReadOnlySpan<byte> line)
    {
        if (line.IsEmpty || !char.IsAsciiLetter((char)line[0]))
        {
            return 0;
        }

        for (int index = 1; index < Math.Min(line.Length, LongestName); index++)
        {
            char character = (char)line[index];
            if (!char.IsAsciiLetterOrDigit(character) && character is not ('-' or '_' or '.'))
            {
                return WithoutBlanks(line[index..]) is [(byte)':', ..] ? index : 0;
            }
        }

        return 0;
    }

    private static bool IsEmptyLine(ReadOnlySpan<byte> text) =>
        text is [(byte)'\n', ..] or [(byte)'\r', (byte)'\n', ..];

    private static ReadOnlySpan<byte> WithoutBlanks(ReadOnlySpan<byte> text) =>
        text[Math.Max(0, text.IndexOfAnyExcept((byte)' '))..];

    private static ReadOnlySpan<byte> AfterLine(ReadOnlySpan<byte> text)
    {
        int end = text.IndexOf((byte)'\n');
        return end < 0 ? default : text[(end + 1)..];
    }
}
