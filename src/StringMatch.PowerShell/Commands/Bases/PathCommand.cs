using System.Management.Automation;
using StringMatch.Engine;
using StringMatch.Engine.Files;
using StringMatch.PowerShell.Binding;

namespace StringMatch.PowerShell.Commands;

/// <summary>The parameters that name files, for every cmdlet that reads them.</summary>
public abstract class PathCommand : StringMatchCommand
{
    private FolderWalker? _walker;
    private PathResolver? _resolver;

    private protected PathCommand()
    {
    }

    [Parameter(Position = 1)]
    [ValidateNotNullOrEmpty]
    [SupportsWildcards]
    public virtual string[]? Path { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [Alias("PSPath", "LP")]
    public string[]? LiteralPath { get; set; }

    [Parameter]
    public SwitchParameter Recurse { get; set; }

    [Parameter]
    [ValidateRange(0, int.MaxValue)]
    public int Depth { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [SupportsWildcards]
    public string[]? Include { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [SupportsWildcards]
    public string[]? Exclude { get; set; }

    [Parameter]
    public SwitchParameter Force { get; set; }

    private protected bool HasPaths => Path is not null || LiteralPath is not null;

    private protected FolderWalker Walker => _walker ??= new FolderWalker(Cancellation)
    {
        Depth = IsGiven(nameof(Depth)) ? Depth : Recurse ? int.MaxValue : 0,
        Include = FilterFor(nameof(Include), Include),
        Exclude = FilterFor(nameof(Exclude), Exclude),
        Force = Force,
    };

    private protected PathResolver Resolver => _resolver ??= new PathResolver(SessionState.Path, Walker);

    /// <summary>The paths as given, or the current folder if there are none.</summary>
    private protected List<GivenPath> GivenPaths()
    {
        var paths = new List<GivenPath>();
        foreach (string path in Path ?? [])
        {
            paths.Add(Resolver.MakeFull(path, isLiteral: false));
        }

        foreach (string path in HasPaths ? LiteralPath ?? [] : ["."])
        {
            paths.Add(Resolver.MakeFull(path, isLiteral: true));
        }

        return paths;
    }

    // A path would never fit a name, and a folder that was meant to be left out would be searched or edited.
    private static Func<string, bool>? FilterFor(string parameter, string[]? wildcards) =>
        wildcards?.FirstOrDefault(wildcard => wildcard.IndexOfAny(['/', '\\']) >= 0) is string path
            ? throw new StringMatchException(ErrorId.InvalidFilter, $"-{parameter} takes the names of files and folders, and '{path}' is a path. Give only the name.")
            : PathResolver.TestFor(wildcards);
}
