using System.Numerics;
using StringMatch.Engine.Inspection;
using StringMatch.PowerShell.Commands;

namespace StringMatch.PowerShell.Binding;

/// <summary>Reads the parameters of the cmdlets that show how an algorithm works.</summary>
internal static class InspectionArguments
{
    public static InspectedPattern PatternOf(PatternCommand command, string? alphabet = null) =>
        new(command.Pattern, ignoreCase: !command.CaseSensitive, alphabet);

    public static Tracer TracerOf(HashCommand command)
    {
        BigInteger? radix = command.IsGiven(nameof(command.Radix)) ? command.Radix : null;
        BigInteger? modulus = command.IsGiven(nameof(command.Modulus)) ? command.Modulus : null;
        var hash = new HashSettings(radix, modulus, command.Order);
        return new Tracer(PatternOf(command, command.Alphabet), hash, command.Work.Cancellation);
    }
}
