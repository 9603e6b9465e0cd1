using System.Text;

namespace StringMatch.Engine.Files.Git;

/// <summary>The bytes that one step of a <see cref="Glob"/> accepts: a literal, <c>?</c> or brackets.</summary>
internal sealed class ByteSet
{
    private static readonly ByteSet Any = new() { _isNegated = true };
    private static readonly ByteSet?[] Literals = new ByteSet?[256];

    private readonly bool[] _members = new bool[256];
    private bool _isNegated;

    public static byte ToLower(byte value) => value is >= (byte)'A' and <= (byte)'Z' ? (byte)(value | 0x20) : value;

    /// <summary>Reads the step that a pattern starts with. Null if it is malformed.</summary>
    public static ByteSet? Parse(ReadOnlySpan<byte> pattern, bool ignoresCase, out int length)
    {
        length = 1;
        switch ((char)pattern[0])
        {
            case '?':
                return Any;
            case '[':
                return ParseBrackets(pattern, ignoresCase, out length);
            case '\\':
                length = 2;
                return pattern.Length < 2 ? null : Literal(pattern[1]);
            default:
                return Literal(ignoresCase ? ToLower(pattern[0]) : pattern[0]);
        }
    }

    public bool Contains(byte value) => _members[value] != _isNegated;

    private static ByteSet Literal(byte value)
    {
        if (Literals[value] is not ByteSet set)
        {
            set = new ByteSet();
            set._members[value] = true;
            Volatile.Write(ref Literals[value], set);
        }

        return set;
    }

    private static ByteSet? ParseBrackets(ReadOnlySpan<byte> pattern, bool ignoresCase, out int length)
    {
        var set = new ByteSet { _isNegated = pattern is [_, (byte)'!' or (byte)'^', ..] };
        ReadOnlySpan<byte> rest = pattern[(set._isNegated ? 2 : 1)..];

        // A ] that comes first is a member.
        do
        {
            rest = set.AddNext(rest, ignoresCase);
        }
        while (rest is [not (byte)']', ..]);

        length = pattern.Length - rest.Length + 1;
        return rest.IsEmpty ? null : set;
    }

    private static ReadOnlySpan<byte> Unescape(ReadOnlySpan<byte> rest) => rest is [(byte)'\\', ..] ? rest[1..] : rest;

    /// <summary>The first and last members of each range in a POSIX class. Null if there is no such class.</summary>
    private static string? RangesOf(string className) => className switch
    {
        "alnum" => "09AZaz",
        "alpha" => "AZaz",
        "blank" => "\t\t  ",
        "cntrl" => "\0\u001F\u007F\u007F",
        "digit" => "09",
        "graph" => "!~",
        "lower" => "az",
        "print" => " ~",
        "punct" => "!/:@[`{~",
        "space" => "\t\n\r\r  ",
        "upper" => "AZ",
        "xdigit" => "09AFaf",
        _ => null,
    };

    /// <summary>Adds a member, a range or a class, and gives what follows it: nothing, if it is malformed.</summary>
    private ReadOnlySpan<byte> AddNext(ReadOnlySpan<byte> rest, bool ignoresCase)
    {
        int close = rest.StartsWith("[:"u8) ? rest.IndexOf((byte)']') : -1;
        if (close > 2 && rest[close - 1] == ':')
        {
            string? ranges = RangesOf(Encoding.UTF8.GetString(rest[2..(close - 1)]));
            for (int i = 0; i < ranges?.Length; i += 2)
            {
                AddRange((byte)ranges[i], (byte)ranges[i + 1], ignoresCase);
            }

            return ranges is null ? [] : rest[(close + 1)..];
        }

        rest = Unescape(rest);
        if (rest.IsEmpty)
        {
            return [];
        }

        // Git does not fold the case of a single member, nor that of an escaped letter.
        byte first = rest[0];
        _members[first] = true;
        if (rest is not [_, (byte)'-', not (byte)']', ..])
        {
            return rest[1..];
        }

        rest = Unescape(rest[2..]);
        if (rest.IsEmpty)
        {
            return [];
        }

        AddRange(first, rest[0], ignoresCase);
        return rest[1..];
    }

    private void AddRange(byte first, byte last, bool ignoresCase)
    {
        for (int member = first; member <= last; member++)
        {
            _members[ignoresCase ? ToLower((byte)member) : member] = true;
        }
    }
}
