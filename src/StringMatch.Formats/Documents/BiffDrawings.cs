using System.Text;

namespace StringMatch.Formats.Documents;

/// <summary>The text of a sheet of xls that is in no cell: margins, notes, text boxes, charts and links.</summary>
internal sealed class BiffDrawings(string sheet, BiffRecords records)
{
    private static readonly Guid LinkClass = new("79eac9d0-baf9-11ce-8c82-00aa004ba90b");
    private static readonly Guid AddressMoniker = new("79eac9e0-baf9-11ce-8c82-00aa004ba90b");

    private readonly List<DocumentLine> _lines = [];

    /// <summary>Where the line of each object is. Only a later record says that it is a cell's note.</summary>
    private readonly Dictionary<int, int> _objects = [];
    private readonly HashSet<string> _labels = [];
    private int _object;
    private long _size;

    private SheetRecord Record => records.Record;

    public IEnumerable<DocumentLine> Lines() => _lines.Where(line => !string.IsNullOrWhiteSpace(line.Text));

    public void ReadRecord(bool isInChart)
    {
        switch (records.Kind)
        {
            case BiffKind.Header or BiffKind.Footer when Record.Remaining > 0:
                string coded = records.Version < 8 ? records.TakeShortText() : records.TakeLongText();
                AddMargin(coded, isHeader: records.Kind == BiffKind.Header);
                break;
            case BiffKind.OtherMargins:
                ReadOtherMargins();
                break;
            case BiffKind.Object when records.Version == 8 && Record.Remaining >= 8:
                _object = Record.Take(8).UInt16At(6);
                break;
            case BiffKind.Object when records.Version < 8:
                ReadOldTextBox();
                break;
            case BiffKind.ObjectText:
                ReadObjectText(isInChart);
                break;
            case BiffKind.Note:
                ReadNote();
                break;
            case BiffKind.Link:
                Record.Take(8);
                AddLabel(TakeLink());
                break;
            case BiffKind.Drawing when records.Version == 8:
                ReadShapes();
                break;
            case BiffKind.ChartText:
                Record.Take(2);
                AddLabel(records.TakeShortText());
                break;
            case BiffKind.Label when isInChart:
                Record.Take(6);
                AddLabel(records.TakeLongText());
                break;
        }
    }

    private void Add(DocumentLine line)
    {
        const int Overhead = 100;
        _size += Overhead + (2L * line.Text.Length);
        _lines.Add(_size <= DocumentErrors.ReaderMemory ? line : throw DocumentErrors.TooLarge());
    }

    private void AddLabel(string text)
    {
        if (_labels.Add(text))
        {
            Add(new DocumentLine(text, sheet));
        }
    }

    private void AddMargin(string coded, bool isHeader)
    {
        foreach (DocumentLine line in SheetMargins.LinesOf(coded, sheet, isHeader))
        {
            Add(line);
        }
    }

    /// <summary>A header and a footer each for even pages and the first.</summary>
    private void ReadOtherMargins()
    {
        Record.Take(30);
        int[] lengths = [Record.TakeUInt16(), Record.TakeUInt16(), Record.TakeUInt16(), Record.TakeUInt16()];
        for (int index = 0; index < lengths.Length; index++)
        {
            AddMargin(lengths[index] > 0 ? records.TakeLongText() : "", isHeader: index % 2 == 0);
        }
    }

    private void ReadObjectText(bool isInChart)
    {
        int length = Record.Take(12).UInt16At(10);
        if (length > 0 && Record.MoveToContinuation())
        {
            if (!isInChart)
            {
                _objects[_object] = _lines.Count;
            }

            Add(new DocumentLine(Record.TakeCharacters(length, isWide: false), sheet));
        }
    }

    private void ReadNote()
    {
        int row = Record.TakeUInt16();
        string location = SheetRow.LocationOf(sheet, row, Record.TakeUInt16());
        if (records.Version == 8)
        {
            if (_objects.TryGetValue(Record.Take(4).UInt16At(2), out int index))
            {
                _lines[index] = _lines[index] with { Location = location };
            }

            return;
        }

        // A long note goes on in records of no row.
        int length = Record.TakeUInt16();
        string text = records.TakeText(Math.Min(length, Record.Remaining));
        if (row == ushort.MaxValue && _lines.Count > 0 && _lines[^1].Text.Length < ushort.MaxValue)
        {
            _lines[^1] = _lines[^1] with { Text = _lines[^1].Text + text };
        }
        else
        {
            Add(new DocumentLine(text, location));
        }
    }

    /// <summary>Before Excel 97 the text lies in the object, after its name and its macro.</summary>
    private void ReadOldTextBox()
    {
        const int TextBox = 6;
        bool hasName = records.Version == 5;
        int fixedLength = hasName ? 70 : 62;
        if (Record.Remaining < fixedLength)
        {
            return;
        }

        ReadOnlySpan<byte> fields = Record.Take(fixedLength);
        if (fields.UInt16At(4) != TextBox)
        {
            return;
        }

        if (hasName && fields.UInt16At(30) > 0)
        {
            // With its count, the name is padded to an even length.
            Record.Take(Record.TakeByte() | 1);
        }

        int macroLength = fields.UInt16At(26);
        Record.Take(hasName ? macroLength : macroLength + (macroLength & 1));
        Add(new DocumentLine(records.TakeText(fields.UInt16At(hasName ? 44 : 40)), sheet));
    }

    /// <summary>WordArt and a shape's link are properties of the shape.</summary>
    private void ReadShapes()
    {
        while (Record.Remaining >= 8)
        {
            int options = Record.TakeUInt16();
            int type = Record.TakeUInt16();
            int length = Record.TakeInt32();

            // A container goes on in later records, so it is only stepped into.
            int after = ShapeProperty.IsContainer(options) ? Record.Remaining : Record.Remaining - length;
            if (length < 0 || after < 0)
            {
                return;
            }

            if (type == ShapeProperty.TableType)
            {
                ReadProperties(ShapeProperty.In(Record.Rest[..(Record.Remaining - after)], options));
            }

            Record.Take(Math.Max(0, Record.Remaining - after));
        }
    }

    private void ReadProperties(List<ShapeProperty> properties)
    {
        int remainingAtTable = Record.Remaining;
        foreach (ShapeProperty property in properties)
        {
            // A faulty link may have been read past its end.
            int gap = property.Start - (remainingAtTable - Record.Remaining);
            if (gap < 0)
            {
                continue;
            }

            Record.Take(gap);
            if (property.Id == ShapeProperty.WordArt)
            {
                AddLabel(UpToNul(Record.TakeText(property.Length, Encoding.Unicode)));
            }
            else if (property.Id == ShapeProperty.Link && Record.Rest.StartsWith(LinkClass.ToByteArray()))
            {
                AddLabel(TakeLink());
            }
        }
    }

    /// <summary>The address or the path in a hyperlink (MS-OSHARED, 2.3.7.1). Empty for a place in the file.</summary>
    private string TakeLink()
    {
        const int HasMoniker = 1;
        const int HasDisplayName = 0x10;
        const int HasFrame = 0x80;
        const int IsMonikerText = 0x100;
        Record.Take(20);
        int flags = Record.TakeInt32();
        foreach (int text in new[] { HasDisplayName, HasFrame })
        {
            Record.Take((flags & text) != 0 ? 2L * Record.TakeInt32() : 0);
        }

        if ((flags & HasMoniker) == 0)
        {
            return "";
        }

        if ((flags & IsMonikerText) != 0)
        {
            return UpToNul(Record.TakeWideText());
        }

        bool isAddress = new Guid(Record.Take(16).ToArray()) == AddressMoniker;
        return isAddress ? UpToNul(Record.TakeText(Record.TakeInt32(), Encoding.Unicode)) : TakePath();
    }

    private string TakePath()
    {
        Record.Take(2);
        string path = UpToNul(Record.TakeText(Record.TakeInt32(), records.Encoding));
        Record.Take(24);
        if (Record.TakeInt32() == 0)
        {
            return path;
        }

        int length = Record.TakeInt32();
        Record.Take(2);
        return Record.TakeText(length, Encoding.Unicode);
    }

    private static string UpToNul(string text) => text.Split('\0')[0];
}
