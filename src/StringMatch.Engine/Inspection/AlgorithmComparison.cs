using StringMatch.Engine.Files;
using StringMatch.Engine.Matching;
using StringMatch.Engine.Patterns;
using StringMatch.Engine.Reading;
using StringMatch.Engine.Text;

namespace StringMatch.Engine.Inspection;

/// <summary>
/// Runs the classic algorithms side by side. The text is read once and goes through the scanner of a real
/// search, so the rules on case, accents and line ends are the same, and none of that is on any algorithm's clock.
/// </summary>
internal sealed class AlgorithmComparison
{
    private static readonly SearchAlgorithm[] Algorithms =
    [
        SearchAlgorithm.Naive,
        SearchAlgorithm.RabinKarp,
        SearchAlgorithm.Dfa,
        SearchAlgorithm.Kmp,
        SearchAlgorithm.BoyerMoore,
        SearchAlgorithm.BoyerMooreGalil,
    ];

    // No line is reported, so a long one need not be held whole.
    private static readonly Limits ReadLimits = new() { LineLength = Limits.MiB };

    private readonly List<MeasuredAlgorithm> _measured = [];
    private readonly IWorkHost _host;
    private readonly TermSet _terms;
    private readonly OccurrenceScanner _scanner;
    private string _path = Origin.PipedName;

    public AlgorithmComparison(string? pattern, bool ignoreCase, bool forFiles, IWorkHost host)
    {
        // These terms are this comparison's own, so their matchers can give way to relays that look back as far.
        var prepared = new SubstringMatcher([pattern], RulesFor(pattern, ignoreCase), host.Cancellation);
        _host = host;
        _terms = forFiles ? prepared.FileTerms : prepared.StringTerms;
        _scanner = prepared.NewScanner(forFiles, host.Cancellation);
        for (int term = 0; term < _terms.Matchers.Length; term++)
        {
            _terms.Matchers[term] = new Relay(this, term, _terms.Matchers[term].Lookback);
        }

        foreach (SearchAlgorithm algorithm in Algorithms)
        {
            try
            {
                _measured.Add(new MeasuredAlgorithm(algorithm, _terms.MatchedTerms, host.Cancellation));
            }
            catch (StringMatchException error) when (error.Id == ErrorId.DfaTooLarge)
            {
                host.Report(Notice.Error(error.Id, algorithm.ToString(), error.Message));
            }
        }
    }

    /// <summary>Whether any text has been searched.</summary>
    public bool HasRun { get; private set; }

    public IEnumerable<AlgorithmCost> Costs()
    {
        long most = _measured.Max(algorithm => algorithm.Comparisons);
        return _measured.Select(algorithm => algorithm.CostBeside(most));
    }

    public void Search(string text)
    {
        StartText(Origin.PipedName);
        _scanner.TryNext(new TextView(text.AsSpan()), out _);
    }

    public void Search(IEnumerable<Input> inputs, ReadOptions options)
    {
        var opener = new TextOpener(options with { Limits = ReadLimits }, _host.Cancellation);
        foreach (StoredText text in opener.OpenAll(inputs, _host))
        {
            _host.Report(text.Describe());
            StartText(text.Origin.Path);
            Search(text);
        }
    }

    // The algorithms count by themselves, so no later check could tell a pattern's two kinds of space apart.
    private static MatchRules RulesFor(string? pattern, bool ignoreCase) => new()
    {
        CaseSensitive = !ignoreCase,
        Algorithm = SearchAlgorithm.Naive,
        ExactSpaces = NoBreakSpaces.IndexIn(pattern.AsSpan()) >= 0,
    };

    private void Search(StoredText text)
    {
        var reader = new WindowReader(text, ReadLimits, _terms.IsAscii, _host);
        TextWindow window = reader.Window;
        while (reader.TryAppend())
        {
            _scanner.TryNext(window.View(window.End), out _);
            window.Release(window.End);
        }

        reader.Warnings.Warn(text, _host);
    }

    private void StartText(string path)
    {
        _path = path;
        HasRun = true;
        _scanner.Reset();
        _measured.ForEach(algorithm => algorithm.StartText());
    }

    /// <summary>
    /// Hands each piece to every algorithm. It reports no hit, so one call of the scanner takes all the text
    /// at hand. Its state is how much of the next piece will be a repeat.
    /// </summary>
    private sealed class Relay(AlgorithmComparison comparison, int term, int lookback) : Matcher
    {
        public override int Lookback => lookback;

        public override void Scan(ReadOnlySpan<char> text, ref int state, MatchSink found)
        {
            foreach (MeasuredAlgorithm algorithm in comparison._measured)
            {
                algorithm.Scan(term, text, state);
                comparison._host.Advance(comparison._path, 0);
            }

            state = Math.Min(text.Length, lookback);
        }
    }
}
