using StringMatch.Engine.Editing;
using StringMatch.Engine.Tests.Searching;

namespace StringMatch.Engine.Tests.Editing;

public sealed class FileEditorTests : IDisposable
{
    private readonly TestHost _host = new();

    public void Dispose() => _host.Dispose();

    [Fact]
    public void The_result_is_the_plain_string_replacement_and_all_other_bytes_are_equal() =>
        (from test in SearchCase.Any()
         from values in Generate.Text([.. test.Letters, "\r\n"], 0, 3).ArrayOf(test.Oracle.Patterns.Length)
         from lineLength in Gen.Elements(16, 1 << 20)
         let oracle = test.Oracle with { Patterns = [.. test.Oracle.Patterns.Distinct(StringComparer.OrdinalIgnoreCase)], NoOverlap = true }
         where test.Saving.CodePage == 65001 || test.Saving.HasMark || test.Saving.MustBeNamed
         select (test: test with { Oracle = oracle, Limits = test.Limits with { LineLength = lineLength } }, values))
        .Check(each =>
        {
            SearchCase test = each.test;
            List<Found> found = test.Oracle.Find(test.Text);
            string expected = found.AsEnumerable().Reverse().Aggregate(test.Text, (text, one) => text.Remove(one.Start, one.Length).Insert(one.Start, each.values[one.Pattern]));
            var replacements = new Replacements([.. test.Oracle.Patterns.Select((pattern, i) => new KeyValuePair<string, string>(pattern, each.values[i]))], _ => test.Oracle.Matcher(test.Algorithm));
            FileInput file = test.SaveIn(_host);
            var editor = new FileEditor(replacements, test.Options, null, _host);

            Assert.Equal(found.Count, editor.Edit(file, test.Threads == 1 ? null : plan => plan.Count == found.Count)?.Count ?? 0);
            Assert.Equal(test.Saving.Save(expected), File.ReadAllBytes(file.Path));
            Assert.Equal(expected, replacements.Apply(test.Text, null).After.Text);
            Assert.Empty(_host.Notices);
        });

    [Fact]
    public void A_file_that_is_made_again_under_its_name_is_edited_again()
    {
        FileEditor editor = Editor("x", "y");
        for (int round = 0; round < 20; round++)
        {
            editor.Edit(_host.Save("z"), null);

            // Most Linux file systems give it the inode that has just been freed.
            FileInput file = _host.Save("x");
            editor.Edit(file, null);
            Assert.Equal("y", File.ReadAllText(file.Path));
        }
    }

    [Fact]
    public void A_replacement_is_spelled_as_the_text_around_it_is()
    {
        FileInput legacy = _host.Save([.. "x\ncaf"u8, 0xE9], "legacy"), mixed = _host.Save([.. "x ü ü\nx "u8, 0xFC], "mixed");
        FileEditor editor = Editor("x", "é");
        editor.Edit(legacy, null);
        editor.Edit(mixed, null);

        Assert.Equal([0xE9, .. "\ncaf"u8, 0xE9], File.ReadAllBytes(legacy.Path));
        Assert.Equal([.. "é ü ü\n"u8, 0xE9, (byte)' ', 0xFC], File.ReadAllBytes(mixed.Path));
    }

    [Fact]
    public void What_cannot_be_edited_safely_is_refused()
    {
        AssertRefused([.. "x caf"u8, 0xE9], "ж", ErrorId.UnspellableReplacement);
        AssertRefused([.. "x "u8, 0xEE, 0xF8, 0xE8, 0xE1], "é", ErrorId.UncertainEncoding);
        AssertRefused([.. "x"u8, .. Enumerable.Repeat((byte)'\n', 300_000), 0], "y", ErrorId.BinaryFile);
        AssertRefused(new Saving(932, false, true, []).Save("ベ\nデータ"), "y", ErrorId.UncertainEncoding);
        AssertRefused(Packing.Gzip([.. "x"u8]), "y", ErrorId.CompressedFile);
    }

    [Theory]
    [InlineData("append")]
    [InlineData("replace")]
    [InlineData("fail")]
    [InlineData("stop")]
    public void Trouble_while_writing_leaves_the_original_and_no_other_file(string trouble)
    {
        string content = string.Concat(Enumerable.Repeat("x line\n", 100));
        string expected = trouble == "append" ? content + "late\n" : trouble == "replace" ? content.ToUpperInvariant() : content;
        FileInput file = _host.Save(content);
        _host.OnAdvance = _ =>
        {
            if (Directory.GetFiles(_host.Folder).Length == 2)
            {
                _host.OnAdvance = null;
                Action act = trouble switch
                {
                    "append" => () => File.AppendAllText(file.Path, "late\n"),
                    "replace" => () => _host.Save(expected),
                    "fail" => () => throw new IOException("No space left on device."),
                    _ => _host.Stop,
                };
                act();
            }
        };
        Exception thrown = Record.Exception(() => Editor("x", "y", blockSize: 64).Edit(file, null));

        Assert.Equal(trouble == "stop", thrown is OperationCanceledException);
        Assert.Equal(trouble == "stop" ? [] : [trouble == "fail" ? ErrorId.WriteFailed : ErrorId.FileChanged], _host.Notices.Select(notice => notice.Id));
        Assert.Equal(expected, File.ReadAllText(Assert.Single(Directory.GetFiles(_host.Folder))));
    }

    [Fact]
    public void The_draft_is_private_while_it_is_written()
    {
        FileInput file = _host.Save("x");
        var modes = new HashSet<int>();
        _host.OnAdvance = _ => modes.UnionWith(Directory.GetFiles(_host.Folder).Where(ReplacementFile.IsNameOfOne).Select(path => Posix.IsPresent ? PosixStatus.Of(path).Mode & 0b111_111 : 0));
        Editor("x", "y").Edit(file, null);

        Assert.Equal([0], modes);
    }

    [Theory]
    [InlineData(".stringmatch-a1B2c3", "x")]
    [InlineData(".stringmatch-5c0e91aba1B2c3", "x")]
    [InlineData(".stringmatch-bookmarks.json", "y")]
    public void Only_temporary_files_are_skipped_by_name(string name, string expected)
    {
        FileInput file = _host.Save("x", name);
        Editor("x", "y").Edit(file, null);

        Assert.Equal(expected, File.ReadAllText(file.Path));
    }

    private FileEditor Editor(string pattern, string replacement, int blockSize = 4096) => new(
        new Replacements([new(pattern, replacement)], patterns => new SubstringMatcher(patterns)),
        new ReadOptions { Encodings = new EncodingRules(null, 1252), Limits = new Limits { BlockSize = blockSize } },
        null,
        _host);

    private void AssertRefused(byte[] content, string replacement, ErrorId error)
    {
        _host.Notices.Clear();
        FileInput file = _host.Save(content);

        Assert.Null(Editor("x", replacement).Edit(file, null));
        Assert.Equal(error, Assert.Single(_host.Notices).Id);
        Assert.Equal(content, File.ReadAllBytes(Assert.Single(Directory.GetFiles(_host.Folder))));
    }
}
