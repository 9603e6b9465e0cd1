using StringMatch.Engine.Matching.Vectorized;
using StringMatch.Engine.Patterns;

namespace StringMatch.Engine.Bytes;

/// <summary>
/// Reads hex as people paste it: <c>DEADBEEF</c>, <c>de ad ?? ef</c>, <c>0xDE,0xAD</c>, <c>DE-AD</c>, <c>\xDE\xAD</c>.
/// </summary>
internal static class HexSignature
{
    private const string Separators = ",-:;{}";
    private const char Wildcard = '?';
    private const int PrefixLength = 2;
    private const int ShownAroundFault = 24;

    public static Needle Parse(string? signature)
    {
        string hex = PatternList.Check(signature);
        var values = new List<byte>();
        var freeBits = new List<byte>();
        int at = 0;
        while (at < hex.Length)
        {
            if (IsSeparator(hex[at]))
            {
                at++;
                continue;
            }

            string digits = ReadGroup(hex, ref at);
            for (int i = 0; i < digits.Length; i += 2)
            {
                values.Add((byte)((ValueOf(digits[i]) << 4) | ValueOf(digits[i + 1])));
                freeBits.Add((byte)((FreeBitsOf(digits[i]) << 4) | FreeBitsOf(digits[i + 1])));
            }
        }

        if (freeBits.TrueForAll(free => free == byte.MaxValue))
        {
            throw Fault(hex, 0, "it has no hex digit, and would match everywhere");
        }

        return new Needle([.. values], [.. freeBits]);
    }

    /// <summary>The digits up to the next separator or prefix: two for each byte.</summary>
    private static string ReadGroup(string hex, ref int at)
    {
        bool hasPrefix = HasPrefix(hex, at);
        int start = hasPrefix ? at + PrefixLength : at;
        for (at = start; at < hex.Length && !IsSeparator(hex[at]) && !HasPrefix(hex, at); at++)
        {
            if (hex[at] != Wildcard && !Uri.IsHexDigit(hex[at]))
            {
                throw Fault(hex, at, $"'{hex[at]}' is not a hex digit");
            }
        }

        // 0xA is one byte, but a bare odd digit may belong to either of its neighbours.
        string digits = hex[start..at];
        if (hasPrefix && digits is [not Wildcard])
        {
            return "0" + digits;
        }

        if (digits.Length == 0 || digits.Length % 2 == 1)
        {
            throw Fault(hex, at - 1, "a byte needs two hex digits, or ?? for any value");
        }

        return digits;
    }

    private static bool IsSeparator(char character) => char.IsWhiteSpace(character) || Separators.Contains(character);

    private static bool HasPrefix(string hex, int at) => hex.AsSpan(at) is ['0' or '\\', 'x' or 'X', ..];

    private static int ValueOf(char digit) => digit == Wildcard ? 0 : Uri.FromHex(digit);

    private static int FreeBitsOf(char digit) => digit == Wildcard ? 0xF : 0;

    private static StringMatchException Fault(string hex, int at, string reason)
    {
        string before = hex[Math.Max(0, at - ShownAroundFault)..at];
        string after = hex[(at + 1)..Math.Min(hex.Length, at + ShownAroundFault)];
        return new StringMatchException(
            ErrorId.InvalidHex, $"The hex is malformed at character {at + 1}, '{before}[{hex[at]}]{after}': {reason}.");
    }
}
