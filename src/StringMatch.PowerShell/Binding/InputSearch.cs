using System.Management.Automation;
using StringMatch.Engine.Files;
using StringMatch.Engine.Logs.Bookmarks;
using StringMatch.Engine.Reading;
using StringMatch.Engine.Searching;
using StringMatch.Engine.Watching;
using StringMatch.PowerShell.Commands;

namespace StringMatch.PowerShell.Binding;

/// <summary>Feeds one of the engine's searches with all of a cmdlet's input, of whatever kind.</summary>
internal sealed class InputSearch
{
    private readonly WholeSearchCommand _command;
    private readonly Query _query;
    private readonly InputReader _input;
    private readonly RecordReader _records;
    private readonly ArchiveArguments _archives;
    private readonly Search _search;
    private readonly BookmarkedSearch? _bookmarked;

    public InputSearch(WholeSearchCommand command, Query query, SearchSink sink)
    {
        command.RefuseTogether(nameof(command.Property), nameof(command.Path), nameof(command.LiteralPath));
        _command = command;
        _query = query;
        _input = new InputReader(command, SearchFiles, SearchValue)
        {
            TakesAllAsValues = command.Property is not null,
            IsSatisfied = () => IsSatisfied,
        };
        _records = new RecordReader(command.Property, query.AllPatterns);

        Query scoped = query with { IsFileScope = command.Scope == SearchScope.File };
        _archives = new ArchiveArguments(command);
        ReadOptions options = TextArguments.ReadOptionsOf(command, query.AllPatterns);
        DocumentUse documents = command.Document ? DocumentUse.Read : DocumentUse.Warn;
        options = _archives.ApplyTo(options with { SkipsBinary = command.NoBinary, Documents = documents });
        _search = new Search(scoped, options, command.ThrottleLimit, sink, command.Work);
        Bookmark = BookmarkArgument.Open(command, command.Bookmark, scoped);
        _bookmarked = Bookmark is null ? null : new BookmarkedSearch(Bookmark, scoped, options, sink, command.Work);
    }

    /// <summary>For the cmdlet to save once it has handed everything on, and to dispose of.</summary>
    public Bookmark? Bookmark { get; }

    /// <summary>Whether results must know the piped object that they came from.</summary>
    public bool KeepsOriginals { get; init; }

    /// <summary>The file that the lines are saved in, which is not searched.</summary>
    public SavedOutput? Output { get; init; }

    /// <summary>No more input can change the output.</summary>
    public bool IsSatisfied => _bookmarked?.IsSatisfied ?? _search.IsSatisfied;

    public bool HasNothingToRead => _input.HasNothingToRead;

    /// <summary>The files that were given last.</summary>
    public GivenFiles? CurrentFiles { get; private set; }

    /// <summary>Searches the current piped object, or else what the paths name.</summary>
    public void Read() => _input.Read();

    public void Finish()
    {
        _input.Finish();
        _search.Finish();
        CurrentFiles = null;
        _bookmarked?.Finish();
        SearchArguments.WarnOfHitsPassedOver(_query, _command.Work);
        _records.ReportMissingProperties(_command.Work);
        if (!IsSatisfied)
        {
            _archives.WarnIfNoneIncluded(_command.Work);
        }
    }

    private void SearchFiles(GivenFiles files)
    {
        CurrentFiles = files;
        IEnumerable<Input> inputs = Output?.Besides(files.Inputs) ?? files.Inputs;
        if (_bookmarked is null)
        {
            _search.Run(inputs);
        }
        else
        {
            _bookmarked.Run(inputs);
        }
    }

    private void SearchValue(PSObject? value)
    {
        if (_bookmarked is not null)
        {
            throw BookmarkedSearch.NotAFile();
        }

        Record record = _records.Read(value);
        PSObject? original = KeepsOriginals ? value : null;
        Func<DateTime?>? time = record.Origin is null ? null : TimeReaderOf(value!);
        _search.Records.Add(
            record.Text, original, record.Origin, record.LineNumber, record.IsTruncated, record.Place, time);
    }

    /// <summary>A result of ours keeps its time, which its line alone may not show.</summary>
    private static Func<DateTime?>? TimeReaderOf(PSObject result)
    {
        if (result.BaseObject is LineMatch match)
        {
            return () => match.Time;
        }

        return result.Properties[nameof(LineMatch.Time)]?.Value is DateTime time ? () => time : null;
    }
}
