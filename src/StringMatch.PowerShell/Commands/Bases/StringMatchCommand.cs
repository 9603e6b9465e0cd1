using System.Management.Automation;
using System.Reflection;
using StringMatch.Engine;
using StringMatch.PowerShell.Binding;
using StringMatch.PowerShell.Formatting;

namespace StringMatch.PowerShell.Commands;

/// <summary>What every cmdlet shares: Ctrl+C, errors with stable ids, and progress.</summary>
public abstract class StringMatchCommand : PSCmdlet, IWorkHost, IDisposable
{
    private readonly CancellationTokenSource _stopping = new();
    private ProgressReporter? _progress;
    private bool? _wantsVerbose;
    private bool _isDisposed;

    private protected StringMatchCommand()
    {
    }

    CancellationToken IWorkHost.Cancellation => Cancellation;

    bool IWorkHost.WantsVerbose => WantsVerbose;

    private protected CancellationToken Cancellation => _stopping.Token;

    private protected bool WantsVerbose => _wantsVerbose ??= MyInvocation.BoundParameters.TryGetValue("Verbose", out object? verbose)
        ? LanguagePrimitives.IsTrue(verbose)
        : !LanguagePrimitives.Equals(ActionPreference.SilentlyContinue, GetVariableValue("VerbosePreference"));

    public void Dispose()
    {
        lock (_stopping)
        {
            _isDisposed = true;
            _stopping.Dispose();
        }

        GC.SuppressFinalize(this);
    }

    void IWorkHost.Report(Notice notice) => Report(notice);

    void IWorkHost.Advance(string path, long bytes) => (_progress ??= new ProgressReporter(this)).Advance(path, bytes);

    protected sealed override void BeginProcessing() => Guard(static command => command.Begin());

    protected sealed override void ProcessRecord() => Guard(static command => command.Process());

    protected sealed override void EndProcessing()
    {
        Guard(static command => command.End());
        _progress?.Complete();
    }

    protected sealed override void StopProcessing()
    {
        // Ctrl+C comes on another thread, at any moment.
        lock (_stopping)
        {
            if (!_isDisposed)
            {
                _stopping.Cancel();
            }
        }
    }

    private protected virtual void Begin()
    {
    }

    private protected virtual void Process()
    {
    }

    private protected virtual void End()
    {
    }

    private protected bool IsGiven(string parameter) => MyInvocation.BoundParameters.ContainsKey(parameter);

    /// <summary>Refuses a parameter that was given together with any of some others.</summary>
    private protected void RefuseTogether(string parameter, params string[] others)
    {
        foreach (string other in others)
        {
            if (IsOn(parameter) && IsOn(other))
            {
                throw new StringMatchException(ErrorId.ConflictingParameters, $"-{parameter} and -{other} cannot be used together. Leave one out.");
            }
        }
    }

    private protected void Report(Notice notice)
    {
        if (notice.Severity == Severity.Error)
        {
            WriteError(ErrorRecords.For(notice));
        }
        else if (notice.Severity == Severity.Warning)
        {
            WriteWarning(VisibleText.Of(notice.Message));
        }
        else if (WantsVerbose)
        {
            WriteVerbose(VisibleText.Of(notice.Message));
        }
    }

    /// <summary>
    /// Ends the commands before this one, as <c>Select-Object -First</c> does; <see cref="End"/> is then not
    /// called. PowerShell has no public way to do that. Without its type, the rest of the input is ignored.
    /// </summary>
    private protected void StopUpstream()
    {
        if (typeof(PSCmdlet).Assembly.GetType("System.Management.Automation.StopUpstreamCommandsException") is Type signal)
        {
            EndProcessing();
            throw (Exception)Activator.CreateInstance(signal, BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic, null, [this], null)!;
        }
    }

    private bool IsOn(string parameter) =>
        MyInvocation.BoundParameters.TryGetValue(parameter, out object? value) && value is not SwitchParameter { IsPresent: false };

    private void Guard(Action<StringMatchCommand> work)
    {
        try
        {
            work(this);
        }
        catch (StringMatchException error)
        {
            ThrowTerminatingError(ErrorRecords.For(error));
        }
        catch (OperationCanceledException) when (_stopping.IsCancellationRequested)
        {
            throw new PipelineStoppedException();
        }
    }
}
