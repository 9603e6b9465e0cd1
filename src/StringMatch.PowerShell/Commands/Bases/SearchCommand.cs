using System.Management.Automation;
using StringMatch.PowerShell.Binding;

namespace StringMatch.PowerShell.Commands;

/// <summary>The parameters that say which lines match.</summary>
public abstract class SearchCommand : TextInputCommand
{
    private protected SearchCommand()
    {
    }

    // The engine refuses an empty pattern itself, with an id and a reason.
    /// <summary>The literal text to look for.</summary>
    [Parameter(Mandatory = true, Position = 0, ParameterSetName = MatcherArguments.PatternSet)]
    [AllowNull]
    [AllowEmptyString]
    [AllowEmptyCollection]
    public string[]? Pattern { get; set; }

    /// <summary>Files that list patterns, one a line.</summary>
    [Parameter(Mandatory = true, ParameterSetName = MatcherArguments.PatternPathSet)]
    [SupportsWildcards]
    public string[]? PatternPath { get; set; }

    /// <summary>The lists are CSV files, and this column holds the patterns.</summary>
    [Parameter(ParameterSetName = MatcherArguments.PatternPathSet)]
    [ValidateNotNullOrEmpty]
    public string? PatternColumn { get; set; }

    /// <summary>Patterns that were prepared beforehand.</summary>
    [Parameter(Mandatory = true, ParameterSetName = MatcherArguments.MatcherSet)]
    public SubstringMatcher? Matcher { get; set; }

    /// <summary>Of occurrences that overlap, keeps the leftmost and then the longest.</summary>
    [Parameter]
    public SwitchParameter NoOverlap { get; set; }

    /// <summary>Accents, typography, invisible characters and escapes make no difference.</summary>
    [Parameter]
    public SwitchParameter Loose { get; set; }

    /// <summary>The patterns are domains, addresses and the like, as threat feeds publish them.</summary>
    [Parameter]
    public SwitchParameter Indicator { get; set; }

    /// <summary>Every pattern must occur.</summary>
    [Parameter]
    public SwitchParameter RequireAll { get; set; }

    /// <summary>Terms that must not occur.</summary>
    [Parameter]
    [AllowEmptyString]
    public string[]? Without { get; set; }

    /// <summary>Only the entries of a log from this time on, or from this long ago.</summary>
    [Parameter]
    [ValidateNotNull]
    public object? Since { get; set; }

    /// <summary>Only the entries of a log from before this time, or from longer ago than this.</summary>
    [Parameter]
    [ValidateNotNull]
    public object? Until { get; set; }

    /// <summary>A .NET format for the times in a log.</summary>
    [Parameter]
    [ValidateNotNull]
    public string? DateFormat { get; set; }

    /// <summary>The unit is an entry of a log, with all its lines.</summary>
    [Parameter]
    public SwitchParameter WholeEntry { get; set; }
}
