using StringMatch.Engine;
using StringMatch.Engine.Patterns;
using StringMatch.Engine.Searching;
using StringMatch.Engine.Text;

namespace StringMatch;

/// <summary>A line that a search reports. Its single values describe the first occurrence on it.</summary>
public sealed class LineMatch
{
    private readonly LineSource _source;
    private readonly int _pattern;

    // Where Line starts in the file.
    private readonly long _lineOffset;

    // The line as stored, which for most text takes half the memory of a string.
    private readonly byte[]? _bytes;
    private readonly TextCodec? _reading;
    private string? _line;
    private OccurrenceCollection? _matches;

    /// <summary>A line whose occurrences are found again if they are asked for. A line with none has an empty hit.</summary>
    internal LineMatch(LineSource source, long lineNumber, string? line, Hit first, long lineOffset = 0)
    {
        (_source, LineNumber, _line, _lineOffset) = (source, lineNumber, line, lineOffset);
        (Index, Length, _pattern) = ((int)first.Start, first.Length, first.Pattern);
    }

    /// <summary>A line that also becomes a string only if it is asked for.</summary>
    internal LineMatch(LineSource source, byte[] bytes, TextCodec reading, Hit first, long lineOffset)
        : this(source, 0, null, first, lineOffset) => (_bytes, _reading) = (bytes, reading);

    /// <summary>A line whose occurrences are known already.</summary>
    internal LineMatch(LineSource source, long lineNumber, string line, IList<Occurrence> occurrences)
        : this(source, lineNumber, line, new Hit(occurrences[0].Index, occurrences[0].Length, 0)) => _matches = new OccurrenceCollection(occurrences);

    public string Path => _source.Origin.Path;

    public string Filename => _source.Origin.Filename;

    /// <summary>The member of a zip file that holds the line.</summary>
    public string? Entry => _source.Origin.Entry;

    public long LineNumber { get; internal set; }

    /// <summary>The line without its end, or all the lines that an occurrence spans.</summary>
    public string Line => _line ??= _reading!.GetString(_bytes);

    /// <summary>The pattern as given.</summary>
    public string Pattern => _matches is [Occurrence first, ..] ? first.Pattern : _source.Matcher.PatternAt(_pattern);

    /// <summary>The text as found.</summary>
    public string Value => Line.Substring(Index, Length);

    public int Index { get; }

    public int Length { get; }

    /// <summary>In the file as stored, or in the decompressed member. Null for text that came as a string.</summary>
    public long? ByteOffset
    {
        get
        {
            (int, int) place = default;
            return _matches is [Occurrence first, ..] ? first.ByteOffset : OffsetOf(Index, ref place);
        }
    }

    /// <summary>Every occurrence on the line. It costs nothing until it is read.</summary>
    public OccurrenceCollection Matches => _matches ??= new OccurrenceCollection([.. Occurrences()]);

    public LineContext? Context { get; internal set; }

    public bool IgnoreCase => _source.Matcher.IgnoreCase;

    /// <summary>The line is too long to hold, and <see cref="Line"/> is an excerpt around the occurrence.</summary>
    public bool IsTruncated { get; internal init; }

    internal bool IsEmphasized => _source.IsEmphasized;

    /// <summary>The piped object that the line came from, where that is to be written in its place.</summary>
    internal object? Original { get; init; }

    /// <summary>A piped string is one record, whatever line ends it holds.</summary>
    internal int LineCount => !_source.IsStored || IsTruncated ? 1 : LineLayout.LineCountOf(Line);

    /// <summary>The path as seen from a folder that holds the file; otherwise the whole path.</summary>
    public string RelativePath(string? directory) => LineLayout.RelativePath(Path, directory);

    public override string ToString() => ToString(null);

    /// <summary>As <see cref="ToString()"/>, with the path as seen from a folder.</summary>
    public string ToString(string? directory) => LineLayout.Format(
        Path == Origin.PipedName ? null : Origin.Join(RelativePath(directory), Entry), LineNumber, LineCount, Line, Context?.DisplayPreContext, Context?.DisplayPostContext);

    /// <summary>As <see cref="Matches"/>, without keeping them.</summary>
    internal IEnumerable<Occurrence> Occurrences()
    {
        (int, int) place = default;
        return _matches ?? (Length == 0 ? [] : _source.Matcher.HitsIn(Line).Select(hit => _source.Matcher.OccurrenceOf(hit, Line, OffsetOf((int)hit.Start, ref place))));
    }

    /// <summary>A result for each occurrence. They share the line's string.</summary>
    internal IEnumerable<LineMatch> Split()
    {
        using IEnumerator<Occurrence> occurrences = Occurrences().GetEnumerator();
        for (bool isFirst = true, hasNext = occurrences.MoveNext(); hasNext; isFirst = false)
        {
            Occurrence occurrence = occurrences.Current;
            hasNext = occurrences.MoveNext();
            yield return new LineMatch(_source, LineNumber, Line, [occurrence]) { IsTruncated = IsTruncated, Context = Context?.Showing(isFirst, !hasNext) };
        }
    }

    /// <summary>Moves a place forwards to a character, so that a line's offsets together take linear time.</summary>
    private long? OffsetOf(int index, ref (int Chars, int Bytes) place)
    {
        int chars = index - place.Chars;
        place.Bytes += _reading?.ByteCountOf(_bytes.AsSpan(place.Bytes), ref chars) ?? 0;
        place.Chars += chars;
        return _source.IsStored ? _lineOffset + place.Bytes : null;
    }
}
