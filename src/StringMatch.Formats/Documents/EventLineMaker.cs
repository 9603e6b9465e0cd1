using System.Globalization;
using System.Text;

namespace StringMatch.Formats.Documents;

/// <summary>Fills a record's values into its template: its time, and then <c>name=value</c> for each field.</summary>
internal sealed class EventLineMaker(byte[] chunk)
{
    // A value may be XML with values of its own, and a template may use a value many times.
    private const int DeepestValue = 16;
    private const int MostWork = 16 * EventLogChunk.Size;

    private readonly EventCompiler _compiler = new(chunk);
    private readonly List<EventValue> _values = [];
    private readonly string?[] _roles = new string?[(int)EventRole.RecordId + 1];
    private readonly StringBuilder _text = new();
    private int _steps;

    private int Work => _steps + _text.Length;

    public void StartChunk() => _compiler.StartChunk();

    /// <summary>Null for a damaged record.</summary>
    public DocumentLine? Make(EventRecord record, DecompressionBudget budget)
    {
        _text.Clear();
        _values.Clear();
        Array.Clear(_roles, 0, _roles.Length);
        _steps = 0;
        try
        {
            AppendXml(record.Xml, depth: 0);
        }
        catch (InvalidDataException)
        {
            budget.Spend(Work);
            return null;
        }

        // The text is paid for when it is searched.
        budget.Spend(_steps);
        bool isBlank = _text.Length == 0 && Array.TrueForAll(_roles, value => value is null);
        return isBlank ? null : Finish(record);
    }

    private DocumentLine Finish(EventRecord record)
    {
        string time = _roles[(int)EventRole.Time] ?? EventValue.FormatFileTime(record.Written);
        string provider = _roles[(int)EventRole.Provider] is string name ? $" Provider={name}" : "";
        string eventId = _roles[(int)EventRole.EventId] is string id ? $" EventID={id}" : "";
        string number = _roles[(int)EventRole.RecordId] ?? record.Id.ToString(CultureInfo.InvariantCulture);
        return new DocumentLine(time + provider + eventId + _text, $"record {number}");
    }

    private void AppendXml(BinXmlCursor xml, int depth)
    {
        if (depth > DeepestValue)
        {
            throw new InvalidDataException();
        }

        while (xml.Next != BinXmlToken.End)
        {
            Step(1);
            int first = _values.Count;
            if (xml.Next == BinXmlToken.FragmentHeader)
            {
                xml.Take(4);
                continue;
            }

            bool hasValues = xml.Next == BinXmlToken.TemplateInstance;
            EventField[] fields = hasValues ? _compiler.TakeTemplate(ref xml) : _compiler.TakeElements(ref xml);
            if (hasValues)
            {
                TakeValues(ref xml);
            }

            foreach (EventField field in fields)
            {
                AppendField(field, first, depth);
            }

            _values.RemoveRange(first, _values.Count - first);
        }
    }

    /// <summary>Their count, then the size and type of each, and then their bytes.</summary>
    private void TakeValues(ref BinXmlCursor xml)
    {
        ReadOnlySpan<byte> table = xml.Take(4L * xml.TakeUInt32());
        Step(table.Length / 4);
        for (int i = 0; i < table.Length; i += 4)
        {
            _values.Add(new EventValue((EventValueType)table[i + 2], xml.TakePart(table.UInt16At(i))));
        }
    }

    private EventValue ValueOf(EventPiece piece, int first) =>
        piece.Text is null && first + piece.Index < _values.Count ? _values[first + piece.Index] : default;

    private void AppendField(EventField field, int first, int depth)
    {
        Step(1);
        if (field.Value is null)
        {
            AppendPieces(field.Name, first, depth, ' ');
            return;
        }

        if (field.Value is [{ Text: null } only])
        {
            EventValue value = ValueOf(only, first);
            if (value.Type == EventValueType.Null && only.IsOptional)
            {
                return;
            }

            if (value.Type == EventValueType.BinXml)
            {
                if (!field.IsCommon)
                {
                    AppendPieces(field.Name, first, depth, ' ');
                }

                AppendXml(value.Bytes, depth + 1);
                return;
            }

            if (value.IsArray)
            {
                AppendEach(field, value, first, depth);
                return;
            }
        }

        int start = _text.Length;
        AppendPieces(field.Name, first, depth, ' ');
        int valueStart = _text.Length + 1;
        AppendPieces(field.Value, first, depth, '=');
        bool isEmpty = _text.Length == valueStart;
        if (isEmpty ? field.IsCommon : TryLead(field.Role, valueStart))
        {
            _text.Length = start;
        }
    }

    /// <summary>Notes the value just written. True if it moves to the front of the line.</summary>
    private bool TryLead(EventRole role, int valueStart)
    {
        if (role == EventRole.None || _roles[(int)role] is not null)
        {
            return false;
        }

        string value = _text.ToString(valueStart, _text.Length - valueStart);
        bool fits = role switch
        {
            EventRole.Time => value is [_, _, _, _, '-', _, _, '-', _, _, 'T', .., 'Z'],
            EventRole.RecordId => ulong.TryParse(value, NumberStyles.None, CultureInfo.InvariantCulture, out _),
            _ => true,
        };
        _roles[(int)role] = fits ? value : null;
        return fits && role != EventRole.RecordId;
    }

    /// <summary>The field comes once for each item, as its element does in XML.</summary>
    private void AppendEach(EventField field, EventValue array, int first, int depth)
    {
        foreach (EventValue item in array.Items())
        {
            AppendPieces(field.Name, first, depth, ' ');
            item.AppendTo(_text.Append('='));
            Step(1);
        }
    }

    private void AppendPieces(EventPiece[] pieces, int first, int depth, char before)
    {
        _text.Append(before);
        foreach (EventPiece piece in pieces)
        {
            EventValue value = ValueOf(piece, first);
            if (piece.Text is not null)
            {
                _text.Append(piece.Text);
            }
            else if (value.Type == EventValueType.BinXml)
            {
                AppendXml(value.Bytes, depth + 1);
            }
            else
            {
                value.AppendTo(_text);
            }

            // A value that is all zeros adds no text, but takes time.
            Step(1 + (value.Length / 16));
        }
    }

    private void Step(int count)
    {
        _steps += count;
        if (Work > MostWork)
        {
            throw new InvalidDataException();
        }
    }
}
