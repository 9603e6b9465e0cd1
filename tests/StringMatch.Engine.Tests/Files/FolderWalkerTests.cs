namespace StringMatch.Engine.Tests.Files;

public sealed class FolderWalkerTests : IDisposable
{
    private readonly TestHost _host = new();

    public void Dispose() => _host.Dispose();

    [Fact]
    public void Names_that_Windows_would_alter_are_each_read_once_as_themselves()
    {
        string[] names = ["d/x", "d /x", "d./x", "n", "n ", "n.", "nul"];
        string[] paths = [.. names.Select(name => Path.Combine(_host.Folder, name.Replace('/', Path.DirectorySeparatorChar)))];
        string root = Posix.IsPresent ? _host.Folder : @"\\?\" + _host.Folder;
        foreach (string name in names)
        {
            string exact = Path.Combine(root, name.Replace('/', Path.DirectorySeparatorChar));
            Directory.CreateDirectory(Path.GetDirectoryName(exact));
            File.WriteAllText(exact, $"hit <{name}>");
        }

        var walker = new FolderWalker(default) { Depth = 1 };
        var query = new Query(new SubstringMatcher(["hit"]));
        List<LineMatch> walked = _host.Search(query, walker.Named(_host.Folder));
        List<LineMatch> named = _host.Search(query, paths.SelectMany(walker.Named));
        Directory.Delete(root, recursive: true);
        Directory.CreateDirectory(root);

        Assert.Equal(paths, walked.Select(match => match.Path));
        Assert.Equal(names.Select(name => $"hit <{name}>"), walked.Select(match => match.Line));
        Assert.Equal(walked.Select(match => match.Line), named.Select(match => match.Line));
    }
}
