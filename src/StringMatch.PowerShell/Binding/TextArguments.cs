using StringMatch.Engine;
using StringMatch.Engine.Patterns;
using StringMatch.Engine.Reading;
using StringMatch.Engine.Text;
using StringMatch.PowerShell.Commands;

namespace StringMatch.PowerShell.Binding;

/// <summary>Reads the parameters that say how bytes become text, and how text is compared.</summary>
internal static class TextArguments
{
    public static ReadOptions ReadOptionsOf(TextInputCommand command, IEnumerable<string> patterns) =>
        ReadOptionsOf(command.Encoding, command.FallbackEncoding, patterns, command.Work);

    /// <summary>Warns if the name of an encoding has two meanings, and a pattern could be missed for it.</summary>
    public static ReadOptions ReadOptionsOf(
        object? encoding, object? fallback, IEnumerable<string> patterns, IWorkHost host)
    {
        EncodingRules encodings = EncodingArgument.RulesFor(encoding, fallback);
        if (encodings.WarningFor(patterns) is Notice warning)
        {
            host.Report(warning);
        }

        return new ReadOptions { Encodings = encodings };
    }

    public static WordBoundary BoundaryOf(TextInputCommand command) =>
        MatcherArguments.BoundaryOf(command.WholeWord, command.WholeToken, command.WholeLine);

    public static MatchRules RulesOf(TextInputCommand command) =>
        new() { CaseSensitive = command.CaseSensitive, Algorithm = command.Algorithm };

    /// <summary>Prepares patterns under some rules, and the one on words that was given.</summary>
    public static SubstringMatcher MatcherOf(
        TextInputCommand command, IEnumerable<string?> patterns, MatchRules rules, bool noOverlap = false) =>
        MatcherArguments.Prepare(patterns, rules, command.Work).With(BoundaryOf(command), noOverlap);
}
