using System.Globalization;
using System.Text;
using System.Xml;

namespace StringMatch.Formats.Documents;

/// <summary>
/// Untrusted XML, read forwards. Names are local, as the strict and the transitional forms of a format differ only in
/// their namespaces. An empty element has an end like any other.
/// </summary>
internal sealed class XmlPart : IDisposable
{
    private const int MostDepth = 2000;

    private static readonly XmlReaderSettings Settings = new()
    {
        // OpenOffice.org names a DTD. It is never read, so to use an entity of one is damage.
        DtdProcessing = DtdProcessing.Ignore,
        XmlResolver = null,
        CheckCharacters = false,
        IgnoreComments = true,
        IgnoreProcessingInstructions = true,
    };

    private readonly NodeSource _source;
    private XmlReader? _reader;
    private XmlNodeType _kind;

    /// <param name="content">Is disposed of with this.</param>
    public XmlPart(Stream content) => _source = new NodeSource(content);

    public bool IsStart => _kind == XmlNodeType.Element;

    public bool IsEnd => _kind == XmlNodeType.EndElement;

    public bool IsText =>
        _kind is XmlNodeType.Text or XmlNodeType.CDATA or XmlNodeType.Whitespace or XmlNodeType.SignificantWhitespace;

    public string Name => Reader.LocalName;

    public string Namespace => Reader.NamespaceURI;

    public string Value => Reader.Value;

    public int Depth => Reader.Depth;

    // Making it reads the first bytes, which may fail.
    private XmlReader Reader => _reader ??= XmlReader.Create(_source, Settings);

    public bool Read()
    {
        XmlReader reader = Reader;
        if (IsStart && reader.IsEmptyElement)
        {
            _kind = XmlNodeType.EndElement;
            return true;
        }

        _source.StartNode();
        bool isRead = reader.Read();
        _kind = reader.NodeType;
        return reader.Depth <= MostDepth ? isRead : throw DocumentErrors.Damaged();
    }

    /// <summary>Moves to the next start of an element.</summary>
    public bool ReadStart() => ReadStartWithin(-1);

    /// <summary>As <see cref="ReadStart"/>, but false at the end of the element that started at that depth.</summary>
    public bool ReadStartWithin(int depth)
    {
        while (ReadWithin(depth))
        {
            if (IsStart)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Moves from the start of an element to its end.</summary>
    public void Skip()
    {
        int depth = Depth;
        while (ReadWithin(depth))
        {
        }
    }

    /// <summary>As <see cref="Skip"/>, and gives all the text on the way.</summary>
    public string ReadText()
    {
        int depth = Depth;
        string first = "";
        StringBuilder? all = null;
        while (ReadWithin(depth))
        {
            if (IsText && first.Length == 0)
            {
                first = Value;
            }
            else if (IsText)
            {
                all ??= new StringBuilder(first);
                all.AppendBounded(Value);
            }
        }

        return all?.ToString() ?? first;
    }

    /// <param name="name">Without a prefix.</param>
    /// <param name="space">A piece of the namespace, where two attributes have the name.</param>
    public string? Attribute(string name, string space = "")
    {
        XmlReader reader = Reader;
        string? value = null;
        while (value is null && reader.MoveToNextAttribute())
        {
            if (reader.LocalName == name && reader.NamespaceURI.Contains(space, StringComparison.Ordinal))
            {
                value = reader.Value;
            }
        }

        reader.MoveToElement();
        return value;
    }

    /// <summary>Null unless the attribute is a whole number that is not negative.</summary>
    public int? Number(string name) =>
        int.TryParse(Attribute(name), NumberStyles.None, CultureInfo.InvariantCulture, out int number) ? number : null;

    public void Dispose()
    {
        _reader?.Dispose();
        _source.Dispose();
    }

    private bool ReadWithin(int depth) => Read() && !(IsEnd && Depth == depth);

    /// <summary>The framework holds a whole node in memory, however long it is.</summary>
    private sealed class NodeSource(Stream content) : ByteSource
    {
        private int _nodeLength;

        public void StartNode() => _nodeLength = 0;

        public override int Read(byte[] buffer, int offset, int count)
        {
            int read = content.Read(buffer, offset, count);
            _nodeLength += read;
            return _nodeLength <= OfficeText.LongestLine ? read : throw DocumentErrors.TooLarge();
        }

        protected override void Dispose(bool disposing)
        {
            content.Dispose();
            base.Dispose(disposing);
        }
    }
}
