namespace StringMatch.Engine.Tests.Fuzzing;

/// <summary>Changes inputs in the ways that break parsers. One seed gives the same changes on every runtime.</summary>
public sealed class Mutator(int seed)
{
    private const int LongestInput = 256 * 1024;

    private static readonly long[] Edges =
        [0, 1, 2, -1, -2, 0x7F, 0x80, 0xFF, 0x100, 512, 0x7FFF, 0x8000, 0xFFFF, 0x10000, 1 << 24, int.MaxValue, 1L << 31, uint.MaxValue, 1L << 32, long.MaxValue, long.MinValue];

    private readonly System.Random _random = new(seed);

    /// <summary>One of the inputs, with a few changes. The others lend it pieces.</summary>
    public byte[] Next(IReadOnlyList<byte[]> inputs)
    {
        List<byte> bytes = [.. Pick(inputs)];
        for (int left = 1 << _random.Next(4); left > 0; left--)
        {
            Change(bytes, Pick(inputs));
        }

        return [.. bytes.Take(LongestInput)];
    }

    private static void Overwrite(List<byte> bytes, int at, byte[] piece)
    {
        for (int i = 0; i < piece.Length && at + i < bytes.Count; i++)
        {
            bytes[at + i] = piece[i];
        }
    }

    private static bool IsDigit(byte value) => value is >= (byte)'0' and <= (byte)'9';

    private T Pick<T>(IReadOnlyList<T> items) => items[_random.Next(items.Count)];

    private void Change(List<byte> bytes, byte[] other)
    {
        if (bytes.Count == 0)
        {
            bytes.AddRange(PieceOf(other));
            return;
        }

        int at = PlaceIn(bytes);
        switch (_random.Next(16))
        {
            case 0 or 1:
                bytes[at] ^= (byte)(1 << _random.Next(8));
                break;
            case 2 or 3:
                bytes[at] = (byte)_random.Next(256);
                break;
            case 4 or 5:
                bytes[at] = (byte)(bytes[at] + _random.Next(-16, 17));
                break;
            case 6 or 7 or 8:
                // A small number may be an offset that leads back to itself.
                long number = _random.Next(4) == 0 ? _random.Next(bytes.Count) : Pick(Edges);
                byte[] field = [.. BitConverter.GetBytes(number).Take(1 << _random.Next(4))];
                Overwrite(bytes, at, _random.Next(4) == 0 ? [.. Enumerable.Reverse(field)] : field);
                break;
            case 9:
                ReplaceDigits(bytes, at);
                break;
            case 10:
                bytes.RemoveRange(at, LengthUpTo(bytes.Count - at));
                break;
            case 11:
                bytes.InsertRange(at, PieceOf(other));
                break;
            case 12 or 13:
                Overwrite(bytes, at, PieceOf(other));
                break;
            case 14:
                // Repeating what opens a level makes depth.
                List<byte> piece = bytes.GetRange(at, LengthUpTo(Math.Min(bytes.Count - at, 64)));
                int times = _random.Next(32) == 0 ? LongestInput / 2 / piece.Count : _random.Next(1, 9);
                bytes.InsertRange(at, Enumerable.Repeat(piece, times).SelectMany(each => each));
                break;
            default:
                bytes.RemoveRange(at, _random.Next(4) == 0 ? bytes.Count - at : 1);
                break;
        }
    }

    // Some formats are mostly padding, in which a change does nothing.
    private int PlaceIn(List<byte> bytes)
    {
        int at = _random.Next(bytes.Count);
        for (int tries = 0; tries < 8 && bytes.GetRange(at, Math.Min(16, bytes.Count - at)).TrueForAll(value => value == bytes[at]); tries++)
        {
            at = _random.Next(bytes.Count);
        }

        return at;
    }

    private void ReplaceDigits(List<byte> bytes, int from)
    {
        int start = bytes.FindIndex(from, IsDigit);
        if (start >= 0)
        {
            bytes.RemoveRange(start, bytes.Skip(start).TakeWhile(IsDigit).Count());
            long number = _random.Next(2) == 0 ? _random.Next(100) : Pick(Edges);
            bytes.InsertRange(start, Encoding.ASCII.GetBytes(FormattableString.Invariant($"{number}")));
        }
    }

    private int LengthUpTo(int most) => 1 + _random.Next(Math.Min(most, 2 << _random.Next(8)));

    private byte[] PieceOf(byte[] input)
    {
        int start = _random.Next(input.Length);
        return input.Length == 0 ? [] : input.AsSpan(start, LengthUpTo(input.Length - start)).ToArray();
    }
}
