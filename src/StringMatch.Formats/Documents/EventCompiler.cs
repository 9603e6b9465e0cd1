namespace StringMatch.Formats.Documents;

/// <summary>
/// Flattens the BinXml elements of a chunk into fields, so that a record costs only the filling in of its values.
/// Damage is thrown as <see cref="InvalidDataException"/>.
/// </summary>
internal sealed class EventCompiler(byte[] chunk)
{
    private const int DeepestElement = 64;
    private const int LongestName = 1024;

    // Names are shared, and templates may overlap, so a chunk could otherwise compile to thousands of times its size.
    private const int MostWorkInChunk = 64 * EventLogChunk.Size;
    private const int WorkOfPiece = 16;

    private readonly Dictionary<uint, string> _names = [];
    private readonly Dictionary<uint, EventField[]?> _templates = [];
    private readonly List<EventField> _fields = [];
    private readonly List<EventPiece> _pieces = [];
    private BinXmlCursor _xml;
    private int _work;

    private enum Scope
    {
        Top,
        Event,
        System,
        Payload,
    }

    public void StartChunk()
    {
        _names.Clear();
        _templates.Clear();
        _work = 0;
    }

    /// <summary>Reads an instance of a template up to its values.</summary>
    public EventField[] TakeTemplate(ref BinXmlCursor xml)
    {
        xml.Take(2);
        uint id = xml.TakeUInt32();
        uint offset = xml.TakeUInt32();

        // The definition has a link to another, a GUID that starts with the id, and then its XML.
        BinXmlCursor definition = BinXmlCursor.At(chunk, offset);
        if (definition.Take(20).UInt32At(4) != id)
        {
            throw new InvalidDataException();
        }

        BinXmlCursor body = definition.TakePart(definition.TakeUInt32());
        if (offset == xml.Position)
        {
            xml.Take(definition.Position - offset);
        }

        if (!_templates.TryGetValue(offset, out EventField[]? fields))
        {
            // If it is damaged, it is not tried again.
            _templates[offset] = null;
            fields = TakeElements(ref body);
            body.Expect(BinXmlToken.End);
            _templates[offset] = fields;
        }

        return fields ?? throw new InvalidDataException();
    }

    /// <summary>Reads up to the end of the XML, or to an instance of a template.</summary>
    public EventField[] TakeElements(ref BinXmlCursor xml)
    {
        _xml = xml;
        _fields.Clear();
        while (_xml.Next is not (BinXmlToken.End or BinXmlToken.TemplateInstance))
        {
            if (_xml.Next == BinXmlToken.FragmentHeader)
            {
                Pay(WorkOfPiece);
                _xml.Take(4);
            }
            else
            {
                TakeNode(Scope.Top, depth: 0);
            }
        }

        xml = _xml;
        return [.. _fields];
    }

    private static Scope ScopeInside(Scope outer, string element) => (outer, element) switch
    {
        (Scope.Top, "Event") => Scope.Event,
        (Scope.Top or Scope.Event, "System") => Scope.System,
        _ => Scope.Payload,
    };

    private static EventField SystemField(string element, string name, EventPiece[] value)
    {
        EventRole role = (element, name) switch
        {
            ("TimeCreated", "SystemTime") => EventRole.Time,
            ("Provider", "Name") => EventRole.Provider,
            (_, "EventID") => EventRole.EventId,
            (_, "EventRecordID") => EventRole.RecordId,
            _ => EventRole.None,
        };
        string shown = role == EventRole.Provider ? element : name;
        return new EventField([new(shown)], value) { Role = role, IsCommon = true };
    }

    private static string Expand(string entity) => entity switch
    {
        "amp" => "&",
        "lt" => "<",
        "gt" => ">",
        "quot" => "\"",
        "apos" => "'",
        _ => $"&{entity};",
    };

    private void TakeNode(Scope scope, int depth)
    {
        if (_xml.Next == BinXmlToken.InstructionTarget)
        {
            _xml.Take(1);
            string target = TakeName();
            _xml.Expect(BinXmlToken.InstructionData);
            _fields.Add(new EventField([new(target)], [new(TakeText())]));
        }
        else if (_xml.Next == BinXmlToken.OpenStartElement && depth < DeepestElement)
        {
            TakeElement(scope, depth);
        }
        else
        {
            throw new InvalidDataException();
        }
    }

    private void TakeElement(Scope scope, int depth)
    {
        bool hasAttributes = (_xml.Take(1)[0] & BinXmlCursor.MoreFollows) != 0;
        _xml.Take(HasDependency() ? 6 : 4);
        string element = TakeName();
        Scope inside = ScopeInside(scope, element);
        bool isCommon = scope == Scope.System || inside != Scope.Payload || element is "EventData" or "UserData";

        int fieldsBefore = _fields.Count;
        EventPiece[]? givenName = hasAttributes ? TakeAttributes(element, scope) : null;
        EventPiece[] name = givenName ?? [new(element)];
        bool isShown = isCommon || (givenName is null && _fields.Count > fieldsBefore);
        bool isEmpty = _xml.Next == BinXmlToken.CloseEmptyElement;
        _xml.Expect(isEmpty ? BinXmlToken.CloseEmptyElement : BinXmlToken.CloseStartElement);
        while (!isEmpty)
        {
            EventPiece[] text = TakePieces();
            isEmpty = _xml.Next == BinXmlToken.EndElement;
            if (!Array.TrueForAll(text, IsLayout) || (isEmpty && !isShown))
            {
                var field = new EventField(name, text) { IsCommon = isCommon };
                _fields.Add(scope == Scope.System ? SystemField(element, element, text) : field);
            }
            else if (!isShown)
            {
                _fields.Add(new EventField(name, null));
            }

            isShown = true;
            if (isEmpty)
            {
                _xml.Take(1);
            }
            else
            {
                TakeNode(inside, depth + 1);
            }
        }

        if (!isShown)
        {
            _fields.Add(new EventField(name, []));
        }

        static bool IsLayout(EventPiece piece) => piece.Text is not null && string.IsNullOrWhiteSpace(piece.Text);
    }

    /// <summary>
    /// Only in a template do two more bytes come before an element's size and its name's offset. They show, as they
    /// put that offset where it reads as one far outside the chunk.
    /// </summary>
    private bool HasDependency() => _xml.Rest.Length >= 8 && _xml.Rest.UInt32At(4) >= EventLogChunk.Size;

    /// <summary>Gives the name that an element called Data has in an attribute, or null.</summary>
    private EventPiece[]? TakeAttributes(string element, Scope scope)
    {
        EventPiece[]? givenName = null;
        _xml.Take(4);
        while (_xml.Next == BinXmlToken.Attribute)
        {
            _xml.Take(1);
            string name = TakeName();
            EventPiece[] value = TakePieces();
            if ((element, name) is ("Data", "Name") && givenName is null && value.Length > 0)
            {
                givenName = value;
            }
            else if (name != "xmlns" && !name.StartsWith("xmlns:", StringComparison.Ordinal))
            {
                Pay(element.Length);
                _fields.Add(scope == Scope.System
                    ? SystemField(element, name, value)
                    : new EventField([new($"{element}.{name}")], value));
            }
        }

        return givenName;
    }

    private EventPiece[] TakePieces()
    {
        _pieces.Clear();
        while (TakePiece() is EventPiece piece)
        {
            Pay(WorkOfPiece);
            _pieces.Add(piece);
        }

        return [.. _pieces];
    }

    private EventPiece? TakePiece()
    {
        BinXmlToken token = _xml.Next;
        switch (token)
        {
            case BinXmlToken.Text:
                // Its type is always that of a string.
                _xml.Take(2);
                return new EventPiece(TakeText());
            case BinXmlToken.CData:
                _xml.Take(1);
                return new EventPiece(TakeText());
            case BinXmlToken.CharacterReference:
                return new EventPiece(((char)_xml.Take(3).UInt16At(1)).ToString());
            case BinXmlToken.EntityReference:
                _xml.Take(1);
                return new EventPiece(Expand(TakeName()));
            case BinXmlToken.Substitution or BinXmlToken.OptionalSubstitution:
                return new EventPiece(null, _xml.Take(4).UInt16At(1), token == BinXmlToken.OptionalSubstitution);
            default:
                return null;
        }
    }

    private string TakeText()
    {
        string text = _xml.TakeText();
        Pay(text.Length);
        return text.TrimEnd('\0');
    }

    /// <summary>A name is stored where the chunk first uses it: a link, a hash, the text and a zero.</summary>
    private string TakeName()
    {
        uint offset = _xml.TakeUInt32();
        if (!_names.TryGetValue(offset, out string? name))
        {
            BinXmlCursor stored = BinXmlCursor.At(chunk, offset);
            stored.Take(6);
            name = stored.TakeText();
            _names[offset] = name.Length is > 0 and <= LongestName ? name : throw new InvalidDataException();
        }

        if (offset == _xml.Position)
        {
            _xml.Take(10 + (2 * name.Length));
        }

        Pay(WorkOfPiece + name.Length);
        return name;
    }

    private void Pay(int work)
    {
        _work = Math.Min(_work + work, MostWorkInChunk);
        if (_work == MostWorkInChunk)
        {
            throw new InvalidDataException();
        }
    }
}
