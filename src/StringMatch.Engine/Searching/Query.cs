using StringMatch.Engine.Logs;
using StringMatch.Engine.Matching;
using StringMatch.Engine.Patterns;
using StringMatch.Engine.Reading;

namespace StringMatch.Engine.Searching;

/// <summary>What a search gathers from the lines that it accepts.</summary>
internal enum Gather
{
    Lines,
    Counts,
    CountsByPattern,
}

/// <summary>What to look for, and what to report.</summary>
internal sealed record Query(SubstringMatcher Matcher)
{
    public Gather Gather { get; init; }

    /// <summary>Terms that rule a line out.</summary>
    public SubstringMatcher? Without { get; init; }

    public bool RequireAll { get; init; }

    /// <summary>Judge <see cref="RequireAll"/> and <see cref="Without"/> over the whole text.</summary>
    public bool IsFileScope { get; init; }

    /// <summary>Accept the lines that lack the patterns. <see cref="Without"/> still rules lines out.</summary>
    public bool NotMatch { get; init; }

    public bool AllMatches { get; init; }

    public int LinesBefore { get; init; }

    public int LinesAfter { get; init; }

    /// <summary>Only the first line of each file. As in <c>Select-String</c>, records are not limited.</summary>
    public bool List { get; init; }

    /// <summary>The most results in all.</summary>
    public long First { get; init; } = long.MaxValue;

    /// <summary>Only the last so many results of each text.</summary>
    public long? Last { get; init; }

    public TimeRules Times { get; init; } = TimeRules.Default;

    /// <summary>Also count by the time of each line.</summary>
    public Period? Period { get; init; }

    /// <summary>What is judged and reported is an entry of a log, and not a line. It cannot have context.</summary>
    public bool WholeEntry { get; init; }

    /// <summary>Only the text of each result will be read, so its stored bytes need not be kept.</summary>
    public bool IsTextEnough { get; init; }

    /// <summary>The text is to be saved, so each result and each line of context keeps its line end.</summary>
    public bool KeepsLineEnds { get; init; }

    public bool IsEmphasized { get; init; } = true;

    public IEnumerable<string> AllPatterns => Matcher.Patterns.Concat(Without?.Patterns ?? Enumerable.Empty<string>());

    public bool HasContext => LinesBefore > 0 || LinesAfter > 0;

    /// <summary>A text, or the whole search, may be over before all of it has been read.</summary>
    public bool MayStopEarly => List || First != long.MaxValue;

    /// <summary>Nothing in a text matters after its first result.</summary>
    public bool EndsAtFirstResult => List && !HasContext;

    /// <summary>Every accepted line is saved, and nothing else, so no line need become a result.</summary>
    public bool CanCopyLines => KeepsLineEnds && !HasContext && !MayStopEarly && !NeedsEntries && Last is null;

    /// <summary>A line is accepted only if it has a time, and one that is wanted.</summary>
    public bool JudgesTimes => Times.HasBounds || Period is not null;

    /// <summary>A line cannot be decided without the first line of its entry.</summary>
    public bool NeedsEntries => JudgesTimes || WholeEntry;

    /// <summary>Somebody may ask a result for its time.</summary>
    public bool GivesTimes => Gather == Gather.Lines && !IsTextEnough;

    /// <summary>No rule needs decoded text. Those on words can do with bytes, where these are ASCII.</summary>
    public bool CanJudgeStoredHits =>
        Without is null
        && Matcher is { NoOverlap: false, Loose: false }
        && (Matcher.Boundary == WordBoundary.None || Matcher.Indicator || Matcher.FileTerms.IsAscii);

    /// <summary>A text with no occurrence gives no result, no count and no warning about its times.</summary>
    public bool SaysNothingWithoutHit => Gather == Gather.Lines && !NotMatch && !NeedsEntries;

    public bool FiltersWholeTexts => IsFileScope && (RequireAll || UnwantedInText is not null);

    /// <summary>What rules a whole text out. With no other condition, that is <see cref="NotMatch"/>.</summary>
    public SubstringMatcher? UnwantedInText => Without ?? (NotMatch && !RequireAll ? Matcher : null);

    /// <summary>The query for the lines of a text that has passed as a whole.</summary>
    public Query ForLines => IsFileScope ? this with { RequireAll = false, Without = null, IsFileScope = false } : this;

    public bool SpansLines => Matcher.FileTerms.SpansLines || Without?.FileTerms.SpansLines == true;

    /// <summary>Around a picked line: its occurrences, the unwanted ones that reach them, and context.</summary>
    public Margin Margin => Margin.For(
        Matcher.FileTerms.LongestOccurrence + (Without?.FileTerms.LongestOccurrence ?? 0),
        Math.Max(LinesBefore, LinesAfter));

    /// <summary>Whether a line can be decided without the lines before it, so that threads can share a file.</summary>
    public bool NeedsNoEarlierLine
    {
        get
        {
            bool reachesLaterLines = Matcher.FileTerms.SpansLines && (NotMatch || Matcher.NoOverlap);
            return !FiltersWholeTexts && !reachesLaterLines && Without?.FileTerms.SpansLines != true;
        }
    }

    public bool IsAscii => Matcher.FileTerms.IsAscii && Without?.FileTerms.IsAscii != false;

    /// <inheritdoc cref="SubstringMatcher.JoiningLines"/>
    public Query JoiningLines(CancellationToken cancellation) =>
        this with { Matcher = Matcher.JoiningLines(cancellation), Without = Without?.JoiningLines(cancellation) };

    public LineSource SourceFor(Origin origin, bool isStored, StoredLog? log = null) =>
        new(origin, Matcher, IsEmphasized) { IsStored = isStored, Log = log };
}
