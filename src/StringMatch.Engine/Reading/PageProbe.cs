using StringMatch.Engine.Patterns;
using StringMatch.Engine.Platform;
using StringMatch.Engine.Text;

namespace StringMatch.Engine.Reading;

/// <summary>
/// The parts of some patterns whose bytes depend on the code page: each of their lines that is not ASCII.
/// Nothing is prepared until a text needs it. Threads may share it.
/// </summary>
internal sealed class PageProbe
{
    private readonly Lazy<SubstringMatcher> _matcher;

    public PageProbe(IEnumerable<SubstringMatcher?> matchers, CancellationToken cancellation)
    {
        SubstringMatcher[] others = [.. matchers.OfType<SubstringMatcher>().Where(each => !each.FileTerms.IsAscii)];
        IsEmpty = others.Length == 0;
        MayBeJapanese = others.Any(each => each.FileTerms.Terms.Any(Iso2022JpCodec.MayHold));
        _matcher = new Lazy<SubstringMatcher>(() => Create(others, cancellation));
    }

    public bool IsEmpty { get; }

    public bool MayBeJapanese { get; }

    public SubstringMatcher Matcher => _matcher.Value;

    private static SubstringMatcher Create(SubstringMatcher[] matchers, CancellationToken cancellation)
    {
        IEnumerable<string> parts = matchers
            .SelectMany(matcher => matcher.Patterns)
            .Select(pattern => matchers[0].Indicator ? Indicators.Restore(pattern) : pattern)
            .SelectMany(pattern => pattern.Split('\r', '\n'))
            .Where(part => !TextPrimitives.IsAscii(part));
        MatchRules rules = matchers[0].Rules with { Algorithm = SearchAlgorithm.Auto, Indicator = false };
        return new SubstringMatcher(parts, rules, cancellation);
    }
}
