using System.Management.Automation;
using StringMatch.Engine;
using StringMatch.Engine.Inspection;

namespace StringMatch.PowerShell.Commands;

/// <summary>Tests whether a string is a rotation of another.</summary>
[Cmdlet(VerbsDiagnostic.Test, "CyclicRotation")]
[OutputType(typeof(bool), typeof(RotationResult))]
public sealed class TestCyclicRotationCommand : StringMatchCommand
{
    private bool _isPiped;

    // PowerShell binds positional arguments before it looks at the pipeline, so with piped texts the
    // reference arrives here. That is also why neither parameter can be mandatory.
    /// <summary>The string to test.</summary>
    [Parameter(Position = 0)]
    public string? Text { get; set; }

    /// <summary>The string that is rotated.</summary>
    [Parameter(Position = 1)]
    public string? Reference { get; set; }

    /// <summary>A piped string to test.</summary>
    [Parameter(ValueFromPipeline = true)]
    public string? InputObject { get; set; }

    /// <summary>Tells upper case from lower case.</summary>
    [Parameter]
    public SwitchParameter CaseSensitive { get; set; }

    /// <summary>Gives the offset too.</summary>
    [Parameter]
    public SwitchParameter Detailed { get; set; }

    private protected override void Begin()
    {
        _isPiped = MyInvocation.ExpectingInput || IsGiven(nameof(InputObject));
        bool[] sources = [_isPiped, IsGiven(nameof(Text)), IsGiven(nameof(Reference))];
        int given = sources.Count(isGiven => isGiven);
        if (given < 2)
        {
            throw new StringMatchException(
                ErrorId.MissingText,
                "Two strings are needed. Give -Text and -Reference, or pipe the texts in and give -Reference.");
        }

        if (given > 2)
        {
            throw new StringMatchException(
                ErrorId.ConflictingParameters,
                "There is both -Text and piped input. With piped texts, give only the reference.");
        }
    }

    private protected override void Process()
    {
        string text = (_isPiped ? InputObject : Text) ?? "";
        string reference = (IsGiven(nameof(Reference)) ? Reference : Text) ?? "";
        var offset = Rotation.OffsetOf(text, reference, ignoreCase: !CaseSensitive, Work.Cancellation);
        var result = new RotationResult(text, offset);
        WriteObject(Detailed ? result : result.IsRotation);
    }
}
