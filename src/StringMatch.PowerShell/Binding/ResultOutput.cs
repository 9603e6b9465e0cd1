using System.Management.Automation;
using StringMatch.PowerShell.Commands;
using StringMatch.PowerShell.Formatting;

namespace StringMatch.PowerShell.Binding;

/// <summary>
/// Writes results, and lets the view know of each that goes straight to a colour screen. Where very many do, and
/// nothing else can see them, the later ones go as their rows, which PowerShell writes as they are.
/// </summary>
internal sealed class ResultOutput(StringMatchCommand command, Func<PSObject, string> drawRow)
{
    // So few take no time that a user would notice.
    private const int ResultsBeforeRows = 1000;

    // Both are found at the first result. The view is null unless the next command shows results in colour.
    private ScreenPipe? _screen;
    private ViewSettings? _view;
    private bool _hasWritten;

    // Results that our own view drew. A user's view may be showing them, or PowerShell may be listing them.
    private long _drawnCount;
    private bool _writesRows;

    public void Write(object result)
    {
        if (!_hasWritten)
        {
            _hasWritten = true;
            _screen = ScreenPipe.Of(command);
            _view = _screen is not null && ViewSettings.Current.UsesColor ? ViewSettings.Current : null;
        }

        if (_screen is not null)
        {
            command.Work.PutOffProgress();
        }

        if (_view is null)
        {
            command.WriteObject(result);
            return;
        }

        bool wasDrawn = Show(result, _view);
        _drawnCount += wasDrawn ? 1 : 0;
        if (wasDrawn && _drawnCount == ResultsBeforeRows)
        {
            _writesRows = _screen!.OnlyShows();
        }
    }

    private bool Show(object result, ViewSettings view)
    {
        // Only for now: the same result may be sent to a file later.
        view.GoingToScreen = result;
        view.HasDrawnForScreen = false;
        try
        {
            command.WriteObject(_writesRows ? drawRow(new PSObject(result)) : result);
            return view.HasDrawnForScreen;
        }
        finally
        {
            view.GoingToScreen = null;
        }
    }
}
