using System.Collections;
using System.Management.Automation;
using StringMatch.Engine;
using StringMatch.Engine.Editing;
using StringMatch.Engine.Editing.Journals;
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
[OutputType(typeof(string), typeof(EditResult), typeof(EditPreview))]
public sealed class EditSubstringCommand : TextInputCommand
{
    // Enough to see what kind of line an edit changes, and few enough for a question.
    private const int RowsInQuestion = 3;

    private InputReader _input = null!;
    private Replacements _replacements = null!;
    private FileEditor _editor = null!;
    private JournalWriter? _journal;
    private NearMissTally? _nearMisses;
    private long _stringCount;
    private bool _tellsBeforeEditing;
    private bool _isWhatIf;
    private bool _mayAsk;
    private bool _hasMatched;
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

    /// <summary>Changes nothing, and gives each line that would change.</summary>
    [Parameter]
    public SwitchParameter Preview { get; set; }

    /// <summary>Gives each replacement the case of the text that it replaces.</summary>
    [Parameter]
    public SwitchParameter PreserveCase { get; set; }

    /// <summary>Replaces only this many occurrences in each file or string.</summary>
    [Parameter]
    [ValidateRange(1, long.MaxValue)]
    public long First { get; set; } = long.MaxValue;

    /// <summary>Makes it an error if nothing was replaced.</summary>
    [Parameter]
    public SwitchParameter RequireMatch { get; set; }

    /// <summary>A new file in which to record the changes, for <c>Undo-SubstringEdit</c>.</summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Journal { get; set; }

    /// <summary>Short for <c>-ProgressAction</c>, which as a common parameter can be given no alias.</summary>
    [Parameter(DontShow = true)]
    public ActionPreference Pr { get; set; } = ActionPreference.Continue;

    private protected override void Begin()
    {
        if (IsGiven(nameof(Pr)))
        {
            HostInternals.Write(CommandRuntime, "ProgressPreference", Pr);
        }
        RefuseTogether(nameof(PreserveCase), nameof(CaseSensitive));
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
        _replacements = new Replacements(pairs, patterns => TextArguments.MatcherOf(this, patterns, rules))
        {
            PreservesCase = PreserveCase,
            First = First,
        };
        ReadOptions options = TextArguments.ReadOptionsOf(this, _replacements.Matcher.Patterns);
        _tellsBeforeEditing = EditArguments.MayTellOrAsk(this);
        _isWhatIf = EditArguments.IsWhatIf(this);
        _mayAsk = EditArguments.MayAsk(this);
        _nearMisses = Preview ? new NearMissTally(_replacements.Matcher.Boundary, Work) : null;

        // Last, so that a bad argument leaves no journal in the way of the next try.
        _journal = StartJournal();
        _editor = new FileEditor(_replacements, options, backupExtension, Work)
        {
            Journal = _journal,
            NearMisses = _nearMisses,
        };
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
        _journal?.Dispose();
        _replacements.Matcher.WarnOfHitsPassedOver(Work);
        _nearMisses?.Warn();
        if (RequireMatch && !_hasMatched)
        {
            string sought = Map is null ? $"'{Pattern}'" : "any key of -Map";
            string message = $"Nothing was replaced: no text that could be edited has an occurrence of {sought}.";
            Work.Report(Notice.Error(ErrorId.NoMatch, Pattern, message));
        }

        if (!_hasMatched && Map is null && !_input.HasNothingToRead)
        {
            PromptHints.AfterReplacingNothing(this, Pattern);
        }
    }

    private protected override void Clean() => _journal?.Dispose();

    private JournalWriter? StartJournal()
    {
        if (Journal is null)
        {
            return null;
        }

        string path = EditArguments.JournalPathOf(this, Journal);
        JournalWriter.RefuseIfTaken(path);
        return Preview || _isWhatIf ? null : new JournalWriter(path, Disk.Real);
    }

    private void EditFiles(GivenFiles files)
    {
        bool looksFirst = Preview || _tellsBeforeEditing;
        foreach (Input input in files.Inputs)
        {
            EditResult? result = _editor.Edit(input, looksFirst ? plan => ShouldEdit(input, plan) : null);
            _hasMatched |= result is not null;
            if (PassThru && result is not null)
            {
                WriteObject(result);
            }
        }
    }

    private bool ShouldEdit(Input input, PlannedEdit plan)
    {
        if (Preview)
        {
            plan.Preview(WriteObject);
            _hasMatched = true;
            return false;
        }

        // The lines may be secret, so -Verbose alone, which ends up in logs, does not show them.
        string lines = _isWhatIf || _mayAsk ? EditPreviewView.Brief(plan.FirstRows(RowsInQuestion)) : "";
        string action = plan.Count == 1 ? "Replace 1 occurrence" : $"Replace {plan.Count} occurrences";
        string target = VisibleText.Of(input.Path);
        string description = $"Performing the operation \"{action}\" on target \"{target}\".{lines}";
        string question = $"Are you sure you want to perform this action?{Environment.NewLine}{description}";
        bool isWanted = ShouldProcess(description, question, "Confirm");

        // An occurrence that the user chose to leave was still there.
        _hasMatched |= !isWanted;
        return isWanted;
    }

    private void EditValue(PSObject? value)
    {
        string? text = EditArguments.TextOf(value);
        bool wasMeantForFiles = PassThru || BackupExtension is not null || Journal is not null;
        if (wasMeantForFiles && !_hasWarnedOfStrings)
        {
            _hasWarnedOfStrings = true;
            WriteWarning(
                "A piped string is edited as text, and no file is changed. "
                + "If the strings are paths, give them to -LiteralPath.");
        }

        _stringCount++;
        NearMisses? misses = Preview ? new NearMisses() : null;
        (MarkedText before, MarkedText after) = _replacements.Apply(text ?? "", misses);
        _hasMatched |= before.Edges.Count > 0;
        _nearMisses?.Add(misses!, path: null);
        if (!Preview)
        {
            WriteObject(text is null ? null : after.Text);
        }
        else if (before.Text != after.Text)
        {
            WriteObject(new EditPreview(Origin.PipedName, _stringCount, before, after, isTruncated: false));
        }
    }
}
