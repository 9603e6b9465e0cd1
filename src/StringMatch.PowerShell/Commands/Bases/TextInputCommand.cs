using System.Management.Automation;
using StringMatch.Engine.Text;
using StringMatch.PowerShell.Binding;

namespace StringMatch.PowerShell.Commands;

/// <summary>The parameters that say how bytes become text, and how text is compared.</summary>
public abstract class TextInputCommand : InputCommand
{
    private protected TextInputCommand()
    {
    }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(EncodingArgument))]
    public object? Encoding { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(EncodingArgument))]
    public object? FallbackEncoding { get; set; }

    [Parameter]
    public SwitchParameter CaseSensitive { get; set; }

    [Parameter]
    public SwitchParameter WholeWord { get; set; }

    [Parameter]
    public SwitchParameter WholeToken { get; set; }

    [Parameter]
    public SearchAlgorithm Algorithm { get; set; }

    private protected EncodingRules Encodings => EncodingArgument.RulesFor(Encoding, FallbackEncoding);

    /// <summary>Prepares patterns under the rules on case and words that were given.</summary>
    private protected SubstringMatcher NewMatcher(IEnumerable<string?> patterns, bool noOverlap = false) =>
        new SubstringMatcher(patterns, CaseSensitive, Algorithm, Cancellation).With(MatcherArguments.BoundaryOf(WholeWord, WholeToken), noOverlap);
}
