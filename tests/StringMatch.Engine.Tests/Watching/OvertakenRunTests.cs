namespace StringMatch.Engine.Tests.Watching;

/// <summary>A log is rotated while a run with a bookmark is handing on a result.</summary>
public sealed class OvertakenRunTests
{
    private static readonly bool[] Both = [false, true];

    public static IEnumerable<object[]> Ways =>
        from copies in Both
        from compresses in Both
        from watches in Both
        select new object[] { copies, compresses, watches };

    [Theory]
    [MemberData(nameof(Ways))]
    public void A_rotation_during_the_first_run_loses_no_line(bool copies, bool compresses, bool watches)
    {
        using var log = new RotatingLog(copies, compresses);
        log.Write();

        AssertNothingIsLost(log, watches, rotateAtResult: 1);
    }

    [Theory]
    [MemberData(nameof(Ways))]
    public void A_rotation_at_any_result_of_a_later_run_loses_no_line(bool copies, bool compresses, bool watches)
    {
        for (int rotationsBefore = 0; rotationsBefore <= 3; rotationsBefore++)
        {
            for (int result = 1; result <= rotationsBefore + 1; result++)
            {
                using var log = new RotatingLog(copies, compresses);
                log.Write();
                log.Folder.Search();
                log.Write();
                while (log.Rotations < rotationsBefore)
                {
                    log.Rotate();
                }

                AssertNothingIsLost(log, watches, result);
            }
        }
    }

    private static void AssertNothingIsLost(RotatingLog log, bool watches, int rotateAtResult)
    {
        SteppedWatch folder = log.Folder;
        int rotationsBefore = log.Rotations;
        int overtaken = folder.Results.Count + rotateAtResult;
        folder.OnResult = () =>
        {
            if (folder.Results.Count == overtaken)
            {
                log.Write();
                log.Rotate();
            }
        };
        if (watches)
        {
            folder.Restart(hasBookmark: true);
            folder.Poll();
            folder.Finish();
        }
        else
        {
            folder.Search();
        }

        folder.Search();
        Assert.Equal(rotationsBefore + 1, log.Rotations);
        Assert.Equal(Enumerable.Range(1, log.Lines), folder.Results.Select(match => int.Parse(match.Line[4..], null)).Distinct().OrderBy(number => number));
        Assert.Empty(folder.Notices);
        Assert.Empty(folder.Search());
    }

    /// <summary>A log of numbered lines, which is rotated as logrotate does it.</summary>
    private sealed class RotatingLog(bool copies, bool compresses) : IDisposable
    {
        public SteppedWatch Folder { get; } = new("a.log", holdsOpen: false);

        public int Lines { get; private set; }

        public int Rotations { get; private set; }

        public void Write() => Folder.Append("a.log", $"hit {++Lines}\n");

        public void Rotate()
        {
            string ending = compresses ? ".gz" : "";
            for (int number = Rotations++; number > 0; number--)
            {
                Folder.Rename($"a.log.{number}{ending}", $"a.log.{number + 1}{ending}");
            }

            Action<string, string> putAside = copies ? Folder.Copy : Folder.Rename;
            putAside("a.log", "a.log.1");
            Folder.SetLength("a.log", 0);
            if (compresses)
            {
                // SteppedWatch.Compress would empty the file, which the run may still be reading.
                Folder.Append("a.log.1.gz", Packing.Gzip(Folder.Read("a.log.1")));
                Folder.Rename("a.log.1", $"unlinked{Rotations}");
            }

            Write();
        }

        public void Dispose() => Folder.Dispose();
    }
}
