using StringMatch.Engine.Matching.Classic;

namespace StringMatch.Engine.Inspection.Narration;

/// <summary>
/// Tells how the good-suffix table is built: first how far the pattern agrees with itself under each move, and then
/// the moves that follow from that.
/// </summary>
internal sealed class GoodSuffixConstruction(string pattern, Action<BuildStep> write)
{
    private const string Agreements = "Agreement";
    private const string Moves = "GoodSuffix";

    // The bad-character table is drawn before these.
    private const int AgreementGrid = 1;
    private const int MoveGrid = 2;

    public static Grid[] GridsOf(string pattern)
    {
        int length = pattern.Length;
        GridRow characters = GridRow.Characters("P[j]", pattern);
        return
        [
            new Grid("Agreement", GridRow.Numbers("move", 1, length - 1), GridRow.Blank("agree", length - 1)),
            new Grid("Good suffix", GridRow.Numbers("j", 0, length), characters, GridRow.Blank("good[j]", length)),
        ];
    }

    public static Cell MoveCell(int index) => new(MoveGrid, 2, index);

    public void Run() => GoodSuffixTable.Of(
        pattern,
        new TableWatcher { OnCopied = TellKnown, OnCompared = TellComparison, OnWrote = TellAgreement },
        new TableWatcher { OnWrote = TellPeriod },
        new TableWatcher { OnWrote = TellShorterMove });

    private static Cell AgreementCell(int move) => new(AgreementGrid, 1, move - 1);

    private void TellKnown(int move, int source, int count)
    {
        string reason = $"move {move} repeats move {source} inside the match of move {move - source}; "
            + $"at least {count} agree";
        write(new BuildStep(Agreements, reason)
        {
            Index = move,
            Source = source,
            Shift = move,
            Cells = [AgreementCell(source)],
        });
    }

    private void TellComparison(int index, int earlier, bool isEqual)
    {
        int move = index - earlier;
        write(new BuildStep(Agreements, $"move {move}: {Wording.Verdict(pattern, index, earlier)}")
        {
            Index = move,
            Character = pattern[index],
            Place = index,
            Shift = move,
            IsEqual = isEqual,
        });
    }

    private void TellAgreement(int move, int count) =>
        write(new BuildStep(Agreements, $"move {move} agrees for {count} from the right, so agree[{move}] = {count}")
        {
            Index = move,
            Value = count,
            Shift = move,
            Cells = [AgreementCell(move) with { Value = $"{count}" }],
        });

    private void TellPeriod(int index, int move) => TellMove(
        index,
        move,
        move == pattern.Length
            ? $"move {move} clears the whole pattern"
            : $"move {move} agrees wherever it overlaps, and clears j = {index}");

    private void TellShorterMove(int index, int move) =>
        TellMove(index, move, $"move {move} agrees after j = {index}, differs there and is shorter");

    private void TellMove(int index, int move, string cause)
    {
        Cell written = MoveCell(index) with { Value = $"{move}" };
        bool overlaps = move < pattern.Length;
        write(new BuildStep(Moves, $"{cause}, so good[{index}] = {move}")
        {
            Index = index,
            Character = pattern[index],
            Value = move,
            Source = overlaps ? move : null,
            Place = index,
            Shift = move,
            Cells = overlaps ? [AgreementCell(move), written] : [written],
        });
    }
}
