using StringMatch.Engine.Text;

namespace StringMatch.Formats.Documents;

/// <summary>The files in an RTF document, each an OLE 1 object (MS-OLEDS, 2.2.5). All are held to its end.</summary>
internal sealed class RtfObjects
{
    private const int MostHeld = DocumentErrors.ReaderMemory / 4;
    private const int Embedded = 2;

    private readonly List<DocumentPart> _parts = [];
    private List<byte> _bytes = [];
    private int _highDigit = -1;
    private long _held;
    private int _count;

    public IEnumerable<DocumentPart> Parts =>
        _held > MostHeld ? _parts.Append(new DocumentGap(DocumentErrors.TooLarge())) : _parts;

    public void AddDigit(byte digit)
    {
        int value = HexDigit.ValueOf(digit);
        if (value >= 0 && _highDigit >= 0)
        {
            AddByte((byte)((_highDigit * 16) + value));
            _highDigit = -1;
        }
        else if (value >= 0)
        {
            _highDigit = value;
        }
    }

    public void AddByte(byte value)
    {
        if (++_held <= MostHeld)
        {
            _bytes.Add(value);
        }
    }

    public void EndObject()
    {
        const int Overhead = 256;
        byte[] bytes = [.. _bytes];
        _bytes = [];
        _highDigit = -1;
        _held += Overhead;
        if (_held > MostHeld || bytes is not [_, _, _, _, Embedded, 0, 0, 0, ..])
        {
            return;
        }

        _count++;
        try
        {
            _parts.Add(Unwrap(bytes));
        }
        catch (ArgumentOutOfRangeException error)
        {
            _parts.Add(new DocumentGap(DocumentErrors.DamagedIn($"Object {_count}", error)));
        }
    }

    private static ReadOnlySpan<byte> TakeCounted(scoped ref ReadOnlySpan<byte> rest)
    {
        ReadOnlySpan<byte> bytes = rest.Slice(4, (int)rest.UInt32At(0));
        rest = rest[(4 + bytes.Length)..];
        return bytes;
    }

    private Attachment Unwrap(ReadOnlySpan<byte> rest)
    {
        rest = rest[8..];
        bool isPackage = TakeCounted(ref rest).StartsWith("Package\0"u8);

        // The topic and the item are those of a link.
        TakeCounted(ref rest);
        TakeCounted(ref rest);
        rest = TakeCounted(ref rest);
        string name = $"object{_count}";
        if (isPackage && OlePackage.At(rest) is OlePackage package)
        {
            name = package.Name ?? name;
            rest = package.FileLength is long length ? rest.Slice(package.Start, (int)length) : rest[package.Start..];
        }

        byte[] content = rest.ToArray();
        return AttachedContent.Named(name, () => new MemoryStream(content), CancellationToken.None);
    }
}
