using System.Management.Automation;
using StringMatch.PowerShell.Binding;

namespace StringMatch.PowerShell.Commands;

/// <summary>The parameters that say how bytes become text, and how text is compared.</summary>
public abstract class TextInputCommand : InputCommand
{
    private protected TextInputCommand()
    {
    }

    /// <summary>The encoding of every file, in place of detecting it.</summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(EncodingArgument))]
    [Alias("En")]
    public object? Encoding { get; set; }

    /// <summary>The code page for bytes that are not valid UTF-8.</summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(EncodingArgument))]
    public object? FallbackEncoding { get; set; }

    /// <summary>Tells upper case from lower case.</summary>
    [Parameter]
    public SwitchParameter CaseSensitive { get; set; }

    /// <summary>No letter, digit or underscore may touch an occurrence.</summary>
    [Parameter]
    public SwitchParameter WholeWord { get; set; }

    /// <summary>As a whole word, and not joined to another by a dot or a hyphen.</summary>
    [Parameter]
    public SwitchParameter WholeToken { get; set; }

    /// <summary>An occurrence must be all of its line.</summary>
    [Parameter]
    public SwitchParameter WholeLine { get; set; }

    /// <summary>The search algorithm.</summary>
    [Parameter]
    public SearchAlgorithm Algorithm { get; set; }
}
