using System.Numerics;
using StringMatch.Engine.Matching;
using StringMatch.Engine.Matching.Classic;

namespace StringMatch.Engine.Inspection;

/// <summary>
/// Passes on each comparison of a real search as it happens. It holds one back, as only the matcher's
/// report of an occurrence tells a plain match from the last one.
/// </summary>
internal sealed class ComparisonRecorder : MatchSink
{
    private readonly int _patternLength;
    private readonly Action<Comparison> _write;
    private Comparison? _latest;

    private ComparisonRecorder(int patternLength, Action<Comparison> write)
    {
        _patternLength = patternLength;
        _write = write;
    }

    public static void Record(ClassicMatcher matcher, int patternLength, string text, Action<Comparison> write)
    {
        var recorder = new ComparisonRecorder(patternLength, write);
        int state = 0;
        matcher.Scan(text.AsSpan(), ref state, recorder, new Observer(recorder));
        recorder.Hold(null);
    }

    public override void Add(int end, int term = 0) => _latest = _latest!.Value with { Outcome = StepOutcome.Found };

    private void Hold(Comparison? next)
    {
        if (_latest is Comparison finished)
        {
            _write(finished);
        }

        _latest = next;
    }

    private readonly struct Observer(ComparisonRecorder recorder) : ISearchObserver
    {
        public bool Compared(int shift, int patternIndex, bool isEqual)
        {
            object? hash = recorder._latest?.Hash;
            StepOutcome ifUnequal = hash is null ? StepOutcome.Mismatch : StepOutcome.SpuriousHit;
            StepOutcome outcome = isEqual ? StepOutcome.Match : ifUnequal;
            recorder.Hold(new Comparison(shift, shift + patternIndex, patternIndex, outcome, Hash: hash));
            return isEqual;
        }

        public bool ComparedHash<TValue>(int shift, TValue hash, bool isEqual)
            where TValue : struct
        {
            StepOutcome outcome = isEqual ? StepOutcome.HashMatch : StepOutcome.HashMismatch;
            object shown = hash is BigInteger number ? TextbookHash.Narrow(number) : hash;
            var comparison = new Comparison(shift, shift + recorder._patternLength - 1, null, outcome, Hash: shown);
            recorder.Hold(comparison with { PreviousHash = recorder._latest?.Hash });
            return isEqual;
        }

        // An automaton compares nothing, but its state says which prefix of the pattern ends at the character.
        public void Read(int textIndex, int rowStart, int rowLength)
        {
            int state = rowStart / rowLength;
            int patternIndex = Math.Max(0, state - 1);
            StepOutcome outcome = state > 0 ? StepOutcome.Match : StepOutcome.Mismatch;
            var comparison = new Comparison(textIndex - patternIndex, textIndex, patternIndex, outcome, state);
            recorder.Hold(comparison with { PreviousState = recorder._latest?.State ?? 0 });
        }
    }
}
