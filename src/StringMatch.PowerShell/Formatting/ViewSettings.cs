using System.Management.Automation;
using System.Management.Automation.Host;
using System.Management.Automation.Runspaces;
using System.Runtime.CompilerServices;
using StringMatch.Engine;
using StringMatch.Engine.Searching;
using static StringMatch.PowerShell.Formatting.ResultProperties;

namespace StringMatch.PowerShell.Formatting;

/// <summary>What a view needs to know of the session that shows it. It is asked for every result.</summary>
internal sealed class ViewSettings
{
    private static readonly ConditionalWeakTable<Runspace, ViewSettings> ByRunspace = new();

    private readonly EngineIntrinsics _session;
    private readonly PSObject? _style;
    private readonly PSPropertyInfo? _rendering;
    private readonly bool _isConsoleRedirected;

    // The current folder, and the location from which it was resolved.
    private string? _folder;
    private PSDriveInfo? _drive;
    private string? _driveLocation;

    // Results come file by file.
    private ShownPlace? _lastPlace;

    private RowWrapper? _wrapper;

    private ViewSettings()
    {
        // A property's getter is not given the session, and a script is the only public way to it.
        object session = ScriptBlock.Create("$ExecutionContext").InvokeReturnAsIs();
        _session = (EngineIntrinsics)PSObject.AsPSObject(session).BaseObject;
        _isConsoleRedirected = _session.Host.Name == "ConsoleHost" && Console.IsOutputRedirected;
        if (_session.SessionState.PSVariable.GetValue("global:PSStyle") is object style)
        {
            _style = PSObject.AsPSObject(style);
            _rendering = _style.Properties["OutputRendering"];
        }
    }

    public static ViewSettings Current => ByRunspace.GetValue(Runspace.DefaultRunspace, _ => new ViewSettings());

    /// <summary>The result that a cmdlet is writing straight to a colour screen at this moment, if any.</summary>
    public object? GoingToScreen { get; set; }

    /// <summary>Set once a view has drawn the row of <see cref="GoingToScreen"/>.</summary>
    public bool HasDrawnForScreen { get; set; }

    /// <summary>
    /// PowerShell 7 takes the escape codes out of what it sends to a file or a program, but not out of its own
    /// redirected output. Windows PowerShell, which has no <c>$PSStyle</c>, would leave them in everywhere.
    /// </summary>
    public bool UsesColor
    {
        get
        {
            bool isWanted = _rendering?.Value?.ToString() switch
            {
                null or "PlainText" => false,
                "Host" => !_isConsoleRedirected,
                _ => true,
            };
            return isWanted
                && _session.Host.UI?.SupportsVirtualTerminal == true
                && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"));
        }
    }

    /// <summary>The escape codes with which PowerShell starts the heading of its own tables, if any.</summary>
    public string? TableHeaderStyle =>
        UsesColor ? Get<string>(Get<PSObject>(_style, "Formatting"), "TableHeader") : null;

    /// <summary>What follows the name of a document, to say where in it a result is.</summary>
    public static string SuffixFor(string? location) => location is null ? "" : $" ({VisibleText.Of(location)})";

    /// <summary>As <see cref="UsesColor"/>, without asking the session again for each result on the screen.</summary>
    public bool UsesColorFor(PSObject result) => IsGoingToScreen(result) || UsesColor;

    /// <summary>Breaks a row at the window's edge, but only if it cannot be going anywhere else.</summary>
    public string Fit(PSObject result, string row)
    {
        if (!IsGoingToScreen(result))
        {
            return row;
        }

        HasDrawnForScreen = true;
        _wrapper ??= _session.Host.UI?.RawUI is PSHostRawUserInterface window ? new RowWrapper(window) : null;
        return _wrapper?.Wrap(row) ?? row;
    }

    /// <summary>The file and member of a result. Only a path on this computer is shortened.</summary>
    public string PlaceOf(PSObject result)
    {
        string path = Get<string>(result, "Path") ?? "";
        return PlaceOf(path, Get<string>(result, "Entry"), isRemote: result.Properties["PSComputerName"] is not null);
    }

    public string PlaceOf(string path, string? entry, bool isRemote)
    {
        string? folder = isRemote ? null : CurrentFolder();
        if (_lastPlace is null || _lastPlace.Path != path || _lastPlace.Entry != entry || _lastPlace.Folder != folder)
        {
            string text = VisibleText.Of(Origin.Join(LineLayout.RelativePath(path, folder), entry));
            _lastPlace = new ShownPlace(path, entry, folder, text);
        }

        return _lastPlace.Text;
    }

    private bool IsGoingToScreen(PSObject result) => ReferenceEquals(result.BaseObject, GoingToScreen);

    // Resolving the location costs more than drawing a line, so it is done only when the location has changed.
    private string? CurrentFolder()
    {
        PSDriveInfo? drive = _session.SessionState.Drive.Current;
        bool isUnchanged = drive is { Provider.Name: "FileSystem" }
            && ReferenceEquals(drive, _drive)
            && drive.CurrentLocation == _driveLocation;
        if (!isUnchanged)
        {
            _folder = _session.SessionState.Path.CurrentFileSystemLocation.ProviderPath;
            _drive = drive;
            _driveLocation = drive?.CurrentLocation;
        }

        return _folder;
    }

    private sealed record ShownPlace(string Path, string? Entry, string? Folder, string Text);
}
