using System.Diagnostics;

namespace StringMatch.Engine.Tests.Files;

/// <summary>A folder to walk, with a home of its own, so that the user's Git settings play no part.</summary>
internal sealed class GitTree : IDisposable
{
    private readonly TestHost _host = new();

    public GitTree()
    {
        Variables = new() { ["HOME"] = PathOf("home"), ["GIT_CONFIG_NOSYSTEM"] = "1" };
        Directory.CreateDirectory(PathOf("home"));
    }

    public static string Program { get; } = (Environment.GetEnvironmentVariable("PATH") ?? "")
        .Split(Path.PathSeparator)
        .Select(folder => $"{folder}/git")
        .FirstOrDefault(File.Exists);

    public Dictionary<string, string> Variables { get; }

    /// <summary>Those of the last walk.</summary>
    public List<Notice> Notices { get; private set; }

    public IEnumerable<string> Warnings =>
        Notices.Where(notice => notice.Severity != Severity.Verbose).Select(notice => notice.Message);

    public FolderWalker Walker => field ??= new FolderWalker(default)
    {
        Depth = int.MaxValue,
        GitIgnore = true,
        Variables = name => Variables.TryGetValue(name, out string value) ? value : null,
    };

    public string PathOf(string name) => Path.Combine(_host.Folder, name.Replace('/', Path.DirectorySeparatorChar));

    public void Write(string name, string content = "") => Write(name, Encoding.UTF8.GetBytes(content));

    public void Write(string name, byte[] content)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(PathOf(name)));
        File.WriteAllBytes(PathOf(name), content);
    }

    public void Touch(params string[] names) => Array.ForEach(names, name => Write(name));

    /// <summary>The files that a walk gives, as paths from its folder, but for Git's own.</summary>
    public List<string> Walk(string folder, Func<string, bool> nameTest = null)
    {
        List<Input> inputs = [.. Walker.Walk(PathOf(folder), nameTest)];
        Notices = [.. inputs.OfType<NoticeInput>().Select(input => input.Notice)];
        int start = PathOf(folder.TrimEnd('/')).Length + 1;
        return Sorted(inputs.OfType<FileInput>().Select(file => file.Path.Substring(start).Replace(Path.DirectorySeparatorChar, '/')));
    }

    /// <summary>What Git lists, with each repository inside in place of its name.</summary>
    public List<string> ListByGit(string folder)
    {
        string listing = Shell(folder, "git ls-files -z --cached --others --exclude-standard");
        return Sorted(listing.Split('\0').Where(name => name.Length > 0).SelectMany(name =>
            Directory.Exists(PathOf($"{folder}/{name}"))
                ? ListByGit($"{folder}/{name}").Select(inner => $"{name.TrimEnd('/')}/{inner}")
                : [name]));
    }

    public string Shell(string folder, string script)
    {
        var start = new ProcessStartInfo("/bin/sh", "-e")
        {
            WorkingDirectory = Directory.CreateDirectory(PathOf(folder)).FullName,
            UseShellExecute = false,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
        };
        start.Environment.Clear();
        start.Environment["PATH"] = Environment.GetEnvironmentVariable("PATH");
        Variables.ToList().ForEach(variable => start.Environment[variable.Key] = variable.Value);

        using Process shell = Process.Start(start);
        Task<string> errors = shell.StandardError.ReadToEndAsync();
        shell.StandardInput.WriteLine(script);
        shell.StandardInput.Close();
        string output = shell.StandardOutput.ReadToEnd();
        shell.WaitForExit();
        Assert.True(shell.ExitCode == 0, errors.Result);
        return output;
    }

    public void Dispose() => _host.Dispose();

    private static List<string> Sorted(IEnumerable<string> paths) =>
        [.. paths.Where(path => path.Split('/').Last() is not (".git" or ".gitignore")).OrderBy(path => path, StringComparer.Ordinal)];
}
