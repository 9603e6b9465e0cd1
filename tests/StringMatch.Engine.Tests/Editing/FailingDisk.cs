using StringMatch.Engine.Editing;

namespace StringMatch.Engine.Tests.Editing;

public enum Fault
{
    /// <summary>Nothing more reaches the disk, and nothing is cleaned up.</summary>
    Kill,

    /// <summary>The same, where a swap first moves the original aside, as on Windows.</summary>
    KillWithTwoStepSwap,

    /// <summary>One step fails.</summary>
    FullOnce,

    /// <summary>Every step fails from then on.</summary>
    FullForGood,
}

/// <summary>Writes to the real disk up to a step. A write is two steps, so that it can be left half done.</summary>
internal sealed class FailingDisk(Fault fault, int failingStep) : Disk
{
    private int _steps;
    private IAppendedFile _journal;

    public bool HasFailed => _steps > failingStep;

    public override bool SwapsInTwoSteps => fault == Fault.KillWithTwoStepSwap;

    private bool IsDead => HasFailed && fault is Fault.Kill or Fault.KillWithTwoStepSwap;

    public override ReplacementFile CreateDraft(string target, OpenFile original, FileStatus status, string tag)
    {
        Step();
        string folder = ReplacementFile.FolderOf(target);
        string[] earlier = ReplacementFile.LeftIn(folder, tag);
        ReplacementFile file = base.CreateDraft(target, original, status, tag);
        return new FailingDraft(this, file, ReplacementFile.LeftIn(folder, tag).Except(earlier).Single(), target);
    }

    public override IAppendedFile CreateJournal(string path)
    {
        Step();
        _journal = base.CreateJournal(path);
        return new FailingJournal(this, _journal);
    }

    public override void Move(string from, string to)
    {
        Step();
        base.Move(from, to);
    }

    public override void Delete(string path)
    {
        Step();
        base.Delete(path);
    }

    private void Step()
    {
        _steps++;
        if (IsDead)
        {
            // The system closes the files of a process that has died.
            _journal?.Dispose();
            throw new KilledException();
        }

        if (fault == Fault.FullOnce ? _steps == failingStep + 1 : HasFailed)
        {
            throw new IOException("No space left on device.");
        }
    }

    private void WriteInHalves(byte[] buffer, int count, Action<byte[], int> write)
    {
        Step();
        write(buffer, count / 2);
        Step();
        write(buffer.AsSpan(count / 2, count - (count / 2)).ToArray(), count - (count / 2));
    }

    internal sealed class KilledException : Exception;

    private sealed class FailingJournal(FailingDisk disk, IAppendedFile file) : IAppendedFile
    {
        public void Write(byte[] buffer, int count) => disk.WriteInHalves(buffer, count, file.Write);

        // What is written survives a kill anyway, and the real flush would only cost time.
        public void FlushToDisk() => disk.Step();

        public void Dispose() => file.Dispose();
    }

    private sealed class FailingDraft(FailingDisk disk, ReplacementFile file, string path, string target) : ReplacementFile
    {
        private readonly List<byte> _written = [];
        private bool _isInPlace;

        public override void Write(byte[] buffer, int count) => disk.WriteInHalves(buffer, count, (bytes, length) =>
        {
            file.Write(bytes, length);
            _written.AddRange(bytes.Take(length));
        });

        public override void Complete()
        {
            disk.Step();
            file.Complete();
        }

        public override void TakePlaceOfOriginal(string backupPath)
        {
            disk.Step();
            if (!disk.SwapsInTwoSteps)
            {
                file.TakePlaceOfOriginal(backupPath);
                _isInPlace = true;
                return;
            }

            string aside = path.Remove(path.Length - SuffixLength) + RandomSuffix();
            File.Move(target, aside);
            disk.Move(path, target);
            _isInPlace = true;
            disk.Delete(aside);
        }

        public override void Dispose()
        {
            file.Dispose();
            if (disk.IsDead && !_isInPlace)
            {
                File.WriteAllBytes(path, [.. _written]);
            }
        }
    }
}
