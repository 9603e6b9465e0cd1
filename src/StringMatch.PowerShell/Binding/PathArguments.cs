using StringMatch.Engine;
using StringMatch.Engine.Files;
using StringMatch.PowerShell.Commands;

namespace StringMatch.PowerShell.Binding;

/// <summary>Reads the parameters that name files and say how to walk folders.</summary>
internal sealed class PathArguments(PathCommand command)
{
    public FolderWalker Walker { get; } = new(command.Work.Cancellation)
    {
        Depth = DepthOf(command),
        Include = FilterFor(nameof(command.Include), command.Include),
        Exclude = FilterFor(nameof(command.Exclude), command.Exclude),
        Force = command.Force,
    };

    /// <summary>The files that the paths stand for, or those of the current folder if there are no paths.</summary>
    public IEnumerable<Input> Inputs()
    {
        var resolver = new PathResolver(command.SessionState.Path, Walker);
        string[] literalPaths = command.HasPaths ? command.LiteralPath ?? [] : ["."];
        List<GivenPath> paths =
        [
            .. (command.Path ?? []).Select(path => resolver.MakeFull(path, isLiteral: false)),
            .. literalPaths.Select(path => resolver.MakeFull(path, isLiteral: true)),
        ];
        return paths.SelectMany(resolver.Expand);
    }

    private static int DepthOf(PathCommand command)
    {
        if (command.IsGiven(nameof(command.Depth)))
        {
            return command.Depth;
        }

        return command.Recurse ? int.MaxValue : 0;
    }

    private static Func<string, bool>? FilterFor(string parameter, string[]? wildcards)
    {
        // A path would never fit a name, and a folder that was meant to be left out would be searched or edited.
        if (wildcards?.FirstOrDefault(wildcard => wildcard.IndexOfAny(['/', '\\']) >= 0) is string path)
        {
            throw new StringMatchException(
                ErrorId.InvalidFilter,
                $"-{parameter} takes the names of files and folders, and '{path}' is a path. Give only the name.");
        }

        return Wildcards.TestForAny(wildcards);
    }
}
