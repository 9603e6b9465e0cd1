using System.Collections;
using System.Management.Automation;
using StringMatch.Engine;
using StringMatch.Engine.Patterns;
using StringMatch.Engine.Searching;
using static StringMatch.PowerShell.Formatting.ResultProperties;

namespace StringMatch.PowerShell.Formatting;

/// <summary>Draws a result: its place, its context, and its line with every occurrence highlighted.</summary>
internal sealed class LineMatchView
{
    // Before 7.7, PowerShell starts each line of a result with the escape codes of all the lines above it.
    private const int MostColoredContext = 20;

    private readonly PSObject _result;
    private readonly LineMatch? _live;
    private readonly string _path;
    private readonly string? _entry;
    private readonly string? _location;
    private readonly long _lineNumber;
    private readonly string _line;
    private readonly int _index;
    private readonly bool _isTruncated;
    private readonly string[]? _before;
    private readonly string[]? _after;

    public LineMatchView(PSObject result)
    {
        _result = result;
        _live = result.BaseObject as LineMatch;

        // Looking properties up by name would cost more than all the rest, so a live result is read directly.
        if (_live is not null)
        {
            _path = _live.Path;
            _entry = _live.Entry;
            _location = _live.Location;
            _lineNumber = _live.LineNumber;
            _line = _live.Line;
            _index = _live.Index;
            _isTruncated = _live.IsTruncated;
            _before = _live.Context?.DisplayPreContext;
            _after = _live.Context?.DisplayPostContext;
            return;
        }

        _path = Get<string>(result, nameof(LineMatch.Path)) ?? "";
        _entry = Get<string>(result, nameof(LineMatch.Entry));
        _location = Get<string>(result, nameof(LineMatch.Location));
        _lineNumber = Get<long>(result, nameof(LineMatch.LineNumber));
        _line = Get<string>(result, nameof(LineMatch.Line)) ?? "";
        _index = Get<int>(result, nameof(LineMatch.Index));
        _isTruncated = Get<bool>(result, nameof(LineMatch.IsTruncated));
        if (Get<PSObject>(result, nameof(LineMatch.Context)) is PSObject context)
        {
            _before = Get<string[]>(context, nameof(LineContext.DisplayPreContext)) ?? [];
            _after = Get<string[]>(context, nameof(LineContext.DisplayPostContext)) ?? [];
        }
    }

    public string Draw(ViewSettings settings)
    {
        bool usesColor = _live?.IsEmphasized != false && settings.UsesColorFor(_result);
        string computer = _live is null ? ComputerPrefixOf(_result) : "";
        string line = DrawLine(usesColor ? Styles.Reverse : null);
        int lineCount = _isTruncated || _after is null ? 1 : LineLayout.LineCountOf(_line);

        // The view may be going to a file. A script that reads it passes over empty lines already.
        string gap = _live?.StartsGroup == true ? Environment.NewLine : "";
        if (_path == Origin.PipedName)
        {
            return gap + computer + Lay(default, lineCount, line);
        }

        bool isRemote = _live is null && _result.Properties["PSComputerName"] is not null;
        string place = computer + settings.PlaceOf(_path, _entry, isRemote);
        LineLabel label = Styles.LabelFor(place + ViewSettings.SuffixFor(_location), usesColor);
        if (_before is null || _after is null)
        {
            return gap + Lay(label, lineCount, line);
        }

        // The lines of context may lie on another page, and do lie in other cells, so they get no location.
        bool isContextShort = _before.Length + _after.Length <= MostColoredContext;
        return gap + Lay(Styles.LabelFor(place, usesColor && isContextShort), lineCount, line, label);
    }

    private string Lay(LineLabel label, int lineCount, string line, LineLabel? ownLabel = null) =>
        LineLayout.Format(label, _lineNumber, lineCount, line, Draw(_before), Draw(_after), ownLabel);

    private string DrawLine(string? hitStyle)
    {
        int? snippet = LineText.SnippetFor(_line, _live?.Snippet);
        bool needsHits = hitStyle is not null || snippet is not null;
        string text = LineText.Draw(_line, needsHits ? Hits() : Array.Empty<Stretch>(), snippet, hitStyle);
        return _isTruncated ? MarkAsExcerpt(text) : text;
    }

    private string[]? Draw(string[]? contextLines) =>
        contextLines is null ? null : Array.ConvertAll(contextLines, DrawContextLine);

    private string DrawContextLine(string line) =>
        LineText.Draw(line, [], LineText.SnippetFor(line, _live?.Snippet), hitStyle: null);

    private string MarkAsExcerpt(string text)
    {
        bool lacksStartMark = _index > 0 && text is not [LineText.Ellipsis, ..];
        string started = lacksStartMark ? LineText.Ellipsis + text : text;
        return started is [.., LineText.Ellipsis] ? started : started + LineText.Ellipsis;
    }

    /// <summary>Occurrences that touch or overlap are one stretch.</summary>
    private List<Stretch> Hits()
    {
        var hits = new List<Stretch>();
        if (_live is not null)
        {
            foreach (Hit hit in _live.Hits())
            {
                LineText.Add(hits, new Stretch((int)hit.Start, (int)hit.Start + hit.Length));
            }

            return hits;
        }

        foreach (object item in Get<IList>(_result, nameof(LineMatch.Matches)) ?? Array.Empty<object>())
        {
            var occurrence = PSObject.AsPSObject(item);
            int index = Get<int>(occurrence, nameof(Occurrence.Index));
            LineText.Add(hits, new Stretch(index, index + Get<int>(occurrence, nameof(Occurrence.Length))));
        }

        return hits;
    }
}
