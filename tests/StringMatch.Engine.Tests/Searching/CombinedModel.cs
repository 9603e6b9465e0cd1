namespace StringMatch.Engine.Tests.Searching;

/// <summary>What any options must give on any input. It reads the query's settings, and never uses its matchers.</summary>
internal sealed class CombinedModel
{
    private readonly CombinedInput _input;
    private readonly Query _query;
    private readonly string _text;
    private readonly List<(int Start, int End, int Next)> _lines;
    private readonly List<Unit> _units;

    public CombinedModel(CombinedInput input, Query query, Oracle wanted, Oracle unwanted)
    {
        (_input, _query, _text) = (input, query, input.Text);
        _lines = Oracle.LinesOf(_text);
        int[] starts = [.. Enumerable.Range(0, _lines.Count).Where(i => i == 0 || !query.WholeEntry || input.Log.Lines[i].StartsEntry), _lines.Count];
        _units = [.. starts.Zip(starts.Skip(1), (first, next) => new Unit(first, _lines[first].Start, _lines[next - 1].End, _lines[next - 1].Next, input.Log.Lines[first].Time))];

        List<Found> shown = Find(wanted), held = Find(wanted with { NoOverlap = false }), banned = Find(unwanted);
        List<Unit> inTime = _units.FindAll(unit => input.Log.Wants(unit.Time));
        bool HoldsAll(IEnumerable<Found> found) => !query.RequireAll || found.Select(one => one.Pattern).Distinct().Count() == wanted.Patterns.Length;
        bool judgesNotMatch = query is { NotMatch: true, RequireAll: false, Without: null };
        bool passes = !query.IsFileScope || (HoldsAll(inTime.SelectMany(unit => held.Where(unit.Starts))) && !inTime.Exists(unit => (judgesNotMatch ? held : banned).Exists(unit.Starts)));
        bool needsAll = query is { RequireAll: true, IsFileScope: false };
        bool Holds(Unit unit) => needsAll ? HoldsAll(held.Where(unit.Starts)) : held.Exists(unit.Starts) || shown.Exists(unit.IsReachedBy);
        bool IsAccepted(Unit unit) =>
            (query.IsFileScope || !banned.Exists(unit.IsReachedBy)) && (query.NotMatch ? !Holds(unit) : Holds(unit) && shown.Exists(unit.Starts));

        Accepted = [.. inTime.Where(unit => passes && IsAccepted(unit)).Select(unit => (unit, query.NotMatch ? [] : shown.FindAll(unit.Starts)))];
        bool isSilent = _lines.Count == 0 || (judgesNotMatch && input.Log.Times.HasBounds && Accepted.Count == 0);
        IsNamedByEmptyLine = query is { IsFileScope: true, NotMatch: true, List: true, FiltersWholeTexts: true } && !input.IsRecords && passes && isSilent;
    }

    public List<(Unit Unit, List<Found> Hits)> Accepted { get; }

    /// <summary>The file lacks the patterns, but has no line to stand for it.</summary>
    public bool IsNamedByEmptyLine { get; }

    public static string Describe(long number, string line, int index, string value, DateTime? time, string location, IEnumerable<string> before, IEnumerable<string> after) =>
        $"{number} at {location} {time:O} [{index}] '{value}' in '{line}' after '{string.Join("|", before)}' before '{string.Join("|", after)}'";

    public IEnumerable<string> Results() => Chosen().Select(result =>
    {
        int line = _lines.FindIndex(each => result.Hit.Start < each.Next);
        return Describe(
            result.Unit.FirstLine + 1,
            _text[result.Unit.Start.._lines[result.LastLine].End],
            result.Hit.Start - result.Unit.Start,
            _text[result.Hit.Start..result.Hit.End],
            result.Unit.Time,
            _input.LocationOf(line, result.Hit.Start - _lines[line].Start),
            _lines.Take(result.Unit.FirstLine).TakeLast(_query.LinesBefore).Select(each => _text[each.Start..each.End]),
            _lines.Skip(result.LastLine + 1).Take(_query.LinesAfter).Select(each => _text[each.Start..each.End]));
    });

    /// <summary>The lines that are saved. One of context is saved once, however many results it is near.</summary>
    public List<string> Saved()
    {
        var results = Chosen();
        var saved = new List<int>();
        int next = 0;
        for (int i = 0; i < results.Count; i++)
        {
            int first = results[i].Unit.FirstLine, following = i + 1 < results.Count ? results[i + 1].Unit.FirstLine : _lines.Count;
            int start = Math.Min(first, Math.Max(next, first - _query.LinesBefore));
            int end = Math.Max(results[i].LastLine + 1, Math.Min(following, results[i].LastLine + 1 + _query.LinesAfter));
            saved.AddRange(Enumerable.Range(start, end - start));
            next = Math.Max(next, end);
        }

        return saved.ConvertAll(line => _input.Log.Lines[line].Text);
    }

    private List<(Unit Unit, Found Hit, int LastLine)> Chosen()
    {
        var results = new List<(Unit, Found, int)>();
        foreach ((Unit unit, List<Found> hits) in Accepted.Take(_query.List && !_input.IsRecords ? 1 : int.MaxValue))
        {
            int reach = hits.Select(hit => hit.End).Append(unit.End).Max();
            IEnumerable<Found> own = hits.DefaultIfEmpty(new Found(unit.Start, 0, 0)).Take(_query.AllMatches ? int.MaxValue : 1);
            results.AddRange(own.Select(hit => (unit, hit, _lines.FindIndex(line => line.End >= reach))));
        }

        return [.. results.Take((int)Math.Min(_query.First, int.MaxValue)).TakeLast((int)(_query.Last ?? int.MaxValue))];
    }

    /// <summary>No occurrence leaves an entry or a record.</summary>
    private List<Found> Find(Oracle oracle) => _query.WholeEntry || _input.IsRecords
        ? [.. _units.SelectMany(unit => FindIn(_text[unit.Start..unit.End], oracle).Select(found => found with { Start = found.Start + unit.Start }))]
        : FindIn(_text, oracle);

    private List<Found> FindIn(string text, Oracle oracle)
    {
        if (_input.Kind != InputKind.Pdf || _input.IsRecords)
        {
            return oracle.Find(text);
        }

        // On a page, a space and a line end fit each other.
        Oracle joined = oracle with { Patterns = Array.ConvertAll(oracle.Patterns, pattern => pattern.Replace("\r", "").Replace('\n', ' ')) };
        if (oracle.Boundary != WordBoundary.Line)
        {
            return joined.Find(text.Replace('\n', ' '));
        }

        string fenced = $"\n{text}\n";
        return (joined with { Boundary = WordBoundary.None, NoOverlap = false }).Find(text.Replace('\n', ' '))
            .FindAll(found => fenced[found.Start] == '\n' && fenced[found.End + 1] == '\n');
    }

    /// <summary>A line or an entry, by its positions in the text.</summary>
    internal sealed record Unit(int FirstLine, int Start, int End, int Next, DateTime? Time)
    {
        public bool Starts(Found found) => Start <= found.Start && found.Start < Next;

        public bool IsReachedBy(Found found) => found.Start < Next && Start < found.End;
    }
}
