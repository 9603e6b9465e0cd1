using System.Buffers.Binary;
using System.Security.Cryptography;

namespace StringMatch.Formats.Archives;

/// <summary>The checksum of one block of an xz file. A kind that is not known is passed over, as xz does.</summary>
internal sealed class XzCheck(int kind) : IDisposable
{
    private const int Crc32Kind = 1;
    private const int Crc64Kind = 4;
    private const int Sha256Kind = 10;

    private readonly SHA256? _hash = kind == Sha256Kind ? SHA256.Create() : null;
    private ulong _crc;

    /// <summary>It doubles with every third kind.</summary>
    public int Length => kind == 0 ? 0 : 4 << ((kind - 1) / 3);

    public void Append(byte[] buffer, int offset, int count)
    {
        _hash?.TransformBlock(buffer, offset, count, null, 0);
        _crc = kind switch
        {
            Crc32Kind => Crc32.Append((uint)_crc, buffer.AsSpan(offset, count)),
            Crc64Kind => Crc64.Append(_crc, buffer.AsSpan(offset, count)),
            _ => 0,
        };
    }

    public void Verify(ReadOnlySpan<byte> stated)
    {
        _hash?.TransformFinalBlock([], 0, 0);
        bool isTrue = kind switch
        {
            Crc32Kind => stated.UInt32At(0) == _crc,
            Crc64Kind => BinaryPrimitives.ReadUInt64LittleEndian(stated) == _crc,
            Sha256Kind => stated.SequenceEqual(_hash!.Hash),
            _ => true,
        };
        if (!isTrue)
        {
            throw ArchiveErrors.Damaged();
        }
    }

    public void Dispose() => _hash?.Dispose();
}
