namespace StringMatch.Engine.Tests.Platform;

public sealed class WindowsPathTests
{
    [Theory]
    [InlineData(true, "n.", "n ", "n. .", "...", "nul", "NUL.txt", "con .log", "com1", "LPT²", "conin$")]
    [InlineData(false, "n", ".n", " n", ".", "..", "", "null", "com", "com10", "a.nul")]
    public void Names_that_Windows_alters_are_known(bool isAltered, params string[] names) =>
        Assert.All(names, name => Assert.Equal(isAltered, WindowsPath.IsAltered(name.AsSpan())));

    [Theory]
    [InlineData(@"C:\logs\..\a.log")]
    [InlineData(@"\\server.\aux\a.log")]
    [InlineData(@"\\?\C:\n.")]
    [InlineData(@"\\.\nul")]
    [InlineData(@"\\server\pipe\n.")]
    public void A_path_that_needs_no_prefix_gets_none(string path) => Assert.Equal(path, WindowsPath.Exact(path));

    [Theory]
    [InlineData(@"\\?\C:\n.", @"C:\n.")]
    [InlineData(@"\\?\UNC\server\share\n", @"\\server\share\n")]
    [InlineData(@"\\?\Volume{1}\n", @"\\?\Volume{1}\n")]
    [InlineData(@"C:\n", @"C:\n")]
    public void The_plain_form_leads_to_the_same_place(string path, string plain) =>
        Assert.Equal(plain, WindowsPath.Plain(path));
}
