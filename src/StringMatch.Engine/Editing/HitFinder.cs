using System.Runtime.CompilerServices;
using StringMatch.Engine.Patterns;
using StringMatch.Engine.Reading;
using StringMatch.Engine.Text;

namespace StringMatch.Engine.Editing;

/// <summary>Finds the occurrences in the blocks of one text, decoding only the lines that may hold one.</summary>
internal sealed class HitFinder
{
    private readonly TextCodec _codec;
    private readonly TermSet _terms;
    private readonly LineSieve _sieve;
    private readonly OccurrenceScanner _scanner;

    public HitFinder(
        SubstringMatcher matcher, TextCodec codec, CancellationToken cancellation, NearMisses? misses = null)
    {
        _codec = codec;
        _terms = matcher.StringTerms;
        _sieve = new LineSieve(_terms.SpansLines ? null : _terms, codec, pages: null, cancellation);
        _scanner = matcher.NewScanner(forFiles: false, cancellation);
        _scanner.NearMisses = misses;
        Window = new TextWindow(codec);
    }

    /// <summary>The text that was appended. Hits are positions in it.</summary>
    public TextWindow Window { get; }

    /// <summary>No text that is still to come can add an occurrence that starts before this position.</summary>
    public long Settled { get; private set; }

    public LinePicker PickLines(Block block) => new(block, _codec, _sieve.In(block));

    /// <summary>Takes the next picked lines, and lets go of the text that was settled before them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Append(scoped in Block picked)
    {
        Window.Release(Settled - WordBoundaries.Reach);
        Window.Append(picked);

        bool endsLine = picked.Kind is BlockKind.Lines or BlockKind.LastFragment;
        bool isSelfContained = picked.Kind == BlockKind.End || (endsLine && !_terms.SpansLines);
        Settled = isSelfContained ? Window.End : Window.End - _terms.LongestOccurrence - WordBoundaries.Reach;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryNext(out Hit hit) => _scanner.TryNext(Window.View(Settled), out hit);
}
