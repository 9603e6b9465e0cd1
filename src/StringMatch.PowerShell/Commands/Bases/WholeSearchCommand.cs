using System.Management.Automation;
using StringMatch.Engine.Scheduling;

namespace StringMatch.PowerShell.Commands;

/// <summary>The parameters of the searches that read their input to its end.</summary>
public abstract class WholeSearchCommand : SearchCommand, IArchiveParameters
{
    private protected WholeSearchCommand()
    {
    }

    /// <summary>Whether the conditions are judged over a line or a whole file.</summary>
    [Parameter]
    [Alias("S")]
    public SearchScope Scope { get; set; }

    /// <summary>The properties of piped objects to read.</summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    [SupportsWildcards]
    public string[]? Property { get; set; }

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

    /// <summary>Reads documents, mail and event logs as the text that their reader sees.</summary>
    [Parameter]
    public SwitchParameter Document { get; set; }

    /// <summary>Leaves out binary files.</summary>
    [Parameter]
    public SwitchParameter NoBinary { get; set; }

    /// <summary>A file that remembers how far each log was read, so that only what is new is searched.</summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Bookmark { get; set; }

    /// <summary>The most threads to use.</summary>
    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int ThrottleLimit { get; set; } = Scheduler.DefaultThreads;
}
