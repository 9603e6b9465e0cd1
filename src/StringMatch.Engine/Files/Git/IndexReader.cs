using System.Buffers.Binary;
using System.Text;

namespace StringMatch.Engine.Files.Git;

/// <summary>
/// Reads the paths in Git's index, versions 2 to 4, as gitformat-index(5) describes it. Anything else gives an
/// <see cref="InvalidDataException"/>.
/// </summary>
internal sealed class IndexReader(byte[] index, int hashLength)
{
    // Times, device, inode, mode, owner, group and size.
    private const int StatusLength = 40;
    private const int ExtendedFlag = 0x4000;
    private const int NameLengthMask = 0xFFF;

    // No system has longer paths.
    private const int LongestPath = 96 * 1024;

    // A version 4 index could otherwise spell far more than it holds. This allows each of its paths 2 KiB.
    private const int MostGrowth = 32;

    private readonly byte[] _path = new byte[LongestPath];
    private int _pathLength;
    private int _position;

    /// <summary>The name of the file that holds most of a split index. Known once the paths have been read.</summary>
    public string? SharedIndex { get; private set; }

    // A checksum ends the file.
    private ReadOnlySpan<byte> Rest => index.AsSpan(_position, Math.Max(index.Length - hashLength - _position, 0));

    public List<string> ReadPaths()
    {
        Require(Take(4).SequenceEqual("DIRC"u8));
        int version = TakeNumber();
        Require(version is >= 2 and <= 4);

        int count = TakeNumber();
        var paths = new List<string>();
        long spelled = 0;
        while (paths.Count < count)
        {
            paths.Add(ReadEntry(version));
            spelled += _pathLength;
            Require(spelled <= (long)MostGrowth * index.Length);
        }

        while (!Rest.IsEmpty)
        {
            ReadExtension();
        }

        return paths;
    }

    private static void Require(bool isWellFormed)
    {
        if (!isWellFormed)
        {
            throw new InvalidDataException();
        }
    }

    private string ReadEntry(int version)
    {
        int start = _position;
        Take(StatusLength + hashLength);
        int flags = BinaryPrimitives.ReadUInt16BigEndian(Take(2));
        if ((flags & ExtendedFlag) != 0)
        {
            Take(2);
        }

        int kept = version == 4 ? _pathLength - TakeDroppedLength() : 0;
        ReadOnlySpan<byte> added = Take(Rest.IndexOf((byte)0));
        _pathLength = kept + added.Length;
        Require(kept >= 0 && _pathLength <= LongestPath);
        Require(Math.Min(_pathLength, NameLengthMask) == (flags & NameLengthMask));
        added.CopyTo(_path.AsSpan(kept));

        // Before version 4, NULs fill each entry to a multiple of eight bytes.
        Take(version == 4 ? 1 : 8 - ((_position - start) % 8));
        return Encoding.UTF8.GetString(_path, 0, _pathLength);
    }

    /// <summary>How much of the last path this one lacks: seven bits a byte, plus one for each added byte.</summary>
    private int TakeDroppedLength()
    {
        byte part = Take(1)[0];
        int length = part & 0x7F;
        while (part >= 0x80)
        {
            Require(length < LongestPath);
            part = Take(1)[0];
            length = ((length + 1) << 7) | (part & 0x7F);
        }

        return length;
    }

    private void ReadExtension()
    {
        ReadOnlySpan<byte> signature = Take(4);
        ReadOnlySpan<byte> data = Take(TakeNumber());
        if (!signature.SequenceEqual("link"u8))
        {
            bool isOptional = signature[0] is >= (byte)'A' and <= (byte)'Z';
            Require(isOptional || signature.SequenceEqual("sdir"u8));
            return;
        }

        Require(data.Length >= hashLength);
        byte[] hash = data[..hashLength].ToArray();
        if (Array.Exists(hash, part => part != 0))
        {
            SharedIndex = $"sharedindex.{string.Concat(hash.Select(part => $"{part:x2}"))}";
        }
    }

    private int TakeNumber()
    {
        int number = BinaryPrimitives.ReadInt32BigEndian(Take(4));
        Require(number >= 0);
        return number;
    }

    private ReadOnlySpan<byte> Take(int length)
    {
        Require(length >= 0 && length <= Rest.Length);
        ReadOnlySpan<byte> taken = Rest[..length];
        _position += length;
        return taken;
    }
}
