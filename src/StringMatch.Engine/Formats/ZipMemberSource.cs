using System.IO.Compression;
#if NETFRAMEWORK
using System.Reflection;
#endif
using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Formats;

/// <summary>The content of one member of a zip file, checked against its recorded size and checksum.</summary>
internal sealed class ZipMemberSource(ZipArchiveEntry entry, DecompressionBudget budget) : ByteSource
{
    private Stream? _content;
    private uint _crc;
    private long _size;

#if NET
    private bool IsEncrypted => entry.IsEncrypted;

    private uint? RecordedCrc => entry.Crc32;
#else
    // .NET Framework reads both of these, but shows neither.
    private bool IsEncrypted => Field("_generalPurposeBitFlag") is IConvertible flags && (flags.ToInt32(null) & 1) != 0;

    private uint? RecordedCrc => Field("_crc32") as uint?;

    private object? Field(string name) => typeof(ZipArchiveEntry).GetField(name, BindingFlags.Instance | BindingFlags.NonPublic)?.GetValue(entry);
#endif

    public override int Read(byte[] buffer, int offset, int count)
    {
        count = ZipFaults.AsDamage(() => (_content ??= Open()).Read(buffer, offset, count));
        budget.Spend(count);
        _crc = Crc32.Append(_crc, buffer.AsSpan(offset, count));
        _size += count;
        return count > 0 || (_size == entry.Length && _crc == (RecordedCrc ?? _crc)) ? count : throw new InvalidDataException();
    }

    protected override void Dispose(bool disposing)
    {
        _content?.Dispose();
        base.Dispose(disposing);
    }

    private Stream Open()
    {
        try
        {
            return IsEncrypted ? throw new StringMatchException(ErrorId.EncryptedArchive, "It is encrypted. Unpack it first.") : entry.Open();
        }
        catch (InvalidDataException error)
        {
            // The framework's message says whether the member is damaged or packed by a method that it lacks.
            throw new StringMatchException(ErrorId.DamagedArchive, error.Message, error);
        }
    }
}

internal static class ZipFaults
{
    /// <summary>Absurd sizes and offsets in a damaged zip file surface from the framework as many kinds of exception.</summary>
    public static T AsDamage<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is (ArgumentException and not StringMatchException) or NotSupportedException or OverflowException or EndOfStreamException)
        {
            throw new InvalidDataException(error.Message, error);
        }
    }
}
