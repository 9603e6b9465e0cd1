using StringMatch.Engine.Patterns;
using StringMatch.Engine.Reading;
using StringMatch.PowerShell.Commands;

namespace StringMatch.PowerShell.Binding;

/// <summary>Reads the parameters that say how bytes become text, and how text is compared.</summary>
internal static class TextArguments
{
    public static ReadOptions ReadOptionsOf(TextInputCommand command) =>
        new() { Encodings = EncodingArgument.RulesFor(command.Encoding, command.FallbackEncoding) };

    public static WordBoundary BoundaryOf(TextInputCommand command) =>
        MatcherArguments.BoundaryOf(command.WholeWord, command.WholeToken);

    /// <summary>Prepares patterns under the rules on case and words that were given.</summary>
    public static SubstringMatcher MatcherOf(
        TextInputCommand command, IEnumerable<string?> patterns, bool noOverlap = false)
    {
        CancellationToken cancellation = command.Work.Cancellation;
        var matcher = new SubstringMatcher(patterns, command.CaseSensitive, command.Algorithm, cancellation);
        return matcher.With(BoundaryOf(command), noOverlap);
    }
}
