using StringMatch.Engine.Files.Git;
using StringMatch.Engine.Tests.Files;

namespace StringMatch.Engine.Tests.Fuzzing;

/// <summary>Git's ignore rules, settings and index. Each input goes to all three parsers, and none of the files that it names is opened.</summary>
internal static class GitSamples
{
    public static IEnumerable<byte[]> All =>
    [
        "\uFEFF# note\r\n*.log\n!/src/**/a?.[ch]\n\\#b\\ \n[![:upper:]a-c]*/\n"u8.ToArray(),
        "[core] ; note\n\tignoreCase\n\texcludesFile = \"~/a \\\"b\\\"\" \\\n c # note\n[includeIf \"gitdir:a/\"]\npath=b\n"u8.ToArray(),
        GitIndex.Version2("a.log", "src/b.c"),
        [.. GitIndex.Version4("src/a", ".c").SkipLast(20), .. "TREE\0\0\0\0link\0\0\0\x14"u8, 1, .. new byte[39]],
    ];

    public static void Read(TestHost host, byte[] file)
    {
        bool ignoresCase = file.Length % 2 == 0;
        byte[][] path = [.. "src/Deep é/ab.c".Split('/').Select(name => Glob.Spell(name, ignoresCase))];
        IgnoreRule.AllIn(file, ".gitignore", level: 0, ignoresCase).ForEach(rule => rule.Fits(path, isFolder: ignoresCase));
        _ = ConfigSyntax.SettingsIn(Encoding.UTF8.GetString(file)).Count(setting => ConfigSyntax.IsTrue(setting.Value));
        try
        {
            new IndexReader(file, hashLength: 20).ReadPaths();
        }
        catch (InvalidDataException)
        {
            // The walk turns this into a warning.
        }
    }
}
