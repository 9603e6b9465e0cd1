using System.Diagnostics.CodeAnalysis;
using System.Security.Cryptography;
using System.Text;

namespace StringMatch.Formats.Documents;

/// <summary>
/// Excel encrypts an xls whose structure is protected, with a published password, and opens it without asking for
/// one. This reads those (MS-OFFCRYPTO, 2.3.5 and 2.3.6), and tries no other password.
/// </summary>
[SuppressMessage("Security", "CA5350", Justification = "The format prescribes SHA-1.")]
[SuppressMessage("Security", "CA5351", Justification = "The format prescribes MD5.")]
internal sealed class BiffCipher
{
    private const int BlockLength = 1024;
    private const int SaltLength = 16;
    private const int ShortKeyLength = 5;

    private static readonly byte[] Password = Encoding.Unicode.GetBytes("VelvetSweatshop");

    private readonly Func<byte[], byte[]> _hash;
    private readonly byte[] _secret;
    private readonly int _keyLength;
    private readonly byte[] _pad = new byte[BlockLength];
    private long _block = -1;

    private BiffCipher(Func<byte[], byte[]> hash, byte[] secret, int keyLength)
    {
        _hash = hash;
        _secret = secret;
        _keyLength = keyLength;
    }

    /// <summary>Throws if the workbook needs a password.</summary>
    public static BiffCipher From(SheetRecord record, int version)
    {
        const int Rc4 = 1;
        if (version < 8 || record.TakeUInt16() != Rc4)
        {
            throw DocumentErrors.Encrypted();
        }

        bool isOriginal = record.Take(4).UInt16At(0) == 1;
        BiffCipher cipher = isOriginal ? FromOriginal(record) : FromCryptoApi(record);
        byte[] verifier = record.Take(16).ToArray();
        byte[] hash = record.Take(isOriginal ? 16 : record.TakeInt32()).ToArray();
        cipher.Apply(verifier, 0);
        cipher.Apply(hash, verifier.Length);
        return cipher._hash(verifier).SequenceEqual(hash) ? cipher : throw DocumentErrors.Encrypted();
    }

    public void Decrypt(BiffKind kind, Span<byte> body, long position)
    {
        // The place of a sheet is not encrypted.
        int clear = kind == BiffKind.Sheet ? Math.Min(4, body.Length) : 0;
        if (kind != BiffKind.Begin)
        {
            Apply(body[clear..], position + clear);
        }
    }

    private static BiffCipher FromOriginal(SheetRecord record)
    {
        byte[] salted = [.. MD5.HashData(Password).Take(ShortKeyLength), .. record.Take(SaltLength)];
        byte[] repeated = [.. Enumerable.Repeat(salted, 16).SelectMany(bytes => bytes)];
        return new BiffCipher(bytes => MD5.HashData(bytes), [.. MD5.HashData(repeated).Take(ShortKeyLength)], 16);
    }

    private static BiffCipher FromCryptoApi(SheetRecord record)
    {
        const int KeyBitsOffset = 16;
        record.Take(4);
        int headerLength = record.TakeInt32();
        record.Take(KeyBitsOffset);
        int keyLength = Math.Min(Math.Max(record.TakeInt32() / 8, ShortKeyLength), 16);
        record.Take(headerLength - KeyBitsOffset - 4L);
        byte[] salted = [.. record.Take(record.TakeInt32()), .. Password];
        return new BiffCipher(bytes => SHA1.HashData(bytes), SHA1.HashData(salted), keyLength);
    }

    private void Apply(Span<byte> bytes, long position)
    {
        for (int index = 0; index < bytes.Length; index++, position++)
        {
            if (position / BlockLength != _block)
            {
                _block = position / BlockLength;
                FillPad();
            }

            bytes[index] ^= _pad[position % BlockLength];
        }
    }

    /// <summary>RC4, which the framework does not have, with a new key for each block.</summary>
    private void FillPad()
    {
        // A key of 40 bits is filled up with zeros.
        byte[] key = new byte[_keyLength == ShortKeyLength ? 16 : _keyLength];
        Array.Copy(_hash([.. _secret, .. BitConverter.GetBytes((int)_block)]), key, _keyLength);

        byte[] state = [.. Enumerable.Range(0, 256).Select(value => (byte)value)];
        byte other = 0;
        for (int index = 0; index < state.Length; index++)
        {
            other += (byte)(state[index] + key[index % key.Length]);
            (state[index], state[other]) = (state[other], state[index]);
        }

        other = 0;
        for (int index = 0; index < BlockLength; index++)
        {
            byte next = (byte)(index + 1);
            other += state[next];
            (state[next], state[other]) = (state[other], state[next]);
            _pad[index] = state[(byte)(state[next] + state[other])];
        }
    }
}
