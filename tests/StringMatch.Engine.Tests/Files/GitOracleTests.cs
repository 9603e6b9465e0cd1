namespace StringMatch.Engine.Tests.Files;

/// <summary>A walk must give the files that Git lists.</summary>
public sealed class GitOracleTests : IDisposable
{
    private static readonly string[] Names = ["a", "b", "A", "ab", "a.o", "B.o", "é", "a b", "a ", "#a", "!a", "[a]", "-", "]", "1", "*", "a\\"];

    private static readonly string[] Steps =
    [
        "a", "a", "b", "A", ".o", "é", "*", "*", "*", "?", "??", " ", "\\ ", "\\#", "\\!", "\\*", "\\[", "\\\\", "\\A", "#", "[", "]",
        "[ab]", "[!a]", "[^A]", "[a-b]", "[A-Z]", "[b-a]", "[]]", "[a-]", "[\\]-a]", "[a/]", "[a-b-1]", "[[:alpha:]]",
        "[[:upper:]1]", "[![:punct:]]", "[[:digit:]-a]", "[[:no:]]", "[[:a]",
    ];

    private readonly GitTree _tree = new();
    private readonly Random _random = new(15);

    public void Dispose() => _tree.Dispose();

    [GitTheory]
    [InlineData("", "git update-index --index-version 2")]
    [InlineData("", "git add -fN t1; git config core.ignoreCase true")]
    [InlineData("", "git update-index --index-version 4")]
    [InlineData("--object-format=sha256", "git update-index --index-version 4 --split-index; git add -f t1")]
    public void Random_trees_and_patterns(string initOptions, string setUp)
    {
        _random.NextBytes(new byte[setUp.Length]);
        bool ignoresCase = setUp.Contains("ignoreCase");

        // Many trees share one repository, and so one run of Git.
        var files = new List<string>();
        for (int tree = 0; tree < 60; tree++)
        {
            Grow($"t{tree}", depth: 2, files, ignoresCase);
        }

        // Paths that differ in more than 127 bytes take a second byte in version 4.
        files.Add($"t2/{new string('x', 200)}");
        _tree.Touch($"r/{files.Last()}");
        _tree.Write("tracked", string.Join("\0", files.Where(file => _random.Next(12) == 0 || file.Length > 200)));
        _tree.Shell("r", $"git init -q {initOptions}; "
            + $"git --literal-pathspecs add -f --pathspec-from-file=../tracked --pathspec-file-nul; {setUp}");
        _tree.Write("r/.git/info/exclude", "!a.o\n/t*/b/1");
        _tree.Write("home/.config/git/ignore", "*.o");

        List<string> listed = _tree.ListByGit("r");
        Assert.InRange(listed.Count, files.Count / 4, files.Count * 9 / 10);
        AssertSame(listed, "r");
        AssertSame(_tree.ListByGit("r/t3"), "r/t3");
    }

    [GitTheory]
    [InlineData("main")]
    [InlineData("main/sub/deep")]
    [InlineData("linked")]
    [InlineData("link")]
    public void Worktrees_submodules_and_nested_repositories(string start)
    {
        _tree.Write("home/.gitconfig", "[user]\nname = T\nemail = t@example.com\n[protocol \"file\"]\nallow = always\n");
        _tree.Shell("", """
            git init -q lib; cd lib; mkdir deep; echo '*.tmp' > .gitignore; touch deep/kept.tmp
            git add -f .; git commit -qm 1; cd ..
            git init -q main; cd main; printf '*.log\nsub\ngone/\n' > .gitignore; touch kept.log
            git submodule -q add -f ../lib sub; git add -f .; git commit -qm 1
            echo '*.bak' > .git/info/exclude; echo '*.old' > .git/modules/sub/info/exclude
            git init -q nested; git init -q gone; git worktree add -q ../linked; ln -s main/sub/deep ../link
            for folder in . sub sub/deep nested gone ../linked; do (cd $folder; touch a.log a.tmp a.bak a.old); done
            cd ../linked; git add -f a.log; git rm -qf sub
            """);
        AssertSame(_tree.ListByGit(start), start);
    }

    [GitTheory]
    [InlineData("ln -s rules .gitignore", "is a link")]
    [InlineData("truncate -s 2G .gitignore", "Cannot read")]
    public void An_ignore_file_that_Git_passes_over_gives_a_warning(string setUp, string warning)
    {
        _tree.Shell("r", $"echo a > rules; touch a; {setUp}");
        Assert.Equal(["a", "rules"], _tree.Walk("r"));
        Assert.Contains(warning, Assert.Single(_tree.Warnings));
    }

    private void AssertSame(List<string> listed, string folder)
    {
        List<string> walked = _tree.Walk(folder);
        Assert.Empty(listed.Except(walked).Select(path => $"missed {path}: {RulesAbove(folder, path)}").Take(1));
        Assert.Empty(walked.Except(listed).Select(path => $"not ignored {path}: {RulesAbove(folder, path)}").Take(1));
        Assert.Empty(_tree.Warnings);
    }

    private string RulesAbove(string folder, string path)
    {
        string[] names = path.Split('/');
        IEnumerable<string> files = names.Select((_, count) => _tree.PathOf($"{folder}/{string.Join("/", names.Take(count))}/.gitignore"));
        return string.Join(" | ", files.Where(File.Exists).Select(File.ReadAllText));
    }

    private void Grow(string folder, int depth, List<string> files, bool ignoresCase)
    {
        IEnumerable<string> patterns = Enumerable.Range(0, _random.Next(3 * depth + 2)).Select(_ => Pattern());
        _tree.Write($"r/{folder}/.gitignore", string.Join(Any("\n", "\r\n"), patterns));
        StringComparer sameName = ignoresCase ? StringComparer.OrdinalIgnoreCase : StringComparer.Ordinal;
        foreach (string name in Enumerable.Range(0, 5).Select(_ => Any(Names)).Distinct(sameName).ToList())
        {
            if (depth > 0 && _random.Next(3) == 0)
            {
                Grow($"{folder}/{name}", depth - 1, files, ignoresCase);
            }
            else
            {
                files.Add($"{folder}/{name}");
                _tree.Touch($"r/{folder}/{name}");
            }
        }
    }

    private string Pattern()
    {
        // Some versions of Git take the stars in a**/b for a name of their own, against its manual.
        string Name() => _random.Next(6) == 0 ? Any("**", "***") : (Any(Steps) + Any("", "", Any(Steps), "*")).Replace("**", "*");

        IEnumerable<string> names = Enumerable.Range(0, Any(1, 1, 1, 2, 2, 3)).Select(_ => Name());
        return Any("", "", "!") + Any("", "", "/") + string.Join("/", names) + Any("", "", "", "/", " ");
    }

    private T Any<T>(params T[] choices) => choices[_random.Next(choices.Length)];

    private sealed class GitTheoryAttribute : TheoryAttribute
    {
        public GitTheoryAttribute()
        {
            if (!Posix.IsLinux)
            {
                Skip = "The trees have names that only Linux allows.";
            }
            else if (GitTree.Program is null)
            {
                Skip = "Git is not installed";
            }
        }
    }
}
