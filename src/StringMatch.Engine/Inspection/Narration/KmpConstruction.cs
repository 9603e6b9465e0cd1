using StringMatch.Engine.Matching.Classic;

namespace StringMatch.Engine.Inspection.Narration;

/// <summary>Tells how a KMP table is built. Knuth's is a second pass over that of Morris and Pratt.</summary>
internal sealed class KmpConstruction(string pattern, KmpTableKind kind, Action<BuildStep> write)
{
    private readonly KmpNotation _notation = new(kind);
    private readonly string _table = (kind == KmpTableKind.Knuth ? KmpTableKind.MorrisPratt : kind).ToString();
    private readonly List<int> _borders = [];
    private int _lastBorder;

    public void Run()
    {
        int[] borders = BorderTable.Of(pattern, new TableWatcher { OnCompared = TellFallback, OnWrote = TellBorder });
        if (kind == KmpTableKind.Knuth)
        {
            BorderTable.Strengthen(borders, pattern, new TableWatcher { OnCompared = TellKept, OnWrote = TellSkip });
        }
    }

    // Equal characters are told together with the entry that they lead to.
    private void TellFallback(int index, int border, bool isEqual)
    {
        if (isEqual)
        {
            return;
        }

        bool hasEntry = _notation.HasEntry(border);
        string next = hasEntry ? $"fall back to {_notation.Entry(border, _borders[border])}" : "no border is shorter";
        write(Comparing(_table, index, border, $"; {next}") with
        {
            Index = _notation.IndexOf(index + 1),
            Source = hasEntry ? _notation.IndexOf(border) : null,
            Cells = hasEntry ? [_notation.Reading(border)] : [],
        });
    }

    private void TellBorder(int length, int border)
    {
        _borders.Add(border);
        if (!_notation.HasEntry(length))
        {
            return;
        }

        string entry = _notation.Entry(length, border);
        BuildStep step = border > 0
            ? Comparing(_table, length - 1, border - 1, $"; the border grows to {border}, so {entry}")
            : WithoutBorder(length, entry);
        write(step with
        {
            Index = _notation.IndexOf(length),
            Value = border + _notation.Origin,
            Cells = [_notation.Writing(length, border)],
        });
    }

    private BuildStep WithoutBorder(int length, string entry)
    {
        if (length == 0)
        {
            return new BuildStep(_table, $"the empty prefix has no border, so {entry}");
        }

        char character = pattern[length - 1];
        string cause = length == 1
            ? "one character has only the empty border"
            : $"no border goes on with {Wording.Quote(character)}";
        return new BuildStep(_table, $"{cause}, so {entry}") { Character = character, Place = length - 1 };
    }

    private void TellKept(int index, int border, bool isEqual)
    {
        _lastBorder = border;
        if (!isEqual)
        {
            BuildStep step = Comparing($"{kind}", index, border, $"; {_notation.Entry(index, border)} stays");
            write(step with { Index = index, Value = border, Cells = [_notation.Writing(index, border)] });
        }
    }

    private void TellSkip(int index, int border)
    {
        string result = $"; it would fail again, so table[{index}] = {_notation.Entry(_lastBorder, border)}";
        write(Comparing($"{kind}", index, _lastBorder, result) with
        {
            Index = index,
            Value = border,
            Source = _lastBorder,
            Cells = [_notation.Reading(_lastBorder), _notation.Writing(index, border)],
        });
    }

    private BuildStep Comparing(string table, int index, int earlier, string result) =>
        new(table, Wording.Verdict(pattern, index, earlier, _notation.Origin) + result)
        {
            Character = pattern[index],
            Place = index,
            Shift = index - earlier,
            IsEqual = pattern[index] == pattern[earlier],
        };
}
