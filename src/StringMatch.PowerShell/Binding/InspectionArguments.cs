using System.Numerics;
using StringMatch.Engine;
using StringMatch.Engine.Inspection;
using StringMatch.PowerShell.Commands;

namespace StringMatch.PowerShell.Binding;

/// <summary>Reads the parameters of the cmdlets that show how an algorithm works.</summary>
internal static class InspectionArguments
{
    public static InspectedPattern PatternOf(PatternCommand command, string? alphabet = null) =>
        new(command.Pattern, ignoreCase: !command.CaseSensitive, alphabet);

    /// <summary>A table comes as rows, as steps, lying down or as a diagram.</summary>
    public static void RefuseTwoForms(TableCommand command, bool isDiagram)
    {
        command.RefuseTogether(nameof(command.Explain), nameof(command.Horizontal));
        if (isDiagram)
        {
            command.RefuseTogether("Format", nameof(command.Explain), nameof(command.Horizontal));
        }
    }

    /// <summary>Refuses the parameters that none of the algorithms would use.</summary>
    public static Tracer TracerOf(
        HashCommand command, SearchAlgorithm[] algorithms, KmpTableKind kind = KmpTableKind.MorrisPratt)
    {
        string[] hashParameters = [nameof(command.Radix), nameof(command.Modulus), nameof(command.Order)];
        RefuseWithout(SearchAlgorithm.RabinKarp, "a hash", hashParameters);
        RefuseWithout(SearchAlgorithm.Kmp, "a KMP table", ["Kind"]);

        BigInteger? radix = command.IsGiven(nameof(command.Radix)) ? command.Radix : null;
        BigInteger? modulus = command.IsGiven(nameof(command.Modulus)) ? command.Modulus : null;
        var hash = new HashSettings(radix, modulus, command.Order);
        InspectedPattern pattern = PatternOf(command, command.Alphabet);
        if (algorithms.Contains(SearchAlgorithm.RabinKarp))
        {
            WarnOfDigits(command);
        }

        return new Tracer(pattern, hash, command.Work.Cancellation) { KmpKind = kind };

        void RefuseWithout(SearchAlgorithm needed, string subject, string[] parameters)
        {
            if (!algorithms.Contains(needed) && Array.Find(parameters, command.IsGiven) is string parameter)
            {
                string verb = algorithms.Length == 1 ? "has" : "have";
                throw new StringMatchException(
                    ErrorId.ConflictingParameters,
                    $"-{parameter} describes {subject}, and {string.Join(" and ", algorithms)} {verb} none. "
                    + $"Leave it out, or give -Algorithm {needed}.");
            }
        }
    }

    // Textbooks hash strings of digits by their values.
    private static void WarnOfDigits(HashCommand command)
    {
        if (command.Alphabet is null && command.Pattern!.Concat(command.Text).All(char.IsAsciiDigit))
        {
            const string Hint = "Digits are hashed by their codes, so '0' counts as 48. "
                + "To hash them by their values, add -Alphabet '0123456789'.";
            command.Work.Report(Notice.Warning("", Hint));
        }
    }
}
