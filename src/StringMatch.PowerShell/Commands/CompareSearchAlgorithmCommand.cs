using System.Management.Automation;
using StringMatch.Engine;
using StringMatch.Engine.Files;
using StringMatch.Engine.Inspection;
using StringMatch.Engine.Patterns;
using StringMatch.Engine.Reading;
using StringMatch.PowerShell.Binding;

namespace StringMatch.PowerShell.Commands;

/// <summary>Runs every algorithm over the same text, and gives what each one cost.</summary>
[Cmdlet(VerbsData.Compare, "SearchAlgorithm")]
[OutputType(typeof(AlgorithmCost))]
public sealed class CompareSearchAlgorithmCommand : PathCommand, IArchiveParameters
{
    // The engine refuses an empty pattern itself, with an id and a reason.
    /// <summary>The literal text to look for.</summary>
    [Parameter(Mandatory = true, Position = 0)]
    [AllowNull]
    [AllowEmptyString]
    public string? Pattern { get; set; }

    /// <summary>The text to search.</summary>
    [Parameter]
    public string? Text { get; set; }

    /// <summary>Tells upper case from lower case.</summary>
    [Parameter]
    public SwitchParameter CaseSensitive { get; set; }

    /// <summary>The encoding of every file, in place of detecting it.</summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(EncodingArgument))]
    [Alias("En")]
    public object? Encoding { get; set; }

    /// <summary>The code page for bytes that are not valid UTF-8.</summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(EncodingArgument))]
    public object? FallbackEncoding { get; set; }

    /// <summary>Reads archives as they are stored.</summary>
    [Parameter]
    public SwitchParameter NoDecompress { get; set; }

    /// <summary>Wildcards on the names of the members of archives to read.</summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    [SupportsWildcards]
    public string[]? EntryInclude { get; set; }

    /// <summary>Wildcards on the names of the members of archives to leave out.</summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    [SupportsWildcards]
    public string[]? EntryExclude { get; set; }

    private protected override void Process()
    {
        RefuseTogether(nameof(Text), nameof(Path), nameof(LiteralPath), nameof(Recurse), nameof(Depth));
        RefuseTogether(nameof(Text), nameof(Include), nameof(Exclude), nameof(Force), nameof(GitIgnore));
        RefuseTogether(nameof(Text), nameof(EntryInclude), nameof(EntryExclude));
        RefuseTogether(nameof(Text), nameof(Encoding), nameof(FallbackEncoding), nameof(NoDecompress));
        if (!HasPaths && !IsGiven(nameof(Text)))
        {
            throw new StringMatchException(ErrorId.MissingText, "There is nothing to search. Give -Text or -Path.");
        }

        var comparison = new AlgorithmComparison(Pattern, ignoreCase: !CaseSensitive, forFiles: HasPaths, Work);
        foreach (Notice warning in PatternList.WarningsAbout([Pattern!], new MatchRules()))
        {
            Work.Report(warning);
        }

        if (HasPaths)
        {
            ReadOptions options = TextArguments.ReadOptionsOf(Encoding, FallbackEncoding, [Pattern!], Work);
            var archives = new ArchiveArguments(this);
            var paths = new PathArguments(this);
            comparison.Search(paths.Inputs().Select(PointToText), archives.ApplyTo(options));
            paths.Unread.WarnIfAll();
            archives.WarnIfNoneIncluded(Work);
        }
        else
        {
            comparison.Search(Text ?? "");
        }

        if (comparison.HasRun)
        {
            WriteObject(comparison.Costs(), enumerateCollection: true);
        }
    }

    // The cmdlets beside this one take a text in second place.
    private Input PointToText(Input input)
    {
        if (Path is null || input is not NoticeInput { Notice: { Id: ErrorId.PathNotFound } missing })
        {
            return input;
        }

        const string Remedy = "The second argument is a path. To search a text itself, give it as -Text.";
        return new NoticeInput(missing with { Message = $"{missing.Message} {Remedy}" });
    }
}
