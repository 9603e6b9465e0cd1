using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Files.Git;

/// <summary>What Git ignores in one folder.</summary>
internal sealed record IgnoreScope
{
    private IgnoreScope(GitFiles files) => Files = files;

    private GitFiles Files { get; }

    private Repository? Repository { get; init; }

    private bool IgnoresCase { get; init; } = FileSystem.PathComparison != StringComparison.Ordinal;

    private bool ComposesNames { get; init; }

    /// <summary>Weakest first.</summary>
    private IgnoreRule[] Rules { get; init; } = [];

    /// <summary>The path from the root, as rules take it.</summary>
    private byte[][] Names { get; init; } = [];

    /// <summary>The same path as the index has it, with a <c>/</c> after each name.</summary>
    private string Prefix { get; init; } = "";

    /// <summary>The rule that ignores this folder, which is entered only for the tracked files in it.</summary>
    private IgnoreRule? IgnoredBy { get; init; }

    /// <summary>
    /// The scope in which a walk starts. The rules of the folders above it hold, up to its repository's root, but
    /// none of them ignores the folder itself, since it was asked for.
    /// </summary>
    public static IgnoreScope Of(string folder, GitFiles files)
    {
        var outside = new IgnoreScope(files);
        var below = new Stack<string>();
        string? current = GitFiles.RealPath(folder);
        if (Path.GetFileName(current).Length == 0)
        {
            current = Path.GetDirectoryName(current) ?? current;
        }

        while (current is not null && Path.GetFileName(current) != ".git")
        {
            if (Repository.At(current, files) is Repository repository)
            {
                return below.Aggregate(outside.AtRoot(current, repository), (scope, next) => scope.Below(next));
            }

            below.Push(current);
            current = Path.GetDirectoryName(current);
        }

        return outside.WithRulesOf(folder);
    }

    /// <summary>The scope of a subfolder. Another repository starts afresh.</summary>
    public IgnoreScope Enter(string subfolder)
    {
        string name = Path.GetFileName(subfolder);
        if (name == ".git")
        {
            return new IgnoreScope(Files);
        }

        if (Repository.At(subfolder, Files) is Repository nested)
        {
            return AtRoot(subfolder, nested);
        }

        IgnoreRule? rule = RuleAgainst(name, isFolder: true);
        return Below(subfolder) with { IgnoredBy = rule };
    }

    /// <summary>Why an entry of this folder is left out, or null.</summary>
    public string? ReasonToIgnore(string name, bool isFolder)
    {
        // Whether .git is entered is for -Force to say.
        if (name == ".git" || RuleAgainst(name, isFolder) is not IgnoreRule rule)
        {
            return null;
        }

        bool isTracked = Repository is not null && Repository.Tracked.Contains(Prefix + AsGitSees(name));
        return isTracked ? null : $"Git ignores it, by {rule.Description}";
    }

    private IgnoreRule? RuleAgainst(string name, bool isFolder)
    {
        if (IgnoredBy is not null || Rules.Length == 0)
        {
            return IgnoredBy;
        }

        byte[][] path = PathTo(name);
        for (int i = Rules.Length - 1; i >= 0; i--)
        {
            if (Rules[i].Fits(path, isFolder))
            {
                return Rules[i].IsNegated ? null : Rules[i];
            }
        }

        return null;
    }

    private string AsGitSees(string name) => ComposesNames ? Normalization.Compose(name) : name;

    private byte[][] PathTo(string name) => [.. Names, Glob.Spell(AsGitSees(name), IgnoresCase)];

    private IgnoreScope AtRoot(string root, Repository repository)
    {
        var scope = new IgnoreScope(Files)
        {
            Repository = repository,
            IgnoresCase = repository.Config.IgnoresCase,
            ComposesNames = repository.Config.ComposesNames,
            Rules = [.. repository.ReadRules()],
        };
        return scope.WithRulesOf(root);
    }

    private IgnoreScope Below(string subfolder)
    {
        string name = Path.GetFileName(subfolder);
        IgnoreScope scope = this with { Names = PathTo(name), Prefix = $"{Prefix}{AsGitSees(name)}/" };
        return scope.WithRulesOf(subfolder);
    }

    private IgnoreScope WithRulesOf(string folder)
    {
        List<IgnoreRule> own = Files.ReadRulesOf(folder, Names.Length, IgnoresCase);
        return own.Count == 0 ? this : this with { Rules = [.. Rules, .. own] };
    }
}
