using System.Diagnostics;
using System.Management.Automation;
using StringMatch.Engine;
using StringMatch.PowerShell.Formatting;

namespace StringMatch.PowerShell.Binding;

/// <summary>Shows progress once work has gone on long enough for someone to wonder.</summary>
internal sealed class ProgressReporter(PSCmdlet command)
{
    // An id of its own, so that it does not replace the progress of the script that runs it.
    private const int ActivityId = 0x534D;
    private const int FirstMilliseconds = 2000;
    private const int IntervalMilliseconds = 250;

    private readonly Stopwatch _clock = Stopwatch.StartNew();
    private long _dueAt = FirstMilliseconds;
    private long _bytes;
    private bool _isShown;

    public void Advance(string path, long bytes)
    {
        _bytes += bytes;
        if (_clock.ElapsedMilliseconds >= _dueAt)
        {
            (_dueAt, _isShown) = (_clock.ElapsedMilliseconds + IntervalMilliseconds, true);
            command.WriteProgress(Record($"{_bytes / Limits.MiB:N0} MiB read; at {VisibleText.Of(path)}", ProgressRecordType.Processing));
        }
    }

    public void Complete()
    {
        if (_isShown)
        {
            _isShown = false;
            command.WriteProgress(Record("Done", ProgressRecordType.Completed));
        }
    }

    private ProgressRecord Record(string status, ProgressRecordType type) => new(ActivityId, command.MyInvocation.MyCommand.Name, status) { RecordType = type };
}
