using System.Collections;
using System.Management.Automation;
using StringMatch.Engine;
using StringMatch.Engine.Editing;
using StringMatch.Engine.Files;
using StringMatch.Engine.Reading;
using StringMatch.PowerShell.Binding;
using StringMatch.PowerShell.Formatting;

namespace StringMatch.PowerShell.Commands;

[Cmdlet(VerbsData.Edit, "Substring", DefaultParameterSetName = MatcherArguments.PatternSet, SupportsShouldProcess = true)]
[OutputType(typeof(string), typeof(EditResult))]
public sealed class EditSubstringCommand : TextInputCommand
{
    private Replacements _replacements = null!;
    private FileEditor _editor = null!;
    private bool _tellsBeforeEditing;
    private bool _hasWarnedOfStrings;

    [Parameter(Mandatory = true, Position = 0, ParameterSetName = MatcherArguments.PatternSet)]
    [AllowEmptyString]
    public string Pattern { get; set; } = "";

    [Parameter(Mandatory = true, Position = 1, ParameterSetName = MatcherArguments.PatternSet)]
    [AllowEmptyString]
    public string Replacement { get; set; } = "";

    [Parameter(Mandatory = true, ParameterSetName = nameof(Map))]
    public IDictionary? Map { get; set; }

    [Parameter(Position = 2)]
    [ValidateNotNullOrEmpty]
    [SupportsWildcards]
    public override string[]? Path { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? BackupExtension { get; set; }

    [Parameter]
    public SwitchParameter PassThru { get; set; }

    private protected override void Prepare()
    {
        if (!HasPaths && !MyInvocation.ExpectingInput && !IsGiven(nameof(InputObject)))
        {
            throw new StringMatchException(ErrorId.NoInput, "There is nothing to edit. Give -Path, or pipe in files or strings; the current folder is never assumed.");
        }

        if (BackupExtension?.Trim('.') is "" || BackupExtension?.IndexOfAny([.. System.IO.Path.GetInvalidFileNameChars(), '\\']) >= 0)
        {
            throw new StringMatchException(ErrorId.InvalidBackupExtension, $"'{BackupExtension}' cannot end a file's name. Give an extension such as .bak.");
        }

        List<KeyValuePair<string, string>> pairs = Map is null ? [new(Pattern, Replacement)]
            : [.. Map.Keys.Cast<object>().Select(key => new KeyValuePair<string, string>(LanguagePrimitives.ConvertTo<string>(key), LanguagePrimitives.ConvertTo<string>(Map[key])))];
        _replacements = new Replacements(pairs, patterns => NewMatcher(patterns));
        string? extension = BackupExtension is not null && char.IsLetterOrDigit(BackupExtension[0]) ? "." + BackupExtension : BackupExtension;
        _editor = new FileEditor(_replacements, new ReadOptions { Encodings = Encodings }, extension, this);

        // These are all the ways in which ShouldProcess shows anything or says no.
        _tellsBeforeEditing = WantsVerbose || IsGiven("WhatIf") || IsGiven("Confirm") || IsGiven("Debug") || LanguagePrimitives.IsTrue(GetVariableValue("WhatIfPreference"))
            || GetVariableValue("ConfirmPreference")?.ToString() is not (nameof(ConfirmImpact.High) or nameof(ConfirmImpact.None));
        Report(Notice.Verbose("", _replacements.Matcher.Describe()));
    }

    private protected override void ReadInputs(IEnumerable<Input> inputs, PSObject? original)
    {
        foreach (Input input in inputs)
        {
            EditResult? result = _editor.Edit(
                input, _tellsBeforeEditing ? count => ShouldProcess(VisibleText.Of(input.Path), count == 1 ? "Replace 1 occurrence" : $"Replace {count} occurrences") : null);
            if (PassThru && result is not null)
            {
                WriteObject(result);
            }
        }
    }

    private protected override void ReadValue(PSObject? value)
    {
        if (value?.BaseObject is null or string or ValueType)
        {
            if ((PassThru || BackupExtension is not null) && !_hasWarnedOfStrings)
            {
                _hasWarnedOfStrings = true;
                WriteWarning("A piped string is edited as text, and no file is changed. If the strings are paths, give them to -LiteralPath.");
            }

            WriteObject(value is null ? null : _replacements.ApplyTo(value.BaseObject as string ?? LanguagePrimitives.ConvertTo<string>(value)));
            return;
        }

        throw new StringMatchException(ErrorId.UnsupportedInput, RecordReader.IsResult(value)
            ? "A search result is one line, not a file. To edit the files, pass their paths: -LiteralPath $results.Path."
            : $"An object of type {value.TypeNames.FirstOrDefault()} cannot be edited. Pipe in strings or files.");
    }
}
