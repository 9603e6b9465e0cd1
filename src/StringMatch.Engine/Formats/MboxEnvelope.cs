namespace StringMatch.Engine.Formats;

/// <summary>The line that starts a message in an mbox: "From ", the sender, and nearly always a date.</summary>
internal static class MboxEnvelope
{
    /// <summary>The most bytes of a line, as RFC 5322 has it.</summary>
    public const int Longest = 1000;

    private const int DayLength = 3;

    /// <summary>Not every program escapes the lines of a body that start with "From ", so the rest must fit.</summary>
    public static bool IsAtStartOf(ReadOnlySpan<byte> bytes)
    {
        if (!bytes.StartsWith("From "u8))
        {
            return false;
        }

        int end = bytes[..Math.Min(bytes.Length, Longest)].IndexOfAny((byte)'\r', (byte)'\n');
        if (end < 0)
        {
            return false;
        }

        ReadOnlySpan<byte> rest = bytes["From ".Length..end];
        int senderLength = rest.StartsWith("\""u8) ? rest[1..].IndexOf((byte)'"') + 2 : rest.IndexOf((byte)' ');
        if (senderLength < 0)
        {
            return rest.IndexOf((byte)'@') > 0 || rest.SequenceEqual("-"u8);
        }

        // Mailman's archives spell the sender as "name at host".
        rest = rest[senderLength..];
        if (rest.StartsWith(" at "u8))
        {
            rest = rest[" at ".Length..];
            rest = rest[Math.Max(0, rest.IndexOf((byte)' '))..];
        }

        return IsDate(rest[Math.Max(0, rest.IndexOfAnyExcept((byte)' '))..]);
    }

    private static bool IsDate(ReadOnlySpan<byte> text)
    {
        int colon = text.IndexOf((byte)':');
        if (colon <= DayLength || colon + 1 == text.Length)
        {
            return false;
        }

        bool hasDay = "MonTueWedThuFriSatSun"u8.IndexOf(text[..DayLength]) % DayLength == 0
            && text[DayLength] is (byte)' ' or (byte)',';
        return hasDay && char.IsAsciiDigit((char)text[colon - 1]) && char.IsAsciiDigit((char)text[colon + 1]);
    }
}
