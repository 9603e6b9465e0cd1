using StringMatch.Engine.Matching.Vectorized;
using StringMatch.Engine.Patterns;

namespace StringMatch.Engine.Bytes;

/// <summary>Reads hex as people paste it: <c>DEADBEEF</c>, <c>de ad ?? ef</c>, <c>0xDE,0xAD</c>, <c>DE-AD</c>, <c>\xDE\xAD</c>.</summary>
internal static class HexSignature
{
    private const string Separators = ",-:;{}";
    private const int ShownAroundFault = 24;

    public static Needle Parse(string? signature)
    {
        string hex = PatternList.Check(signature);
        var values = new List<byte>();
        var freeBits = new List<byte>();
        for (int at = 0; at < hex.Length;)
        {
            if (IsSeparator(hex[at]))
            {
                at++;
                continue;
            }

            bool hasPrefix = HasPrefix(hex, at);
            int start = at += hasPrefix ? 2 : 0;
            while (at < hex.Length && !IsSeparator(hex[at]) && !HasPrefix(hex, at))
            {
                at += hex[at] == '?' || Uri.IsHexDigit(hex[at]) ? 1 : throw Fault(hex, at, $"'{hex[at]}' is not a hex digit");
            }

            // 0xA is one byte, but a bare odd digit may belong to either of its neighbours.
            string digits = hasPrefix && at - start == 1 && hex[start] != '?' ? "0" + hex[start] : hex[start..at];
            if (digits.Length == 0 || digits.Length % 2 == 1)
            {
                throw Fault(hex, at - 1, "a byte needs two hex digits, or ?? for any value");
            }

            for (int i = 0; i < digits.Length; i += 2)
            {
                values.Add((byte)((ValueOf(digits[i]) << 4) | ValueOf(digits[i + 1])));
                freeBits.Add((byte)((digits[i] == '?' ? 0xF0 : 0) | (digits[i + 1] == '?' ? 0x0F : 0)));
            }
        }

        return freeBits.Exists(free => free != byte.MaxValue) ? new Needle([.. values], [.. freeBits]) : throw Fault(hex, 0, "it has no hex digit, and would match everywhere");
    }

    private static bool IsSeparator(char character) => char.IsWhiteSpace(character) || Separators.Contains(character);

    private static bool HasPrefix(string hex, int at) => at + 1 < hex.Length && hex[at] is '0' or '\\' && hex[at + 1] is 'x' or 'X';

    private static int ValueOf(char digit) => digit == '?' ? 0 : Uri.FromHex(digit);

    private static StringMatchException Fault(string hex, int at, string reason)
    {
        string before = hex[Math.Max(0, at - ShownAroundFault)..at], after = hex[(at + 1)..Math.Min(hex.Length, at + ShownAroundFault)];
        return new StringMatchException(ErrorId.InvalidHex, $"The hex is malformed at character {at + 1}, '{before}[{hex[at]}]{after}': {reason}.");
    }
}
