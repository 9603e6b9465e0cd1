using System.Management.Automation;
using StringMatch.Engine;
using StringMatch.PowerShell.Binding;

namespace StringMatch.PowerShell.Commands;

/// <summary>
/// Runs a cmdlet's <c>Begin</c>, <c>Process</c> and <c>End</c>, with Ctrl+C and errors that have stable ids. The other
/// base classes only share parameters.
/// </summary>
public abstract class StringMatchCommand : PSCmdlet, IDisposable
{
    private bool _hasEnded;

    private protected StringMatchCommand()
    {
        Work = new CommandWorkHost(this);
    }

    /// <summary>What the engine reports to, and is stopped by.</summary>
    internal CommandWorkHost Work { get; }

    /// <inheritdoc/>
    public void Dispose()
    {
        Clean();
        Work.Dispose();
        GC.SuppressFinalize(this);
    }

    internal bool IsGiven(string parameter) => MyInvocation.BoundParameters.ContainsKey(parameter);

    /// <summary>Refuses a parameter that was given together with any of some others.</summary>
    internal void RefuseTogether(string parameter, params string[] others)
    {
        if (IsOn(parameter) && Array.Find(others, IsOn) is string other)
        {
            throw new StringMatchException(
                ErrorId.ConflictingParameters, $"-{parameter} and -{other} cannot be used together. Leave one out.");
        }
    }

    /// <inheritdoc/>
    protected sealed override void BeginProcessing() => Guard(static command => command.Begin());

    /// <inheritdoc/>
    protected sealed override void ProcessRecord() => Guard(static command => command.Process());

    /// <inheritdoc/>
    protected sealed override void EndProcessing()
    {
        Guard(static command => command.End());
        _hasEnded = true;
        Work.CountWarnings();
        Work.CompleteProgress();
    }

    /// <inheritdoc/>
    protected sealed override void StopProcessing() => Work.Cancel();

    private protected virtual void Begin()
    {
    }

    private protected virtual void Process()
    {
    }

    private protected virtual void End()
    {
    }

    /// <summary>Runs last, however the command ended.</summary>
    private protected virtual void Clean()
    {
    }

    /// <summary>Runs <see cref="End"/> now, takes no more input, and stops the commands before.</summary>
    private protected void EndEarly(Upstream? upstream)
    {
        if (MyInvocation.ExpectingInput)
        {
            EndProcessing();
            upstream?.Stop();
        }
    }

    private bool IsOn(string parameter) =>
        MyInvocation.BoundParameters.TryGetValue(parameter, out object? value)
        && value is not SwitchParameter { IsPresent: false };

    private void Guard(Action<StringMatchCommand> step)
    {
        if (_hasEnded)
        {
            return;
        }

        try
        {
            step(this);
        }
        catch (StringMatchException error)
        {
            ThrowTerminatingError(ErrorRecords.For(error));
        }
        catch (OperationCanceledException) when (Work.Cancellation.IsCancellationRequested)
        {
            throw new PipelineStoppedException();
        }
    }
}
