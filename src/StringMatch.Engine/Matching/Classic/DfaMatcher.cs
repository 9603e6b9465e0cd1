using System.Runtime.CompilerServices;
using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Matching.Classic;

/// <summary>The matching automaton: O(m × distinct characters) to prepare, and exactly n reads.</summary>
internal sealed class DfaMatcher : ClassicMatcher
{
    // The table grows with the length times the alphabet, so a long pattern could take all of memory.
    private const long MostTableBytes = 256L * Limits.MiB;

    // A state is stored as the start of its row, which saves a multiplication for each character read.
    private readonly int[] _table;

    public DfaMatcher(string pattern)
    {
        Columns = new CharacterColumns(pattern);
        _table = TableOf(pattern, Columns, default(Unobserved));
    }

    public CharacterColumns Columns { get; }

    public override int Lookback => 0;

    /// <summary>The observer is given places in the table, where a state is the start of its row.</summary>
    public static int[] TableOf<TObserver>(string pattern, CharacterColumns columns, TObserver observer)
        where TObserver : struct, ITableObserver
    {
        int width = columns.Count;
        int[] table = new int[(pattern.Length + 1) * width];
        int restart = 0;
        for (int state = 0; state <= pattern.Length; state++)
        {
            // On a mismatch a state does what its restart state does: the one reached without its first character.
            int row = state * width;
            Array.Copy(table, restart, table, row, width);
            observer.Copied(row, restart, width);
            if (state < pattern.Length)
            {
                int column = columns.Of(pattern[state]);
                restart = table[restart + column];
                table[row + column] = row + width;
                observer.Wrote(row + column, row + width);
            }
        }

        return table;
    }

    /// <summary>Refuses terms whose tables together would pass the limit, without building any.</summary>
    public static void CheckSize(string[] terms, CancellationToken cancellation)
    {
        long bytes = 0;
        foreach (string term in terms)
        {
            cancellation.ThrowIfCancellationRequested();
            bytes += (term.Length + 1L) * new CharacterColumns(term).Count * sizeof(int);
            if (bytes > MostTableBytes)
            {
                string tables = terms.Length == 1 ? "table" : "tables together";
                throw new StringMatchException(
                    ErrorId.DfaTooLarge,
                    $"The DFA's {tables} would pass the limit of 256 MiB. " +
                    "Use Kmp, which needs one number for each character of a pattern.");
            }
        }
    }

    public int Next(int state, char character) =>
        _table[(state * Columns.Count) + Columns.Of(character)] / Columns.Count;

    public override void Scan(ReadOnlySpan<char> text, ref int state, MatchSink found) =>
        Scan(text, ref state, found, default(Unobserved));

    [MethodImpl(Compilation.Timed)]
    public override void Scan<TObserver>(ReadOnlySpan<char> text, ref int state, MatchSink found, TObserver observer)
    {
        int[] table = _table;
        CharacterColumns columns = Columns;
        int row = state;
        int width = columns.Count;
        int acceptingRow = table.Length - width;
        for (int i = 0; i < text.Length; i++)
        {
            row = table[row + columns.Of(text[i])];
            observer.Read(i, row, width);
            if (row == acceptingRow)
            {
                found.Add(i + 1);
            }
        }

        state = row;
    }
}
