using System.Management.Automation;
using StringMatch.PowerShell.Formatting;

namespace StringMatch.PowerShell.Binding;

/// <summary>Writes results, and lets the view know of each that goes straight to a colour screen.</summary>
internal sealed class ResultOutput(PSCmdlet command)
{
    // Null unless the next command shows them in colour. That is asked once, at the first result.
    private ViewSettings? _view;
    private bool _hasLooked;

    public void Write(object result)
    {
        if (!_hasLooked)
        {
            _view = IsNextToScreen() && ViewSettings.Current.UsesColor ? ViewSettings.Current : null;
            _hasLooked = true;
        }

        if (_view is null)
        {
            command.WriteObject(result);
            return;
        }

        // Only for now: the same result may be sent to a file later.
        _view.GoingToScreen = result;
        try
        {
            command.WriteObject(result);
        }
        finally
        {
            _view.GoingToScreen = null;
        }
    }

    private bool IsNextToScreen()
    {
        object? next = HostInternals.Read(command.CommandRuntime, "OutputPipe", "DownstreamCmdlet", "Command");
        return next?.GetType().FullName
            is "Microsoft.PowerShell.Commands.OutDefaultCommand" or "Microsoft.PowerShell.Commands.OutHostCommand";
    }
}
