using System.Management.Automation;
using StringMatch.Engine;
using StringMatch.Engine.Inspection;

namespace StringMatch.PowerShell.Commands;

[Cmdlet(VerbsDiagnostic.Test, "CyclicRotation")]
[OutputType(typeof(bool), typeof(RotationResult))]
public sealed class TestCyclicRotationCommand : StringMatchCommand
{
    private bool _isPiped;

    // PowerShell binds positional arguments before it looks at the pipeline, so with piped texts the
    // reference arrives here. That is also why neither parameter can be mandatory.
    [Parameter(Position = 0)]
    public string? Text { get; set; }

    [Parameter(Position = 1)]
    public string? Reference { get; set; }

    [Parameter(ValueFromPipeline = true)]
    public string? InputObject { get; set; }

    [Parameter]
    public SwitchParameter CaseSensitive { get; set; }

    [Parameter]
    public SwitchParameter Detailed { get; set; }

    private protected override void Begin()
    {
        _isPiped = MyInvocation.ExpectingInput || IsGiven(nameof(InputObject));
        int given = new[] { _isPiped, IsGiven(nameof(Text)), IsGiven(nameof(Reference)) }.Count(isGiven => isGiven);
        if (given < 2)
        {
            throw new StringMatchException(ErrorId.MissingText, "Two strings are needed. Give -Text and -Reference, or pipe the texts in and give -Reference.");
        }

        if (given > 2)
        {
            throw new StringMatchException(ErrorId.ConflictingParameters, "There is both -Text and piped input. With piped texts, give only the reference.");
        }
    }

    private protected override void Process()
    {
        string text = (_isPiped ? InputObject : Text) ?? "";
        string reference = (IsGiven(nameof(Reference)) ? Reference : Text) ?? "";
        var result = new RotationResult(text, Rotation.OffsetOf(text, reference, ignoreCase: !CaseSensitive, Cancellation));
        WriteObject(Detailed ? result : result.IsRotation);
    }
}
