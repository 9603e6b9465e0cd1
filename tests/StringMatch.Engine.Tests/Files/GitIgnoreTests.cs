namespace StringMatch.Engine.Tests.Files;

/// <summary>The repositories here are made without Git, so that these tests run everywhere.</summary>
public sealed class GitIgnoreTests : IDisposable
{
    private readonly GitTree _tree = new();

    public GitIgnoreTests()
    {
        _tree.Touch("r/.git/HEAD", "r/a.log", "r/a.txt", "r/bin/b.txt", "r/src/c.log", "r/src/c.txt");
        _tree.Write("r/.gitignore", "\uFEFF# Output\r\n*.log\r\n/bin/\r\n");
    }

    public void Dispose() => _tree.Dispose();

    [Fact]
    public void Each_skip_names_its_rule()
    {
        Assert.Equal(["a.txt", "src/c.txt"], _tree.Walk("r"));
        Assert.Empty(_tree.Warnings);
        Assert.Contains(
            $"Skipping '{_tree.PathOf("r/bin")}': Git ignores it, by '/bin/' in '{_tree.PathOf("r/.gitignore")}'.",
            _tree.Notices.Select(notice => notice.Message));
    }

    [Fact]
    public void Nothing_is_ignored_unless_asked() =>
        Assert.Equal(6, new FolderWalker(default) { Depth = 1 }.Named(_tree.PathOf("r")).OfType<FileInput>().Count());

    [Fact]
    public void Rules_hold_from_the_root_down_and_the_nearest_wins()
    {
        _tree.Write(".gitignore", "*.txt");
        _tree.Write("r/src/.gitignore", "!keep.log");
        _tree.Touch("r/src/keep.log");
        Assert.Equal(["c.txt", "keep.log"], _tree.Walk("r/src/"));
        Assert.Equal(["src/keep.log"], _tree.Walk("r", name => name.EndsWith(".log", StringComparison.Ordinal)));
    }

    [Fact]
    public void What_is_named_is_searched()
    {
        _tree.Touch("r/bin/b.log");
        Assert.IsType<FileInput>(Assert.Single(_tree.Walker.Named(_tree.PathOf("r/a.log"))));
        Assert.Equal(["b.txt"], _tree.Walk("r/bin"));
    }

    [Fact]
    public void A_folder_that_only_a_wildcard_fits_is_pruned()
    {
        FolderEntry.TryList(_tree.PathOf("r"), out List<FolderEntry> entries);
        Assert.Equal(["src"], entries.Where(entry => entry.IsFolder && _tree.Walker.ReasonToPrune(entry) is null).Select(entry => entry.Name));
    }

    [Fact]
    public void Outside_a_repository_only_the_files_met_apply()
    {
        _tree.Write(".gitignore", "a");
        _tree.Write("home/.config/git/ignore", "b");
        _tree.Write("plain/.gitignore", "c");
        _tree.Touch("plain/a", "plain/b", "plain/c", "plain/d/c");
        Assert.Equal(["a", "b"], _tree.Walk("plain"));
    }

    [Fact]
    public void Settings_come_from_the_user_and_the_repository()
    {
        _tree.Write("home/.config/git/ignore", "a.txt");
        Assert.Equal(["src/c.txt"], _tree.Walk("r"));

        _tree.Write("home/.gitconfig", "[includeIf \"gitdir:r/\"] path = work ; note\n");
        _tree.Write("home/work", "[Core]\r\n\texcludesFile = \"~/my #1\"\r\n[core \"x\"]\r\nexcludesFile = no");
        _tree.Write("home/my #1", "*.TXT");
        Assert.Equal(["a.txt", "src/c.txt"], _tree.Walk("r"));

        _tree.Write("r/.git/config", "[core]\nignoreCase\n");
        _tree.Write("r/.git/info/exclude", "!a.*");
        Assert.Equal(["a.txt"], _tree.Walk("r"));
    }

    [Fact]
    public void Settings_that_include_themselves_give_a_warning()
    {
        _tree.Write("home/.gitconfig", "[include]\npath = .gitconfig\npath = ~/.gitconfig\n");
        Assert.Equal(["a.txt", "src/c.txt"], _tree.Walk("r"));
        Assert.Contains("more than 100 files", Assert.Single(_tree.Warnings));
    }

    [Fact]
    public void A_tracked_file_is_never_ignored()
    {
        _tree.Touch("r/bin/other.txt");
        _tree.Write("r/.git/index", GitIndex.Version2("bin/b.txt"));
        Assert.Equal(["a.txt", "bin/b.txt", "src/c.txt"], _tree.Walk("r"));

        _tree.Write("r/.git/index", GitIndex.Version2("a.log", "src/c.log"));
        Assert.Equal(["a.log", "a.txt", "src/c.log", "src/c.txt"], _tree.Walk("r"));
        Assert.Empty(_tree.Warnings);
    }

    [Fact]
    public void A_folder_is_tracked_only_for_the_paths_below_it()
    {
        _tree.Write("r/.git/index", GitIndex.Version2("bin-old/b.txt", "bin.txt", "binary/b.txt"));
        _tree.Walk("r");
        Assert.Contains(_tree.Notices, notice => notice.Path == _tree.PathOf("r/bin"));

        _tree.Write("r/.git/index", GitIndex.Version2("bin-old/b.txt", "bin.txt", "bin/b.txt", "binary/b.txt"));
        Assert.Equal(["a.txt", "bin/b.txt", "src/c.txt"], _tree.Walk("r"));
    }

    [Fact]
    public void An_index_cannot_spell_far_more_than_it_holds()
    {
        string deep = string.Concat(Enumerable.Repeat("d/", 40_000));
        _tree.Write("r/.git/index", GitIndex.Version4($"bin/{deep}a", "b"));
        Assert.Equal(["a.txt", "src/c.txt"], _tree.Walk("r"));
        Assert.Empty(_tree.Warnings);

        _tree.Write("r/.git/index", GitIndex.Version4([deep, .. Enumerable.Repeat("a", 100)]));
        _tree.Walk("r");
        Assert.Contains("is damaged", Assert.Single(_tree.Warnings));
    }

    [Fact]
    public void An_index_that_is_cut_short_gives_a_warning()
    {
        byte[] index = GitIndex.Version2("a.log");
        for (int length = 0; length < index.Length; length += 7)
        {
            _tree.Write($"{length}/.git/index", [.. index.Take(length)]);
            _tree.Write($"{length}/.gitignore", "*.log");
            _tree.Touch($"{length}/.git/HEAD", $"{length}/a.log", $"{length}/b.log");
            _tree.Walk($"{length}");
            Assert.Contains("A tracked file is left out too", Assert.Single(_tree.Warnings));
        }
    }

    [Fact]
    public void An_ignore_file_in_UTF16_gives_a_warning()
    {
        _tree.Write("r/src/.gitignore", Encoding.Unicode.GetBytes("\uFEFF*.txt"));
        Assert.Equal(["a.txt", "src/c.txt"], _tree.Walk("r"));
        Assert.Contains("UTF-16", Assert.Single(_tree.Warnings));
    }

    [Fact]
    public void A_repository_that_is_gone_gives_a_warning()
    {
        _tree.Write("r/src/.git", "gitdir: ../gone\n");
        _tree.Walk("r");
        Assert.StartsWith("Cannot read the Git repository", Assert.Single(_tree.Warnings));
    }

    [Fact]
    public void Stars_cannot_explode()
    {
        string deep = string.Concat(Enumerable.Repeat("a/", 30)) + new string('a', 60);
        _tree.Write("p/.gitignore", string.Concat(Enumerable.Repeat("*a", 30)) + "b*\n" + string.Concat(Enumerable.Repeat("**/a/", 15)) + "b");
        _tree.Touch($"p/{deep}");
        Assert.Equal([deep], _tree.Walk("p"));
    }
}
