using System.Text;
using StringMatch.Engine.Text;

namespace StringMatch.Formats.Documents;

/// <summary>
/// Where the characters of a doc file lie ([MS-DOC] 2.4.1). They are numbered through all its parts, and a table of
/// pieces gives their bytes. Word 6 and 95 have the same plan, with other offsets and no Unicode.
/// </summary>
internal sealed class BinaryWordFile
{
    public const string MainStream = "WordDocument";

    private const int FirstOfWord6 = 101;
    private const int LastOfWord95 = 105;

    // Offsets in the header, and its flags.
    private const int VersionAt = 0x02;
    private const int LanguageAt = 0x06;
    private const int FlagsAt = 0x0A;
    private const int OldTextAt = 0x18;
    private const int OldLengthsAt = 0x34;
    private const int LengthsAt = 0x4C;
    private const int HeaderBoundsAt = 0xF2;
    private const int FormattingAt = 0xFA;
    private const int OldPiecesAt = 0x160;
    private const int PiecesAt = 0x1A2;
    private const int DrawingsAt = 0x22A;
    private const int IsFastSaved = 0x0004;
    private const int IsEncrypted = 0x0100;
    private const int UsesSecondTable = 0x0200;
    private const int HasWideCharacters = 0x1000;

    private const uint IsNarrow = 1 << 30;
    private const int DescriptorLength = 8;

    private readonly byte[] _table;
    private readonly int _flags;
    private readonly bool _isOld;

    public BinaryWordFile(CompoundFolder root)
    {
        Main = root.Read(MainStream)!;
        int version = Header.UInt16At(VersionAt);
        _flags = Header.UInt16At(FlagsAt);
        _isOld = version is >= FirstOfWord6 and <= LastOfWord95;

        // Each version has a mark of its own, and Word 6 more than one.
        if (Header[1] is not (0xA5 or 0xA6 or 0x80 or 0x81))
        {
            throw DocumentErrors.Damaged();
        }

        if ((_flags & IsEncrypted) != 0)
        {
            throw DocumentErrors.Encrypted();
        }

        string table = (_flags & UsesSecondTable) != 0 ? "1Table" : "0Table";
        _table = _isOld ? Main : root.Read(table) ?? throw DocumentErrors.Damaged();
        Pieces = ReadPieces();
        NarrowEncoding = _isOld ? FindOldEncoding() : SystemEncodings.Get(Codecs.WesternCodePage);
    }

    public byte[] Main { get; }

    public List<Piece> Pieces { get; }

    public Encoding NarrowEncoding { get; }

    /// <summary>The index of the pages that hold the formatting of characters.</summary>
    public ReadOnlySpan<byte> Formatting => _isOld ? default : Structure(FormattingAt);

    /// <summary>Where each header and footer starts, within their part.</summary>
    public ReadOnlySpan<byte> HeaderBounds => _isOld ? default : Structure(HeaderBoundsAt);

    public ReadOnlySpan<byte> Drawings => _isOld ? default : Structure(DrawingsAt);

    private ReadOnlySpan<byte> Header => Main;

    /// <summary>The characters in the body, the footnotes, and so on.</summary>
    public long LengthOfPart(int index) => Header.UInt32At((_isOld ? OldLengthsAt : LengthsAt) + (index * sizeof(int)));

    /// <summary>Empty if it does not lie in the table stream. The text needs none but the pieces.</summary>
    private ReadOnlySpan<byte> Structure(int at)
    {
        long start = Header.UInt32At(at);
        long length = Header.UInt32At(at + sizeof(int));
        return start + length <= _table.Length ? _table.AsSpan((int)start, (int)length) : default;
    }

    private List<Piece> ReadPieces()
    {
        bool isOldAndWide = _isOld && (_flags & HasWideCharacters) != 0;
        if (_isOld && (_flags & IsFastSaved) == 0)
        {
            uint start = Header.UInt32At(OldTextAt);
            long bytes = Header.UInt32At(OldTextAt + sizeof(int)) - start;
            return [new Piece(0, isOldAndWide ? bytes / 2 : bytes, start, isOldAndWide)];
        }

        // Lists of formatting come first, each after a 1 and its length. The pieces come after a 2 and theirs.
        ReadOnlySpan<byte> rest = Structure(_isOld ? OldPiecesAt : PiecesAt);
        while (rest[0] == 1)
        {
            rest = rest[(3 + rest.UInt16At(1))..];
        }

        ReadOnlySpan<byte> table = rest[0] == 2 ? rest.Slice(5, (int)rest.UInt32At(1)) : throw DocumentErrors.Damaged();
        int count = (table.Length - sizeof(int)) / (sizeof(int) + DescriptorLength);
        List<Piece> pieces = [];
        for (int index = 0; index < count; index++)
        {
            uint start = table.UInt32At(index * sizeof(int));
            uint end = table.UInt32At((index + 1) * sizeof(int));
            uint place = table.UInt32At(((count + 1) * sizeof(int)) + (index * DescriptorLength) + 2);
            if (end < start || (index == 0 && start > 0))
            {
                throw DocumentErrors.Damaged();
            }

            bool isNarrow = (place & IsNarrow) != 0;
            uint offset = isNarrow ? (place - IsNarrow) / 2 : place;
            pieces.Add(new Piece(start, end, offset, IsWide: _isOld ? isOldAndWide : !isNarrow));
        }

        return pieces;
    }

    /// <summary>Only each font tells its code page, so the text itself must. The language may give a hint.</summary>
    private Encoding FindOldEncoding()
    {
        ReadOnlySpan<byte> all = Main;
        int start = (int)Math.Min(Header.UInt32At(OldTextAt), all.Length);
        ReadOnlySpan<byte> text = all[start..(int)Math.Min(start + LengthOfPart(0), all.Length)];
        return MailCharsets.Guess(text, MailCharsets.OfLocale(Header.UInt16At(LanguageAt)));
    }

    /// <summary>The characters from <paramref name="Start"/> up to <paramref name="End"/>.</summary>
    internal readonly record struct Piece(long Start, long End, long Offset, bool IsWide)
    {
        public long OffsetOf(long character) => Offset + ((character - Start) * (IsWide ? 2 : 1));
    }
}
