using System.Buffers.Binary;
using System.Text;

namespace StringMatch.Formats.Documents;

/// <summary>A record of xls or xlsb, read forwards. To read past its end is damage.</summary>
internal sealed class SheetRecord
{
    private const int Longest = DocumentErrors.ReaderMemory / 2;

    /// <summary>Where each record that continues this one starts.</summary>
    private readonly Queue<int> _breaks = new();
    private byte[] _bytes = new byte[256];
    private int _length;
    private int _position;

    public int Type { get; private set; }

    public int Remaining => _length - _position;

    public ReadOnlySpan<byte> Rest => _bytes.AsSpan(_position, Remaining);

    public void Start(int type)
    {
        Type = type;
        _length = 0;
        _position = 0;
        _breaks.Clear();
    }

    /// <summary>Reads more of the record, and gives those bytes.</summary>
    public Span<byte> Append(Stream source, int count, bool isContinuation = false)
    {
        if (isContinuation && count > 0)
        {
            _breaks.Enqueue(_length);
        }

        // The array grows only with bytes that are really there.
        int start = _length;
        while (_length - start < count)
        {
            if (_length == _bytes.Length)
            {
                Array.Resize(ref _bytes, _length < Longest ? 2 * _length : throw DocumentErrors.TooLarge());
            }

            int read = source.Read(_bytes, _length, Math.Min(count - (_length - start), _bytes.Length - _length));
            _length += read > 0 ? read : throw DocumentErrors.Damaged();
        }

        return _bytes.AsSpan(start, count);
    }

    public ReadOnlySpan<byte> Take(long count)
    {
        if (count < 0 || count > Remaining)
        {
            throw DocumentErrors.Damaged();
        }

        _position += (int)count;
        return _bytes.AsSpan(_position - (int)count, (int)count);
    }

    public byte TakeByte() => Take(1)[0];

    public int TakeUInt16() => Take(2).UInt16At(0);

    public int TakeInt32() => BinaryPrimitives.ReadInt32LittleEndian(Take(4));

    public double TakeDouble() => BitConverter.Int64BitsToDouble(BinaryPrimitives.ReadInt64LittleEndian(Take(8)));

    public string TakeText(long count, Encoding encoding) => encoding.GetString(Take(count));

    /// <summary>UTF-16 after a count of four bytes, which is all ones for no text.</summary>
    public string TakeWideText() => TakeText(2L * Math.Max(0, TakeInt32()), Encoding.Unicode);

    /// <summary>Passes the rest of the first record, to that which continues it. False if none does.</summary>
    public bool MoveToContinuation()
    {
        _position = _breaks.Count > 0 ? _breaks.Peek() : _length;
        return Remaining > 0;
    }

    /// <summary>Characters of xls, where each record that continues them says again how wide they are.</summary>
    public string TakeCharacters(int count, bool isWide)
    {
        var text = new StringBuilder();
        while (text.Length < count)
        {
            while (_breaks.Count > 0 && _breaks.Peek() <= _position)
            {
                isWide = _breaks.Dequeue() == _position ? (TakeByte() & 1) != 0 : isWide;
            }

            int width = isWide ? 2 : 1;
            int end = _breaks.Count > 0 ? _breaks.Peek() : _length;
            int fitting = Math.Min(count - text.Length, (end - _position) / width);
            ReadOnlySpan<byte> bytes = Take(fitting * width);
            for (int index = 0; index < bytes.Length; index += width)
            {
                text.Append((char)(isWide ? bytes.UInt16At(index) : bytes[index]));
            }

            if (text.Length < count)
            {
                _position = _breaks.Count > 0 ? end : throw DocumentErrors.Damaged();
            }
        }

        return text.ToString();
    }
}
