using System.Text;
using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Files.Git;

/// <summary>The settings of a repository that bear on what it ignores.</summary>
internal sealed class GitConfig
{
    // Files may include each other, and several times over. No real configuration has this many.
    private const int MostIncludes = 100;

    private readonly Dictionary<string, string> _settings = [];
    private readonly GitFiles _files;
    private readonly string _gitFolder;
    private readonly string? _home;
    private readonly string? _userFolder;
    private int _includeCount;

    /// <summary>Reads the system's, the user's and the repository's files. The last word holds.</summary>
    public GitConfig(GitFiles files, string gitFolder, string commonFolder)
    {
        _files = files;
        _gitFolder = gitFolder;
        _home = GitPlaces.Home(files.Variable);
        _userFolder = Below(files.Variable("XDG_CONFIG_HOME"), "git") ?? Below(_home, ".config/git");

        if (!ConfigSyntax.IsTrue(files.Variable("GIT_CONFIG_NOSYSTEM")))
        {
            Read(files.Variable("GIT_CONFIG_SYSTEM") ?? GitPlaces.SystemConfig(files.Variable));
        }

        if (files.Variable("GIT_CONFIG_GLOBAL") is string global)
        {
            Read(global);
        }
        else
        {
            Read(Below(_userFolder, "config"));
            Read(Below(_home, ".gitconfig"));
        }

        Read(Below(commonFolder, "config"));
        if (ConfigSyntax.IsTrue(Setting("extensions.worktreeconfig")))
        {
            Read(Below(gitFolder, "config.worktree"));
        }
    }

    public bool IgnoresCase => ConfigSyntax.IsTrue(Setting("core.ignorecase"));

    /// <summary>Names are composed before they are compared, as on macOS.</summary>
    public bool ComposesNames => ConfigSyntax.IsTrue(Setting("core.precomposeunicode"));

    /// <summary>The bytes in the name of an object.</summary>
    public int HashLength => Setting("extensions.objectformat") == "sha256" ? 32 : 20;

    /// <summary>The user's own ignore file. It may be relative to the root of the working tree.</summary>
    public string? ExcludesFile =>
        Setting("core.excludesfile") is string path ? ExpandHome(path) : Below(_userFolder, "ignore");

    private static string? Below(string? folder, string name) => folder is null ? null : GitFiles.Resolve(folder, name);

    private static string WithSlashes(string path) => path.Replace(Path.DirectorySeparatorChar, '/');

    private string? Setting(string name) => _settings.TryGetValue(name, out string? value) ? value : null;

    private string ExpandHome(string path) => path is ['~', '/', ..] && _home is not null ? _home + path[1..] : path;

    private void Read(string? path)
    {
        if (path is null || _files.ReadText(path) is not string text)
        {
            return;
        }

        string folder = Path.GetDirectoryName(path) ?? "";
        foreach ((string name, string value) in ConfigSyntax.SettingsIn(text))
        {
            _settings[name] = value;
            if (Includes(name, folder))
            {
                Include(GitFiles.Resolve(folder, ExpandHome(value)));
            }
        }
    }

    private void Include(string path)
    {
        _includeCount++;
        if (_includeCount > MostIncludes)
        {
            _files.Warn(path, $"Git's settings include more than {MostIncludes} files, so '{path}' is not read.");
            return;
        }

        Read(path);
    }

    private bool Includes(string name, string folder)
    {
        const string Key = ".path";

        int colon = name.IndexOf(':');
        if (colon < 0 || !name.EndsWith(Key, StringComparison.Ordinal))
        {
            return name == "include.path";
        }

        string pattern = name[(colon + 1)..^Key.Length];
        return name[..colon] switch
        {
            "includeif.gitdir" => GitFolderFits(pattern, folder, ignoresCase: false),
            "includeif.gitdir/i" => GitFolderFits(pattern, folder, ignoresCase: true),
            _ => false,
        };
    }

    private bool GitFolderFits(string pattern, string folder, bool ignoresCase)
    {
        string whole = pattern switch
        {
            ['~', '/', ..] when _home is not null => WithSlashes(GitFiles.RealPath(_home)) + pattern[1..],
            ['.', '/', ..] => WithSlashes(GitFiles.RealPath(folder)) + pattern[1..],
            ['/', ..] or [_, ':', ..] => pattern,
            _ => $"**/{pattern}",
        };
        Glob? glob = Glob.Parse(Encoding.UTF8.GetBytes(whole.EndsWith('/') ? $"{whole}**" : whole), ignoresCase);
        string[] names = WithSlashes(GitFiles.RealPath(_gitFolder)).Split('/');
        return glob is not null && glob.Fits(Array.ConvertAll(names, name => Glob.Spell(name, ignoresCase)));
    }
}
