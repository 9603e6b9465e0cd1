using System.Management.Automation;
using System.Numerics;

namespace StringMatch.PowerShell.Commands;

/// <summary>The parameters of the cmdlets that can follow Rabin-Karp over a text.</summary>
public abstract class HashCommand : PatternCommand
{
    private protected HashCommand()
    {
    }

    /// <summary>The text to search.</summary>
    [Parameter(Mandatory = true, Position = 1)]
    [AllowEmptyString]
    public string Text { get; set; } = "";

    /// <summary>The base of the hash.</summary>
    [Parameter]
    public BigInteger Radix { get; set; }

    /// <summary>The modulus of the hash; 0 for exact numbers.</summary>
    [Parameter]
    public BigInteger Modulus { get; set; }

    /// <summary>The characters that may occur, in order.</summary>
    [Parameter]
    public string? Alphabet { get; set; }

    /// <summary>Which end of a window has the highest power.</summary>
    [Parameter]
    public HashOrder Order { get; set; }
}
