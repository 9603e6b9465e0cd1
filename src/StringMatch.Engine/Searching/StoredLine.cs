using StringMatch.Engine.Platform;
using StringMatch.Engine.Text;

namespace StringMatch.Engine.Searching;

/// <summary>The bytes of a result's line, in an array or a <see cref="NativeBlock"/> that others may share.</summary>
internal readonly struct StoredLine(object holder, int start, int length)
{
    public StoredLine(byte[] bytes)
        : this(bytes, 0, bytes.Length)
    {
    }

    /// <summary>False for the default, which a result has if it was made from a string.</summary>
    public bool Exists => holder is not null;

    public string Decode(TextCodec reading)
    {
        ReadOnlySpan<byte> bytes = Acquire();
        try
        {
            return reading.GetString(bytes);
        }
        finally
        {
            Release();
        }
    }

    /// <summary>As <see cref="TextCodec.ByteCountOf"/>, for the characters from a byte on.</summary>
    public int ByteCountOf(TextCodec reading, int firstByte, ref int chars)
    {
        ReadOnlySpan<byte> bytes = Acquire();
        try
        {
            return reading.ByteCountOf(bytes[firstByte..], ref chars);
        }
        finally
        {
            Release();
        }
    }

    private ReadOnlySpan<byte> Acquire()
    {
        ReadOnlySpan<byte> all = holder is NativeBlock block ? block.Acquire() : (byte[])holder;
        return all.Slice(start, length);
    }

    private void Release() => (holder as NativeBlock)?.ReleasePointer();
}
