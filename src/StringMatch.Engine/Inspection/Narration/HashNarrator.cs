using System.Numerics;
using StringMatch.Engine.Matching.Classic;

namespace StringMatch.Engine.Inspection.Narration;

/// <summary>Rabin-Karp with a textbook's hash.</summary>
internal sealed class HashNarrator : Narrator
{
    private const string PatternTable = "PatternHash";
    private const string WindowTable = "Hash";

    private const int PatternGrid = 0;
    private const int PatternHashRow = 2;
    private const int WindowGrid = 1;

    private readonly InspectedPattern _inspected;
    private readonly TextbookHash _hash;
    private readonly int _length;
    private readonly int _lastHashed;

    public HashNarrator(InspectedPattern inspected, HashSettings settings, CancellationToken cancellation)
    {
        _inspected = inspected;
        _length = inspected.Pattern.Length;
        _lastHashed = settings.Order == HashOrder.Descending ? _length - 1 : 0;
        _hash = new TextbookHash(settings, inspected.Alphabet, _length, cancellation);
        var matcher = new RabinKarpMatcher<TextbookHash, BigInteger>(inspected.Pattern, _hash);
        PatternHash = TextbookHash.Narrow(matcher.PatternHash);
        Matcher = matcher;
    }

    public override ClassicMatcher Matcher { get; }

    public object PatternHash { get; }

    public override void Prepare(Action<BuildStep> write)
    {
        TellDigits(PatternTable, "P", _inspected.Pattern, step =>
            write(step with { Cells = [new Cell(PatternGrid, PatternHashRow, step.Place!.Value, $"{step.Value}")] }));
        foreach (string constant in _hash.DescribeConstants(_length))
        {
            write(new BuildStep(PatternTable, constant));
        }
    }

    /// <summary>Tells how a window got its hash: digit by digit for the first, and by a roll for the others.</summary>
    public void TellWindow(Comparison comparison, string text, Action<BuildStep> write)
    {
        int shift = comparison.Shift;
        if (shift == 0)
        {
            TellDigits(WindowTable, "T", text[.._length], step => write(step with { Index = 0 }));
            return;
        }

        char added = text[comparison.TextIndex];
        string change = $"shift {shift} drops {Wording.Quote(text[shift - 1])} and adds {Wording.Quote(added)}";
        write(new BuildStep(WindowTable, $"{change}; {Sum(comparison, text)}")
        {
            Index = shift,
            Character = added,
            Value = comparison.Hash,
            Source = shift - 1,
        });
    }

    public override string Explain(Comparison comparison, string text) => comparison.Outcome switch
    {
        StepOutcome.HashMatch => $"{Sum(comparison, text)}; the pattern's too, so compare",
        StepOutcome.HashMismatch => $"{Sum(comparison, text)}; not {PatternHash}, so slide 1",
        StepOutcome.SpuriousHit => $"{Wording.Verdict(comparison)}; a spurious hit, so slide 1",
        StepOutcome.Found => $"{Wording.Verdict(comparison)}; slide 1",
        _ => Wording.Verdict(comparison),
    };

    public override Grid[] Grids(int textLength)
    {
        int windows = Math.Max(0, textLength - _length + 1);
        GridRow characters = GridRow.Characters("P[j]", _inspected.Typed);
        var digits = new GridRow("digit", [.. _inspected.Pattern.Select(character => $"{_hash.DigitOf(character)}")]);
        return
        [
            new Grid("The pattern's hash", characters, digits, GridRow.Blank("so far", _length)),
            new Grid("The windows", GridRow.Numbers("shift", 0, windows), GridRow.Blank("hash", windows)),
        ];
    }

    public override Cell[] CellsOf(Comparison comparison, string text)
    {
        if (comparison.PatternIndex is not null)
        {
            return [];
        }

        var window = new Cell(WindowGrid, 1, comparison.Shift, $"{comparison.Hash}");
        return [new Cell(PatternGrid, PatternHashRow, _lastHashed), window];
    }

    private string Sum(Comparison comparison, string text)
    {
        string? sum = comparison.PreviousHash is object previous
            ? _hash.SumToRoll(previous, text[comparison.Shift - 1], text[comparison.TextIndex])
            : null;
        return sum is null ? $"hash = {comparison.Hash}, digit by digit" : $"hash = {sum} = {comparison.Hash}";
    }

    private void TellDigits(string table, string name, string window, Action<BuildStep> write)
    {
        BigInteger before = 0;
        _hash.Of(window.AsSpan(), (index, hash) =>
        {
            char character = window[index];
            string digit = $"{name}[{index}] = {Wording.Quote(character)} is the digit {_hash.DigitOf(character)}";
            write(new BuildStep(table, $"{digit}; {_hash.SumToAppend(before, character)} = {hash}")
            {
                Index = index,
                Character = character,
                Value = TextbookHash.Narrow(hash),
                Place = index,
            });
            before = hash;
        });
    }
}
