using StringMatch.Engine.Editing;
using StringMatch.Engine.Editing.Journals;

namespace StringMatch.Engine.Tests.Editing;

public sealed class JournalTests : IDisposable
{
    private static readonly string[] Original = ["a=old OLD\r\n", "b=x\nOld"];
    private static readonly string[] Edited = ["a=newer newer\r\n", "b=x\nnewer"];

    private readonly TestHost _host = new();
    private readonly TestHost _elsewhere = new();

    private string Journal => Path.Combine(_elsewhere.Folder, "journal");

    public void Dispose()
    {
        _host.Dispose();
        _elsewhere.Dispose();
    }

    [Fact]
    public void An_undo_restores_every_byte_and_a_second_changes_nothing() => EditCase.Any.Check(
        test =>
        {
            File.Delete(Journal);
            FileInput file = test.Search.SaveIn(_host);
            byte[] original = File.ReadAllBytes(file.Path);
            EditResult result;
            using (var journal = new JournalWriter(Journal, Disk.Real))
            {
                result = new FileEditor(test.Replacements, test.Search.Options, null, _host) { Journal = journal }.Edit(file, null);
            }

            bool hasChanged = !original.SequenceEqual(File.ReadAllBytes(file.Path));
            Assert.Equal(hasChanged ? [result.Count] : [], Undo().Select(undone => undone.Count));
            Assert.Empty(Undo());
            Assert.Equal(original, File.ReadAllBytes(file.Path));
            Assert.Empty(_host.Notices);
        },
        count: 80);

    [Theory]
    [InlineData(Fault.Kill)]
    [InlineData(Fault.KillWithTwoStepSwap)]
    [InlineData(Fault.FullOnce)]
    [InlineData(Fault.FullForGood)]
    public void An_edit_that_fails_at_any_step_is_undone(Fault fault) => AtEveryStep(fault, leastSteps: 25, Edit);

    [Theory]
    [InlineData(Fault.Kill)]
    [InlineData(Fault.KillWithTwoStepSwap)]
    [InlineData(Fault.FullOnce)]
    [InlineData(Fault.FullForGood)]
    public void An_undo_that_fails_at_any_step_can_be_run_again(Fault fault) => AtEveryStep(fault, leastSteps: 10, disk =>
    {
        Edit(Disk.Real);
        Undo(disk);
    });

    [Fact]
    public void The_journal_grows_with_the_changes_and_not_with_the_file()
    {
        string filler = new('\n', 600_000);
        long few = LengthOfJournalFor("old" + filler + "old");
        long many = LengthOfJournalFor(string.Concat(Enumerable.Repeat("old\n", 60_000)) + filler);

        Assert.InRange(few, 1, 1000);
        Assert.InRange(many - few, 500_000, 60_000 * 12);
    }

    [Fact]
    public void A_journal_that_is_cut_short_gives_the_files_that_it_holds_whole()
    {
        Edit(Disk.Real);
        byte[] whole = File.ReadAllBytes(Journal);
        var counts = new List<int>();
        for (int length = 0; length < whole.Length; length++)
        {
            File.WriteAllBytes(Journal, whole.AsSpan(0, length).ToArray());
            using var journal = JournalReader.Open(Journal, default);
            Assert.True(journal.IsCutShort);
            counts.Add(journal.Entries.Count);
        }

        Assert.Equal([0, 1, 2], counts.Distinct());

        // With the zeros that a power cut may leave in place of the rest.
        File.WriteAllBytes(Journal, [.. whole.Take(counts.IndexOf(1)), .. new byte[100]]);
        Assert.Single(Undo());
        Assert.Equal([Original[0], Edited[1]], Tree());
    }

    [Fact]
    public void A_journal_with_any_byte_damaged_or_added_is_refused()
    {
        Edit(Disk.Real);
        byte[] whole = File.ReadAllBytes(Journal);
        for (int i = 0; i <= whole.Length; i++)
        {
            byte[] damaged = i < whole.Length ? [.. whole] : [.. whole, 0];
            damaged[i] ^= 0x40;
            File.WriteAllBytes(Journal, damaged);
            Assert.Equal(ErrorId.DamagedJournal, Assert.Throws<StringMatchException>(() => Undo()).Id);
        }

        File.WriteAllText(Journal, "StringMatch journal 2\n");
        Assert.Equal(ErrorId.JournalTooNew, Assert.Throws<StringMatchException>(() => Undo()).Id);
        Assert.Equal(Edited, Tree());
    }

    [Theory]
    [InlineData("A=newer newer\r\n")]
    [InlineData("a=newer Newer\r\n")]
    [InlineData("a=newer newer\r\nmore")]
    [InlineData("A=old OLD\r\n")]
    public void A_file_that_has_changed_since_is_left_alone(string later)
    {
        Edit(Disk.Real);
        _host.Save(later, "0");

        Assert.Single(Undo());
        Assert.Equal([later, Original[1]], Tree());
        Assert.Equal(ErrorId.FileChanged, Assert.Single(_host.Notices).Id);
    }

    [Fact]
    public void A_file_that_was_edited_twice_is_put_back_to_its_first_state()
    {
        using (var journal = new JournalWriter(Journal, Disk.Real))
        {
            FileInput file = _host.Save("old");
            Editor("old", "older", journal, Disk.Real).Edit(file, null);
            Editor("old", "older", journal, Disk.Real).Edit(file, null);
        }

        Assert.Equal(2, Assert.Single(Undo()).Count);
        Assert.Empty(Undo());
        Assert.Equal(["old"], Tree());
        Assert.Empty(_host.Notices);
    }

    [Fact]
    public void A_file_that_changed_during_its_edit_is_not_in_the_journal()
    {
        FileInput file = _host.Save("old");
        _host.OnAdvance = bytes =>
        {
            if (bytes == 0 && Directory.GetFiles(_host.Folder).Length == 2)
            {
                File.AppendAllText(file.Path, "!");
            }
        };
        using (var journal = new JournalWriter(Journal, Disk.Real))
        {
            Editor("old", "new", journal, Disk.Real).Edit(file, null);
        }

        Assert.Empty(Undo());
        Assert.Equal(ErrorId.FileChanged, Assert.Single(_host.Notices).Id);
    }

    [Fact]
    public void A_journal_is_private_and_cannot_be_undone_while_it_is_written()
    {
        using var journal = new JournalWriter(Journal, Disk.Real);

        Assert.Equal(0, Posix.IsPresent ? PosixStatus.Of(Journal).Mode & 0b111_111 : 0);
        Assert.Equal(ErrorId.ReadFailed, Assert.Throws<StringMatchException>(() => Undo()).Id);
        Assert.Equal(ErrorId.JournalExists, Assert.Throws<StringMatchException>(() => new JournalWriter(Journal, Disk.Real)).Id);
    }

    /// <summary>Users keep such files. Never make this one anew.</summary>
    [Fact]
    public void A_stored_journal_of_version_1_is_undone()
    {
        using (Stream stored = typeof(JournalTests).Assembly.GetManifestResourceStream(typeof(JournalTests), "Version1.journal"))
        using (FileStream copy = File.Create(Journal))
        {
            stored.CopyTo(copy);
        }

        string filler = new('#', 200);
        FileInput narrow = _host.Save($"server=db-neu\r\n{filler}\r\nreplica=db-neu\r\n", "app.conf");
        FileInput wide = _host.Save(new Saving(1200, true, false, []).Save("größe db-neu"), "größe.ini");
        using (var journal = JournalReader.Open(Journal, default))
        {
            Assert.False(journal.IsCutShort);
            Assert.Equal(["/srv/app/app.conf", "/srv/app/größe.ini"], journal.Entries.Select(entry => entry.Path));
            journal.Entries[0] = journal.Entries[0] with { Path = narrow.Path };
            journal.Entries[1] = journal.Entries[1] with { Path = wide.Path };
            journal.Folders.Clear();
            new FileRestorer(journal, Disk.Real, _host).Restore(_ => { });
        }

        Assert.Equal($"server=db01\r\n{filler}\r\nreplica=DB01\r\n", File.ReadAllText(narrow.Path));
        Assert.Equal(new Saving(1200, true, false, []).Save("größe Db01"), File.ReadAllBytes(wide.Path));
    }

    private void AtEveryStep(Fault fault, int leastSteps, Action<Disk> work)
    {
        for (int step = 0; ; step++)
        {
            File.Delete(Journal);
            var disk = new FailingDisk(fault, step);
            Exception thrown = Record.Exception(() => work(disk));
            Assert.True(thrown is null or FailingDisk.KilledException or StringMatchException { Id: ErrorId.WriteFailed }, thrown?.ToString());
            Assert.All(_host.Notices, notice => Assert.Equal(ErrorId.WriteFailed, notice.Id));
            for (int i = 0; i < Original.Length; i++)
            {
                string path = Path.Combine(_host.Folder, $"{i}");
                bool isMovedAside = disk.SwapsInTwoSteps && !File.Exists(path);
                Assert.Contains(isMovedAside ? Tree() : [File.ReadAllText(path)], text => text == Original[i] || text == Edited[i]);
            }

            _host.Notices.Clear();
            if (File.Exists(Journal))
            {
                Undo(new FailingDisk(fault, int.MaxValue));
            }

            Assert.Equal(Original, Tree());
            Assert.Empty(_host.Notices);
            if (!disk.HasFailed)
            {
                Assert.InRange(step, leastSteps, 100);
                return;
            }
        }
    }

    private long LengthOfJournalFor(string text)
    {
        File.Delete(Journal);
        using (var journal = new JournalWriter(Journal, Disk.Real))
        {
            Editor("old", "newer", journal, Disk.Real).Edit(_host.Save(text), null);
        }

        Assert.Single(Undo());
        Assert.Equal([text], Tree());
        return new FileInfo(Journal).Length;
    }

    private FileEditor Editor(string pattern, string replacement, JournalWriter journal, Disk disk) =>
        new(new Replacements([new(pattern, replacement)], patterns => new SubstringMatcher(patterns)), new ReadOptions(), null, _host)
        {
            Journal = journal,
            Disk = disk,
        };

    private void Edit(Disk disk)
    {
        FileInput[] files = [.. Original.Select((text, i) => _host.Save(text, $"{i}"))];
        using var journal = new JournalWriter(Journal, disk);
        FileEditor editor = Editor("old", "newer", journal, disk);
        Array.ForEach(files, file => editor.Edit(file, null));
    }

    private List<EditResult> Undo(Disk disk = null)
    {
        var results = new List<EditResult>();
        using var journal = JournalReader.Open(Journal, default);
        new FileRestorer(journal, disk ?? Disk.Real, _host).Restore(results.Add);
        return results;
    }

    /// <summary>The text of every file, temporary ones too.</summary>
    private string[] Tree() => [.. Directory.GetFiles(_host.Folder).OrderBy(path => path, StringComparer.Ordinal).Select(path => File.ReadAllText(path))];
}
