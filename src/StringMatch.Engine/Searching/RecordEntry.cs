using System.Text;
using StringMatch.Engine.Reading;

namespace StringMatch.Engine.Searching;

/// <summary>The piped objects that make up one entry, in their order.</summary>
internal sealed class EntryObjects : List<object?>;

/// <summary>Gathers the records of one entry of a log into one record.</summary>
internal sealed class RecordEntry(PipedRecord first)
{
    private readonly StringBuilder _text = new(first.Text);
    private readonly EntryObjects? _originals = first.Original is null ? null : [first.Original];
    private readonly List<DocumentPlace>? _places = first.Place is null ? null : [.. PlacesOf(first)];

    /// <summary>It has reached the limit on an entry, so what follows is searched apart.</summary>
    public bool IsFull => _text.Length >= Limits.Default.LineLength;

    public void Add(in PipedRecord record)
    {
        _text.Append('\n').Append(record.Text);
        _originals?.Add(record.Original);
        _places?.AddRange(PlacesOf(record));
    }

    public PipedRecord ToRecord() => first with
    {
        Text = _text.ToString(),
        Original = _originals,
        IsTruncated = first.IsTruncated || IsFull,
        Place = first.Place is null ? null : first.Place with { Lines = _places },
    };

    private static IEnumerable<DocumentPlace> PlacesOf(PipedRecord record)
    {
        DocumentPlace place = record.Place ?? new DocumentPlace(Name: null);
        return Enumerable.Range(0, record.Text.AsSpan().Count('\n') + 1).Select(place.OfLine);
    }
}
