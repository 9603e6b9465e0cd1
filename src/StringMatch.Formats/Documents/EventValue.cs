using System.Buffers.Binary;
using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;
using StringMatch.Engine.Text;

namespace StringMatch.Formats.Documents;

/// <summary>A value in a record, and its spelling in Event Viewer's XML.</summary>
internal readonly record struct EventValue(EventValueType Type, BinXmlCursor Bytes)
{
    private const string HexDigits = "0123456789ABCDEF";
    private const int SidHeaderLength = 8;

    // The log does not say which code page its machine had.
    private static readonly Encoding Ansi = SystemEncodings.Get(1252);
    private static readonly DateTime FileTimeStart = new(1601, 1, 1, 0, 0, 0, DateTimeKind.Utc);

    public bool IsArray => Type >= EventValueType.Array;

    public int Length => Bytes.Rest.Length;

    private static CultureInfo Invariant => CultureInfo.InvariantCulture;

    /// <summary>One that no calendar has, such as the "never" of an account's expiry, is given as a number.</summary>
    public static string FormatFileTime(long ticks) =>
        ticks >= 0 && ticks <= DateTime.MaxValue.Ticks - FileTimeStart.Ticks
            ? FileTimeStart.AddTicks(ticks).ToString("O", Invariant)
            : "0x" + ticks.ToString("x", Invariant);

    /// <summary>Of an array. An empty one has one empty item.</summary>
    public IEnumerable<EventValue> Items()
    {
        EventValueType type = Type & ~EventValueType.Array;
        BinXmlCursor rest = Bytes;
        do
        {
            int length = Math.Min(ItemLength(type, rest.Rest, Length), rest.Rest.Length);
            yield return new EventValue(type, rest.TakePart(length));
        }
        while (!rest.Rest.IsEmpty);
    }

    public void AppendTo(StringBuilder text)
    {
        if (IsArray)
        {
            string separator = "";
            foreach (EventValue item in Items())
            {
                item.AppendTo(text.Append(separator));
                separator = " ";
            }
        }
        else if (Type is EventValueType.String or EventValueType.XmlText)
        {
            text.Append(MemoryMarshal.Cast<byte, char>(Bytes.Rest).TrimEnd('\0'));
        }
        else if (Spell(Type, Bytes.Rest) is string spelled)
        {
            text.Append(spelled);
        }
        else
        {
            foreach (byte value in Bytes.Rest)
            {
                text.Append(HexDigits[value >> 4]).Append(HexDigits[value & 0xF]);
            }
        }
    }

    /// <summary>Null for bytes, and for what is not the size of its type.</summary>
    private static string? Spell(EventValueType type, ReadOnlySpan<byte> bytes) => (type, bytes.Length) switch
    {
        (EventValueType.Null, _) => "",
        (EventValueType.AnsiString, _) => DecodeAnsi(bytes).TrimEnd('\0'),
        (EventValueType.Int8, 1) => ((sbyte)bytes[0]).ToString(Invariant),
        (EventValueType.UInt8, 1) => bytes[0].ToString(Invariant),
        (EventValueType.Int16, 2) => ((short)bytes.UInt16At(0)).ToString(Invariant),
        (EventValueType.UInt16, 2) => bytes.UInt16At(0).ToString(Invariant),
        (EventValueType.Int32, 4) => ((int)bytes.UInt32At(0)).ToString(Invariant),
        (EventValueType.UInt32, 4) => bytes.UInt32At(0).ToString(Invariant),
        (EventValueType.Int64, 8) => Int64Of(bytes).ToString(Invariant),
        (EventValueType.UInt64, 8) => ((ulong)Int64Of(bytes)).ToString(Invariant),
        (EventValueType.Real32, 4) => MemoryMarshal.Read<float>(bytes).ToString("R", Invariant),
        (EventValueType.Real64, 8) => MemoryMarshal.Read<double>(bytes).ToString("R", Invariant),
        (EventValueType.Boolean, 1 or 4) => bytes.IndexOfAnyExcept((byte)0) < 0 ? "false" : "true",
        (EventValueType.Guid, 16) => MemoryMarshal.Read<Guid>(bytes).ToString("B"),
        (EventValueType.HexInt32 or EventValueType.Size, 4) => "0x" + bytes.UInt32At(0).ToString("x", Invariant),
        (EventValueType.HexInt64 or EventValueType.Size, 8) => "0x" + Int64Of(bytes).ToString("x", Invariant),
        (EventValueType.FileTime, 8) => FormatFileTime(Int64Of(bytes)),
        (EventValueType.SystemTime, 16) => FormatSystemTime(bytes),
        (EventValueType.Sid, >= SidHeaderLength) when bytes.Length >= SidLength(bytes) => FormatSid(bytes),
        _ => null,
    };

    private static int ItemLength(EventValueType type, ReadOnlySpan<byte> rest, int arrayLength) => type switch
    {
        EventValueType.String => 2 * LengthWithZero(MemoryMarshal.Cast<byte, char>(rest).IndexOf('\0')),
        EventValueType.AnsiString => LengthWithZero(rest.IndexOf((byte)0)),
        EventValueType.Int8 or EventValueType.UInt8 => 1,
        EventValueType.Int16 or EventValueType.UInt16 => 2,
        EventValueType.Int32 or EventValueType.UInt32 or EventValueType.HexInt32 => 4,
        EventValueType.Real32 or EventValueType.Boolean => 4,
        EventValueType.Int64 or EventValueType.UInt64 or EventValueType.HexInt64 => 8,
        EventValueType.Real64 or EventValueType.FileTime => 8,
        EventValueType.Size => arrayLength % 8 == 0 ? 8 : 4,
        EventValueType.Guid or EventValueType.SystemTime => 16,
        EventValueType.Sid when rest.Length >= SidHeaderLength => SidLength(rest),
        _ => rest.Length,
    };

    // The last string of an array may have no zero.
    private static int LengthWithZero(int zeroAt) => zeroAt < 0 ? EventLogChunk.Size : zeroAt + 1;

    private static long Int64Of(ReadOnlySpan<byte> bytes) => BinaryPrimitives.ReadInt64LittleEndian(bytes);

    private static string DecodeAnsi(ReadOnlySpan<byte> bytes) =>
        (Utf8Validator.IsValid(bytes) ? Encoding.UTF8 : Ansi).GetString(bytes);

    // The day of the week lies between the month and the day.
    private static string FormatSystemTime(ReadOnlySpan<byte> time) =>
        $"{time.UInt16At(0):D4}-{time.UInt16At(2):D2}-{time.UInt16At(6):D2}T"
        + $"{time.UInt16At(8):D2}:{time.UInt16At(10):D2}:{time.UInt16At(12):D2}.{time.UInt16At(14):D3}0000Z";

    private static int SidLength(ReadOnlySpan<byte> sid) => SidHeaderLength + (4 * sid[1]);

    private static string FormatSid(ReadOnlySpan<byte> sid)
    {
        long authority = BinaryPrimitives.ReadInt64BigEndian(sid) & 0xFFFF_FFFF_FFFF;
        StringBuilder text = new StringBuilder("S-").Append(sid[0]).Append('-').Append(authority);
        for (int at = SidHeaderLength; at < SidLength(sid); at += 4)
        {
            text.Append('-').Append(sid.UInt32At(at));
        }

        return text.ToString();
    }
}
