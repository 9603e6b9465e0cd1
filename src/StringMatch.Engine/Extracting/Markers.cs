using StringMatch.Engine.Patterns;
using StringMatch.Engine.Reading;

namespace StringMatch.Engine.Extracting;

/// <summary>The markers of a piece. Where there is an anchor, only the first piece after each one counts.</summary>
internal sealed record Markers(
    SubstringMatcher From, SubstringMatcher To, SubstringMatcher? After = null, bool AreIncluded = false)
{
    public int LongestOccurrence => Terms.Max(terms => terms.LongestOccurrence);

    public int Reach => Terms.Max(terms => terms.Reach);

    public bool IsAscii => Terms.All(terms => terms.IsAscii);

    /// <summary>The markers that matter while no piece is open.</summary>
    public SubstringMatcher Openers => field ??= After is null
        ? From
        : new SubstringMatcher([.. From.Patterns, .. After.Patterns], From.Rules, CancellationToken.None);

    public PageProbe Probe => field ??= new PageProbe([From, To, After], CancellationToken.None);

    private TermSet[] Terms => [From.FileTerms, To.FileTerms, (After ?? From).FileTerms];

    /// <inheritdoc cref="SubstringMatcher.JoiningLines"/>
    public Markers JoiningLines(CancellationToken cancellation) => new(
        From.JoiningLines(cancellation), To.JoiningLines(cancellation), After?.JoiningLines(cancellation), AreIncluded);

    /// <inheritdoc cref="SubstringMatcher.WarnOfHitsPassedOver"/>
    public bool WarnOfHitsPassedOver(IWorkHost host) =>
        From.WarnOfHitsPassedOver(host) || To.WarnOfHitsPassedOver(host) || After?.WarnOfHitsPassedOver(host) == true;
}
