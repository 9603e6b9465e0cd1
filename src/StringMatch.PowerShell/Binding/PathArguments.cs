using StringMatch.Engine.Files;
using StringMatch.PowerShell.Commands;

namespace StringMatch.PowerShell.Binding;

/// <summary>Reads the parameters that name files and say how to walk folders.</summary>
internal sealed class PathArguments
{
    private readonly PathCommand _command;
    private readonly FolderWalker _walker;

    public PathArguments(PathCommand command)
    {
        _command = command;
        Unread = new UnreadFiles(command);
        Func<string, bool>? include = Wildcards.FilterFor(nameof(command.Include), command.Include);
        Func<string, bool>? exclude = Wildcards.FilterFor(nameof(command.Exclude), command.Exclude);
        _walker = new FolderWalker(command.Work.Cancellation)
        {
            Depth = DepthOf(command),
            Include = Noting(include, answer: false, Unread.NoteNotIncluded),
            Exclude = Noting(exclude, answer: true, Unread.NoteExcluded),
            Force = command.Force,
            GitIgnore = command.GitIgnore,
        };
    }

    public UnreadFiles Unread { get; }

    /// <summary>The files that the paths stand for, or those of the current folder if there are no paths.</summary>
    public IEnumerable<Input> Inputs()
    {
        var resolver = new PathResolver(_command.SessionState.Path, _walker);
        string[] literalPaths = _command.HasPaths ? _command.LiteralPath ?? [] : ["."];
        List<GivenPath> paths =
        [
            .. (_command.Path ?? []).Select(path => resolver.MakeFull(path, isLiteral: false)),
            .. literalPaths.Select(path => resolver.MakeFull(path, isLiteral: true)),
        ];
        return Unread.Noting(paths.SelectMany(resolver.Expand));
    }

    /// <summary>A piped pipe or device may come from a listing, so it is no more opened than in a walk.</summary>
    public IEnumerable<Input> InputsOf(FileSystemInfo piped) =>
        Unread.Noting(_walker.Named(piped.FullName).Select(FolderWalker.AsListed));

    private static int DepthOf(PathCommand command)
    {
        if (command.IsGiven(nameof(command.Depth)))
        {
            return command.Depth;
        }

        return command.Recurse ? int.MaxValue : 0;
    }

    /// <summary>The same test, which also notes each name for which it gives a certain answer.</summary>
    private static Func<string, bool>? Noting(Func<string, bool>? test, bool answer, Action<string> note)
    {
        if (test is null)
        {
            return null;
        }

        return name =>
        {
            bool fits = test(name);
            if (fits == answer)
            {
                note(name);
            }

            return fits;
        };
    }
}
