using System.Text;

namespace StringMatch.Formats.Documents;

/// <summary>The records of xls that hold text. Those that end in a number are of that version of the format.</summary>
internal enum BiffKind
{
    Integer2 = 0x02,
    Number2 = 0x03,
    Label2 = 0x04,
    TruthOrError2 = 0x05,
    Formula = 0x06,
    FormulaText2 = 0x07,
    Begin2 = 0x09,
    End = 0x0A,
    Header = 0x14,
    Footer = 0x15,
    Note = 0x1C,
    Format2 = 0x1E,
    StartsIn1904 = 0x22,
    Password = 0x2F,
    Font = 0x31,
    Continue = 0x3C,
    CodePage = 0x42,
    Object = 0x5D,
    Sheet = 0x85,
    Sheet4 = 0x8F,
    PackedNumbers = 0xBD,
    RichLabel = 0xD6,
    Style = 0xE0,
    Drawing = 0xEC,
    SharedStrings = 0xFC,
    SharedLabel = 0xFD,
    ObjectText = 0x1B6,
    Link = 0x1B8,
    Number = 0x203,
    Label = 0x204,
    TruthOrError = 0x205,
    Formula3 = 0x206,
    FormulaText = 0x207,
    Begin3 = 0x209,
    Style3 = 0x243,
    PackedNumber = 0x27E,
    Formula4 = 0x406,
    Begin4 = 0x409,
    Format = 0x41E,
    Style4 = 0x443,
    Begin = 0x809,
    OtherMargins = 0x89C,
    ChartText = 0x100D,
}

/// <summary>Reads the records of xls, each with those that continue it, and the strings in them.</summary>
internal sealed class BiffRecords(Stream stream, DecompressionBudget budget)
{
    private const int HeaderLength = 4;

    private readonly byte[] _header = new byte[HeaderLength];
    private long _position;
    private bool _hasHeader;

    public SheetRecord Record { get; } = new();

    public BiffKind Kind => (BiffKind)Record.Type;

    public bool IsBegin => Kind is BiffKind.Begin or BiffKind.Begin2 or BiffKind.Begin3 or BiffKind.Begin4;

    /// <summary>From 2 to 5, or 8 for Excel 97 and later.</summary>
    public int Version { get; set; }

    /// <summary>Of the strings before version 8.</summary>
    public Encoding Encoding { get; set; } = SystemEncodings.Get(1252);

    public BiffCipher? Cipher { get; set; }

    /// <summary>Moves to a sheet. Some programs misstate its place, and it then follows what was read last.</summary>
    public void MoveTo(long position)
    {
        if (stream.ReadAt(position, 2) is [9, 0 or 2 or 4 or 8])
        {
            _position = position;
        }

        stream.Position = _position;
        _hasHeader = false;
    }

    /// <summary>False at the end of the stream.</summary>
    public bool Read()
    {
        if (!PeekHeader())
        {
            return false;
        }

        Record.Start(NextType);
        ReadBody(isContinuation: false);
        while (Kind != BiffKind.End && PeekHeader() && (BiffKind)NextType == BiffKind.Continue)
        {
            ReadBody(isContinuation: true);
        }

        return true;
    }

    /// <summary>After a count of one byte.</summary>
    public string TakeShortText() => TakeText(Record.TakeByte());

    /// <summary>After a count of two bytes.</summary>
    public string TakeLongText() => TakeText(Record.TakeUInt16());

    public string TakeText(int count)
    {
        if (Version < 8)
        {
            return Record.TakeText(count, Encoding);
        }

        if (count == 0 && Record.Remaining == 0)
        {
            return "";
        }

        int flags = Record.TakeByte();
        int runs = (flags & 8) != 0 ? Record.TakeUInt16() : 0;
        int phonetics = (flags & 4) != 0 ? Record.TakeInt32() : 0;
        string text = Record.TakeCharacters(count, isWide: (flags & 1) != 0);
        Record.Take(Math.Min((4L * runs) + phonetics, Record.Remaining));
        return text;
    }

    private int NextType => _header[0] | (_header[1] << 8);

    private bool PeekHeader()
    {
        _hasHeader = _hasHeader || stream.ReadAtLeast(_header, HeaderLength, throwOnEndOfStream: false) == HeaderLength;
        return _hasHeader;
    }

    private void ReadBody(bool isContinuation)
    {
        int length = _header[2] | (_header[3] << 8);

        // Many sheets can claim the same records.
        budget.Spend(HeaderLength + length);
        Span<byte> body = Record.Append(stream, length, isContinuation);
        Cipher?.Decrypt((BiffKind)NextType, body, _position + HeaderLength);
        _position += HeaderLength + length;
        _hasHeader = false;
    }
}
