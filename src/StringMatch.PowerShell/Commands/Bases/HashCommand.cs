using System.Management.Automation;
using System.Numerics;
using StringMatch.Engine.Inspection;

namespace StringMatch.PowerShell.Commands;

/// <summary>The parameters of the cmdlets that can follow Rabin-Karp over a text, with a hash of the user's choice.</summary>
public abstract class HashCommand : PatternCommand
{
    private protected HashCommand()
    {
    }

    [Parameter(Mandatory = true, Position = 1)]
    [AllowEmptyString]
    public string Text { get; set; } = "";

    [Parameter]
    public BigInteger Radix { get; set; }

    [Parameter]
    public BigInteger Modulus { get; set; }

    [Parameter]
    public string? Alphabet { get; set; }

    [Parameter]
    public HashOrder Order { get; set; }

    private protected Tracer NewTracer()
    {
        var hash = new HashSettings(IsGiven(nameof(Radix)) ? Radix : null, IsGiven(nameof(Modulus)) ? Modulus : null, Order);
        return new Tracer(InspectPattern(Alphabet), hash, Cancellation);
    }
}
