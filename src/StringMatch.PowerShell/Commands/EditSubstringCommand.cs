using System.Collections;
using System.Management.Automation;
using StringMatch.Engine;
using StringMatch.Engine.Editing;
using StringMatch.Engine.Files;
using StringMatch.Engine.Patterns;
using StringMatch.Engine.Reading;
using StringMatch.PowerShell.Binding;
using StringMatch.PowerShell.Formatting;

namespace StringMatch.PowerShell.Commands;

/// <summary>Replaces literal text in files, in place, or in piped strings.</summary>
[Cmdlet(
    VerbsData.Edit,
    "Substring",
    DefaultParameterSetName = MatcherArguments.PatternSet,
    SupportsShouldProcess = true)]
[OutputType(typeof(string), typeof(EditResult))]
public sealed class EditSubstringCommand : TextInputCommand
{
    private InputReader _input = null!;
    private Replacements _replacements = null!;
    private FileEditor _editor = null!;
    private bool _tellsBeforeEditing;
    private bool _hasWarnedOfStrings;

    /// <summary>The literal text to look for.</summary>
    [Parameter(Mandatory = true, Position = 0, ParameterSetName = MatcherArguments.PatternSet)]
    [AllowEmptyString]
    public string Pattern { get; set; } = "";

    /// <summary>The literal text to put in its place.</summary>
    [Parameter(Mandatory = true, Position = 1, ParameterSetName = MatcherArguments.PatternSet)]
    [AllowEmptyString]
    public string Replacement { get; set; } = "";

    /// <summary>Patterns and their replacements, applied in one pass.</summary>
    [Parameter(Mandatory = true, ParameterSetName = nameof(Map))]
    public IDictionary? Map { get; set; }

    /// <summary>Files, folders or wildcards.</summary>
    [Parameter(Position = 2)]
    [ValidateNotNullOrEmpty]
    [SupportsWildcards]
    public override string[]? Path { get; set; }

    /// <summary>Keeps each original under its name with this added.</summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? BackupExtension { get; set; }

    /// <summary>Gives the path and the count of each file that was changed.</summary>
    [Parameter]
    public SwitchParameter PassThru { get; set; }

    private protected override void Begin()
    {
        _input = new InputReader(this, EditFiles, EditValue);
        if (!HasPaths && !MyInvocation.ExpectingInput && !IsGiven(nameof(InputObject)))
        {
            throw new StringMatchException(
                ErrorId.NoInput,
                "There is nothing to edit. Give -Path, or pipe in files or strings; "
                + "the current folder is never assumed.");
        }

        string? backupExtension = EditArguments.BackupExtensionOf(BackupExtension);
        List<KeyValuePair<string, string>> pairs = EditArguments.PairsOf(Pattern, Replacement, Map);
        MatchRules rules = TextArguments.RulesOf(this) with { ExactSpaces = true };
        _replacements = new Replacements(pairs, patterns => TextArguments.MatcherOf(this, patterns, rules));
        ReadOptions options = TextArguments.ReadOptionsOf(this, _replacements.Matcher.Patterns);
        _editor = new FileEditor(_replacements, options, backupExtension, Work);
        _tellsBeforeEditing = EditArguments.MayTellOrAsk(this);
        Work.Explain(_replacements.Matcher.Describe());
    }

    private protected override void Process()
    {
        _input.Read();
        _replacements.Matcher.WarnOfHitsPassedOver(Work);
    }

    private protected override void End()
    {
        _input.Finish();
        _replacements.Matcher.WarnOfHitsPassedOver(Work);
    }

    private void EditFiles(GivenFiles files)
    {
        foreach (Input input in files.Inputs)
        {
            EditResult? result = _editor.Edit(input, _tellsBeforeEditing ? count => ShouldEdit(input, count) : null);
            if (PassThru && result is not null)
            {
                WriteObject(result);
            }
        }
    }

    private bool ShouldEdit(Input input, long count) =>
        ShouldProcess(VisibleText.Of(input.Path), count == 1 ? "Replace 1 occurrence" : $"Replace {count} occurrences");

    private void EditValue(PSObject? value)
    {
        string? text = EditArguments.TextOf(value);
        bool wasMeantForFiles = PassThru || BackupExtension is not null;
        if (wasMeantForFiles && !_hasWarnedOfStrings)
        {
            _hasWarnedOfStrings = true;
            WriteWarning(
                "A piped string is edited as text, and no file is changed. "
                + "If the strings are paths, give them to -LiteralPath.");
        }

        WriteObject(text is null ? null : _replacements.ApplyTo(text));
    }
}
