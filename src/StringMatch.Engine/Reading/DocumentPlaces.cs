namespace StringMatch.Engine.Reading;

/// <summary>
/// The places of a document's lines, from when they are read until their results have gone on.
/// One thread adds, and another may ask.
/// </summary>
internal sealed class DocumentPlaces
{
    private readonly List<Run> _runs = [];
    private long _lineCount;

    /// <summary>Notes the place of the next line.</summary>
    public void Add(string? name, int? row)
    {
        _lineCount++;
        lock (_runs)
        {
            bool goesOn = _runs is [.., Run last] && last.Place.Name == name && last.RowOf(_lineCount) == row;
            if (!goesOn)
            {
                _runs.Add(new Run(_lineCount, new DocumentPlace(name, row)));
            }
        }
    }

    /// <summary>The place of a line, by its one-based number.</summary>
    public DocumentPlace At(long line)
    {
        lock (_runs)
        {
            // A document can have a result past its last line, for what it lacks.
            if (_runs.Count == 0 || line > _lineCount)
            {
                return new DocumentPlace(Name: null);
            }

            Run run = _runs[IndexOf(line)];
            return run.Place.Row is null ? run.Place : run.Place with { Row = run.RowOf(line) };
        }
    }

    /// <summary>The place of a result that holds so many lines.</summary>
    public DocumentPlace At(long line, int count) => count == 1
        ? At(line)
        : At(line) with { Lines = [.. Enumerable.Range(0, count).Select(index => At(line + index))] };

    public void ForgetBefore(long line)
    {
        lock (_runs)
        {
            _runs.RemoveRange(0, IndexOf(line));
        }
    }

    private int IndexOf(long line)
    {
        int index = _runs.BinarySearch(new Run(line, null!));
        return index >= 0 ? index : Math.Max(0, ~index - 1);
    }

    /// <summary>Lines that share a place, or are rows that follow each other.</summary>
    private readonly record struct Run(long FirstLine, DocumentPlace Place) : IComparable<Run>
    {
        public int? RowOf(long line) => (int?)(Place.Row + (line - FirstLine));

        public int CompareTo(Run other) => FirstLine.CompareTo(other.FirstLine);
    }
}
