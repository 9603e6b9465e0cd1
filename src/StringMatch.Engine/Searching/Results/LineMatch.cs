using StringMatch.Engine;
using StringMatch.Engine.Patterns;
using StringMatch.Engine.Reading;
using StringMatch.Engine.Searching;
using StringMatch.Engine.Text;

namespace StringMatch;

/// <summary>A line that a search reports. Its single values describe the first occurrence on it.</summary>
public sealed class LineMatch
{
    private readonly int _pattern;

    // Where Line starts in the file.
    private readonly long _lineOffset;

    // The line as stored, which for most text takes half the memory of a string.
    private readonly StoredLine _bytes;
    private LineSource _source;
    private string? _line;

    /// <summary>A line whose occurrences are found again if they are asked for. With none, its hit is empty.</summary>
    internal LineMatch(LineSource source, long lineNumber, string? line, Hit first, long lineOffset = 0)
    {
        _source = source;
        _line = line;
        _lineOffset = lineOffset;
        _pattern = first.Pattern;
        LineNumber = lineNumber;
        Index = (int)first.Start;
        Length = first.Length;
    }

    /// <summary>A line that also becomes a string only if it is asked for.</summary>
    internal LineMatch(LineSource source, StoredLine bytes, TextCodec reading, Hit first, long lineOffset)
        : this(source.Reading == reading ? source : source with { Reading = reading }, 0, null, first, lineOffset)
    {
        _bytes = bytes;
    }

    /// <summary>A line whose occurrences are known already.</summary>
    internal LineMatch(
        LineSource source, long lineNumber, string line, IList<Occurrence> occurrences, long lineOffset = 0)
        : this(source, lineNumber, line, new Hit(occurrences[0].Index, occurrences[0].Length, 0), lineOffset)
    {
        OwnExtras.Matches = new OccurrenceCollection(occurrences);
    }

    /// <summary>The full path of the file, or <c>InputStream</c> for text that came from no file.</summary>
    public string Path => _source.Origin.Path;

    /// <summary>The last part of <see cref="Path"/>.</summary>
    public string Filename => _source.Origin.Filename;

    /// <summary>The member of an archive that holds the line, if any.</summary>
    public string? Entry => _source.Origin.Entry;

    /// <summary>Where in a document the line is, such as <c>page 2</c> or <c>Sheet1!C2</c>; otherwise null.</summary>
    public string? Location => _source.Place?.LocationOf(Line, Index);

    /// <summary>One-based. For a piped string, its place in the input.</summary>
    public long LineNumber { get; internal set; }

    /// <summary>The line without its end, or all the lines that an occurrence spans, or a whole entry.</summary>
    public string Line => _line ??= _bytes.Decode(_source.Reading!);

    /// <summary>The pattern as given.</summary>
    public string Pattern =>
        KnownMatches is [Occurrence first, ..] ? first.Pattern : _source.Matcher.PatternAt(_pattern);

    /// <summary>The text as found.</summary>
    public string Value => Line.Substring(Index, Length);

    /// <summary>Where <see cref="Value"/> starts in <see cref="Line"/>, counted from zero.</summary>
    public int Index { get; }

    /// <summary>The length of <see cref="Value"/>; zero for a line that is reported for lacking the patterns.</summary>
    public int Length { get; }

    /// <summary>In the file as stored, or in the decompressed member. Null for a string or a document.</summary>
    public long? ByteOffset
    {
        get
        {
            Position position = default;
            return KnownMatches is [Occurrence first, ..] ? first.ByteOffset : OffsetOf(Index, ref position);
        }
    }

    /// <summary>Every occurrence on the line. It costs nothing until it is read.</summary>
    public OccurrenceCollection Matches => OwnExtras.Matches ??= new OccurrenceCollection([.. Occurrences()]);

    /// <summary>The lines around this one, if they were asked for.</summary>
    public LineContext? Context
    {
        get => KnownExtras?.Context;
        internal set => ExtrasFor(value is not null)?.Context = value;
    }

    /// <summary>
    /// When the line or its entry was logged, in local time; null if it has no time. Unless the search needed times,
    /// it is found when it is read, and that may open the file again.
    /// </summary>
    public DateTime? Time => TimeReader is null ? _source.Log?.TimeOf(Line, _lineOffset) : TimeReader();

    /// <summary>Whether the search ignored case.</summary>
    public bool IgnoreCase => _source.Matcher.IgnoreCase;

    /// <summary>The line is too long to hold, and <see cref="Line"/> is an excerpt around the occurrence.</summary>
    public bool IsTruncated { get; internal set; }

    internal bool IsEmphasized => _source.IsEmphasized;

    internal DocumentPlace? Place => _source.Place;

    /// <summary>False for text that came as a string.</summary>
    internal bool IsStored => _source.IsStored;

    /// <summary>Set by a search that knows the line's entry.</summary>
    internal Func<DateTime?>? TimeReader
    {
        get => KnownExtras?.TimeReader;
        set => ExtrasFor(value is not null)?.TimeReader = value;
    }

    /// <summary>How many characters a view shows on each side of an occurrence; null for the whole line.</summary>
    internal int? Snippet
    {
        get => KnownExtras?.Snippet;
        set => ExtrasFor(value is not null)?.Snippet = value;
    }

    /// <summary>Its context does not follow on from that of the result before, so a view sets it apart.</summary>
    internal bool StartsGroup { get; set; }

    /// <summary>The piped object that the line came from, where that is to be written in its place.</summary>
    internal object? Original
    {
        get => KnownExtras?.Original;
        set => ExtrasFor(value is not null)?.Original = value;
    }

    /// <summary>A piped string is one record, whatever line ends it holds.</summary>
    internal int LineCount => !_source.IsStored || IsTruncated ? 1 : LineLayout.LineCountOf(Line);

    private OccurrenceCollection? KnownMatches => KnownExtras?.Matches;

    private Extras? KnownExtras => _source as Extras;

    private Extras OwnExtras
    {
        get
        {
            Extras extras = KnownExtras ?? new Extras(_source);
            _source = extras;
            return extras;
        }
    }

    /// <summary>The path as seen from a folder that holds the file; otherwise the whole path.</summary>
    public string RelativePath(string? directory) => LineLayout.RelativePath(Path, directory);

    /// <summary>The line and its context: each as <c>path:number:text</c>, or bare if it came from no file.</summary>
    public override string ToString() => ToString(null);

    /// <summary>As <see cref="ToString()"/>, with the path as seen from a folder.</summary>
    public string ToString(string? directory)
    {
        bool isPiped = Path == Origin.PipedName;
        LineLabel label = isPiped ? default : LineLabel.Plain(Origin.Join(RelativePath(directory), Entry));
        string[]? before = Context?.DisplayPreContext;
        string[]? after = Context?.DisplayPostContext;
        return LineLayout.Format(label, LineNumber, LineCount, Line, before, after);
    }

    /// <summary>Makes it a line of a document, in which offsets mean nothing.</summary>
    internal void PlaceAt(DocumentPlace place)
    {
        _source = _source with { Place = place };
        if (KnownMatches is not null)
        {
            OwnExtras.Matches = new OccurrenceCollection([.. KnownMatches.Select(each => each.WithoutOffset())]);
        }
    }

    /// <summary>As <see cref="Matches"/>, without keeping them.</summary>
    internal IEnumerable<Occurrence> Occurrences() => KnownMatches ?? FindOccurrences();

    /// <summary>Only where each occurrence lies, which is quicker to find.</summary>
    internal IEnumerable<Hit> Hits()
    {
        if (KnownMatches is not null)
        {
            return KnownMatches.Select(occurrence => new Hit(occurrence.Index, occurrence.Length, 0));
        }

        return Length == 0 ? [] : _source.Matcher.HitsIn(Line);
    }

    /// <summary>A result for each occurrence. They share the line's string.</summary>
    internal IEnumerable<LineMatch> Split()
    {
        using IEnumerator<Occurrence> occurrences = Occurrences().GetEnumerator();
        bool isFirst = true;
        bool hasNext = occurrences.MoveNext();
        while (hasNext)
        {
            Occurrence occurrence = occurrences.Current;
            hasNext = occurrences.MoveNext();
            yield return new LineMatch(new Extras(_source), LineNumber, Line, [occurrence], _lineOffset)
            {
                TimeReader = TimeReader,
                IsTruncated = IsTruncated,
                Context = Context?.Showing(before: isFirst, after: !hasNext),
            };
            isFirst = false;
        }
    }

    private Extras? ExtrasFor(bool hasValue) => hasValue ? OwnExtras : KnownExtras;

    private IEnumerable<Occurrence> FindOccurrences()
    {
        Position position = default;
        foreach (Hit hit in Hits())
        {
            yield return _source.Matcher.OccurrenceOf(hit, Line, OffsetOf((int)hit.Start, ref position));
        }
    }

    /// <summary>Moves a position forwards to a character, so that a line's offsets together take linear time.</summary>
    private long? OffsetOf(int index, ref Position position)
    {
        TextCodec? reading = _bytes.Exists ? _source.Reading : null;
        position = reading?.HasShifts == true ? default : position;
        int chars = index - position.Chars;
        int bytes = reading is null ? 0 : _bytes.ByteCountOf(reading, position.Bytes, ref chars);
        position = new Position(position.Chars + chars, position.Bytes + bytes);
        return _source is { IsStored: true, Place: null } ? _lineOffset + position.Bytes : null;
    }

    /// <summary>One place in the line, counted in both units.</summary>
    private readonly record struct Position(int Chars, int Bytes);

    /// <summary>
    /// One result's own copy of its source, with what most results lack. The garbage collector's time for many results
    /// goes by their size.
    /// </summary>
    private sealed record Extras : LineSource
    {
        /// <summary>Takes nothing but the source, even from another result's extras.</summary>
        public Extras(LineSource source)
            : base(source)
        {
        }

        public OccurrenceCollection? Matches { get; set; }

        public LineContext? Context { get; set; }

        public Func<DateTime?>? TimeReader { get; set; }

        public int? Snippet { get; set; }

        public object? Original { get; set; }
    }
}
