using System.Text;

namespace StringMatch.Engine.Formats;

/// <summary>Tells a mail or an mbox from other text. Neither has a signature, so it is known by its headers.</summary>
internal static class MailSignature
{
    private const int LongestName = 76;

    // A log or a settings file may well have one of these.
    private const int LeastKnownHeaders = 3;

    private static readonly HashSet<string> KnownHeaders = new(StringComparer.OrdinalIgnoreCase)
    {
        "Cc", "Content-Transfer-Encoding", "Content-Type", "Date", "Delivered-To", "DKIM-Signature", "From",
        "In-Reply-To", "Message-ID", "MIME-Version", "Received", "Reply-To", "Return-Path", "Subject", "To",
    };

    public static bool IsAtStartOf(ReadOnlySpan<byte> head)
    {
        if (head.StartsWith("From "u8))
        {
            head = AfterLine(head);
        }

        int known = 0;
        for (bool isFirst = true; !head.IsEmpty && known < LeastKnownHeaders; isFirst = false)
        {
            bool isFolded = !isFirst && head[0] is (byte)' ' or (byte)'\t';
            int length = NameLength(head);
            if (length == 0 && !isFolded)
            {
                return false;
            }

            known += KnownHeaders.Contains(Encoding.ASCII.GetString(head[..length])) ? 1 : 0;
            head = AfterLine(head);
        }

        return known == LeastKnownHeaders;
    }

    /// <summary>Zero if the line is no header.</summary>
    private static int NameLength(ReadOnlySpan<byte> line)
    {
        for (int index = 0; index < Math.Min(line.Length, LongestName); index++)
        {
            char character = (char)line[index];
            if (!char.IsAsciiLetterOrDigit(character) && character is not ('-' or '_'))
            {
                return character == ':' ? index : 0;
            }
        }

        return 0;
    }

    private static ReadOnlySpan<byte> AfterLine(ReadOnlySpan<byte> text)
    {
        int end = text.IndexOf((byte)'\n');
        return end < 0 ? default : text[(end + 1)..];
    }
}
