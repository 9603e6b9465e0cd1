using System.Management.Automation;

namespace StringMatch.PowerShell.Commands;

/// <summary>The parameters that name files, for every cmdlet that reads them.</summary>
public abstract class PathCommand : StringMatchCommand
{
    private protected PathCommand()
    {
    }

    /// <summary>Files, folders or wildcards.</summary>
    [Parameter(Position = 1)]
    [ValidateNotNullOrEmpty]
    [SupportsWildcards]
    public virtual string[]? Path { get; set; }

    /// <summary>Files or folders, with no wildcards.</summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    [Alias("PSPath", "LP", "L")]
    public string[]? LiteralPath { get; set; }

    /// <summary>Enters subfolders.</summary>
    [Parameter]
    public SwitchParameter Recurse { get; set; }

    /// <summary>How many levels of subfolders to enter.</summary>
    [Parameter]
    [ValidateRange(0, int.MaxValue)]
    [Alias("D")]
    public int Depth { get; set; }

    /// <summary>Wildcards on the names of the files to read.</summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    [SupportsWildcards]
    public string[]? Include { get; set; }

    /// <summary>Wildcards on the names of the files and folders to leave out.</summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    [SupportsWildcards]
    public string[]? Exclude { get; set; }

    /// <summary>Enters the folders of version control too.</summary>
    [Parameter]
    public SwitchParameter Force { get; set; }

    /// <summary>Leaves out of a walk what Git would ignore.</summary>
    [Parameter]
    public SwitchParameter GitIgnore { get; set; }

    internal bool HasPaths => Path is not null || LiteralPath is not null;
}
