using System.Text;
using UglyToad.PdfPig;
using UglyToad.PdfPig.Core;
using UglyToad.PdfPig.Tokenization.Scanner;
using UglyToad.PdfPig.Tokens;

namespace StringMatch.Formats.Documents.Pdf;

/// <summary>The objects of a file, as PdfPig finds and decrypts them. One that cannot be parsed throws.</summary>
internal sealed class PdfObjects(PdfDocument document)
{
    private const int LongestChain = 32;

    private readonly Dictionary<IndirectReference, IToken> _decrypted = [];
    private bool? _isCacheEncrypted;

    public DictionaryToken Catalog => document.Structure.Catalog.CatalogDictionary;

    /// <summary>How often a reference has led nowhere. The format allows that, but it may mean a loss.</summary>
    public int Missing { get; private set; }

    /// <summary>A text string (ISO 32000-2, 7.9.2.2).</summary>
    public static string TextOf(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode.GetString(bytes[2..]),
        [0xFF, 0xFE, ..] => Encoding.Unicode.GetString(bytes[2..]),
        [0xEF, 0xBB, 0xBF, ..] => Encoding.UTF8.GetString(bytes[3..]),
        _ => PdfDocEncoding.TryConvertBytesToString(bytes, out string? text)
            ? text!
            : OtherEncodings.BytesAsLatin1String(bytes),
    };

    public IToken? Resolve(IToken? token)
    {
        for (int steps = 0; token is IndirectReferenceToken reference; steps++)
        {
            token = steps < LongestChain ? Load(reference.Data) : null;
            Missing += token is null ? 1 : 0;
        }

        return token;
    }

    public IToken? Get(DictionaryToken? owner, string key) => Resolve(owner?.Data.GetValueOrDefault(key));

    public DictionaryToken? Dictionary(DictionaryToken? owner, string key) => Get(owner, key) as DictionaryToken;

    public string? Name(DictionaryToken? owner, string key) => (Get(owner, key) as NameToken)?.Data;

    public double? Number(DictionaryToken? owner, string key) => (Get(owner, key) as NumericToken)?.Double;

    /// <summary>The items are not resolved.</summary>
    public IReadOnlyList<IToken> Array(DictionaryToken? owner, string key) =>
        (Get(owner, key) as ArrayToken)?.Data ?? [];

    public double[] Numbers(DictionaryToken? owner, string key) => Numbers(Array(owner, key));

    public double[] Numbers(IEnumerable<IToken> items) =>
        [.. items.Select(item => (Resolve(item) as NumericToken)?.Double ?? 0)];

    public string? Text(DictionaryToken? owner, string key) => Text(Get(owner, key));

    public string? Text(IToken? token) => Resolve(token) switch
    {
        StringToken literal => TextOf(literal.GetBytes()),
        HexToken hex => TextOf(hex.Bytes),
        _ => null,
    };

    /// <summary>The dictionaries of a tree in order, each once, however they refer to one another.</summary>
    public IEnumerable<DictionaryToken> Tree(IEnumerable<IToken> roots)
    {
        HashSet<IndirectReference> seen = [];
        Stack<IToken> waiting = new(roots.Reverse());
        while (waiting.Count > 0)
        {
            IToken next = waiting.Pop();
            bool isNew = next is not IndirectReferenceToken reference || seen.Add(reference.Data);
            if (!isNew || Resolve(next) is not DictionaryToken node)
            {
                continue;
            }

            yield return node;
            bool hasNewKids = node.Data.GetValueOrDefault("Kids") is not IndirectReferenceToken kids
                || seen.Add(kids.Data);
            foreach (IToken kid in hasNewKids ? Array(node, "Kids").Reverse() : [])
            {
                waiting.Push(kid);
            }
        }
    }

    /// <summary>The value that a page or a field has, or else its nearest parent.</summary>
    public IToken? Inherited(DictionaryToken? node, string key)
    {
        for (int steps = 0; node is not null && steps < LongestChain; steps++)
        {
            if (Get(node, key) is IToken value and not NullToken)
            {
                return value;
            }

            node = Dictionary(node, "Parent");
        }

        return null;
    }

    // Some programs list an object that they have left out at offset 0.
    private bool IsListed(IndirectReference reference) =>
        document.Structure.CrossReferenceTable.ObjectOffsets.TryGetValue(reference, out XrefLocation place)
        && place is { Type: not XrefEntryType.Free, Value1: > 0 };

    /// <summary>
    /// Where offsets are wrong, PdfPig parses and keeps every object before it has the key, and then gives them still
    /// encrypted. Only then does it keep a stream. Such objects are parsed again.
    /// </summary>
    private IToken? Load(IndirectReference reference)
    {
        IPdfTokenScanner scanner = document.Structure.TokenScanner;
        ObjectToken? found = scanner.Get(reference);
        if (found is null && IsListed(reference))
        {
            throw new InvalidDataException($"Object {reference} is not where the file says it is.");
        }

        if (document.IsEncrypted && found?.Data is StreamToken)
        {
            _isCacheEncrypted ??= ReferenceEquals(found, scanner.Get(reference));
        }

        if (_isCacheEncrypted != true || found?.Position.Type != XrefEntryType.File)
        {
            return found?.Data;
        }

        if (!_decrypted.TryGetValue(reference, out IToken? token))
        {
            scanner.Seek(found.Position.Value1);
            var again = scanner.MoveNext() ? scanner.CurrentToken as ObjectToken : null;
            token = again is not null && again.Number.Equals(reference) ? again.Data : found.Data;
            _decrypted[reference] = token;
        }

        return token;
    }
}
