using System.Runtime.CompilerServices;
using StringMatch.Engine.Platform;
using StringMatch.Engine.Text;

namespace StringMatch.Engine.Reading;

/// <summary>Decodes one line after another into the same buffer.</summary>
internal sealed class LineDecoder
{
    // A buffer for a longer line is let go, so that each thread does not keep one.
    private const int LongestKeptBuffer = 4 * Limits.MiB;

    private char[] _chars = [];

    /// <summary>The characters are valid until the next call.</summary>
    [MethodImpl(Compilation.Hot)]
    public ReadOnlySpan<char> Decode(ReadOnlySpan<byte> line, TextCodec codec, out TextCodec reading)
    {
        MakeRoomFor(line);
        return _chars.AsSpan(0, codec.DecodeLine(line, _chars, out reading));
    }

    [MethodImpl(Compilation.Hot)]
    public int CountCharacters(ReadOnlySpan<byte> bytes, TextCodec reading)
    {
        if (reading is SingleByteCodec)
        {
            return bytes.Length;
        }

        MakeRoomFor(bytes);
        return reading.Decode(bytes, _chars);
    }

    public void Trim()
    {
        if (_chars.Length > LongestKeptBuffer)
        {
            _chars = [];
        }
    }

    private void MakeRoomFor(ReadOnlySpan<byte> bytes)
    {
        if (_chars.Length < bytes.Length)
        {
            _chars = new char[bytes.Length + Math.Min(bytes.Length, LongestKeptBuffer / 8)];
        }
    }
}
