namespace StringMatch.Formats.Documents;

/// <summary>
/// The runs of a doc file whose formatting changes what they say: text that is marked as deleted, and symbols, which
/// are stored as a bracket. See ChpxFkp and Sprm in [MS-DOC].
/// </summary>
internal sealed class BinaryWordRuns
{
    private const int PageLength = 512;
    private const int PageMask = (1 << 22) - 1;
    private const int Deleted = 0x0800;
    private const int Symbol = 0x6A09;

    private readonly List<Run> _runs = [];

    /// <summary>Formatting that is damaged is passed over, as the text can be read without it.</summary>
    public BinaryWordRuns(BinaryWordFile file, CancellationToken cancellation)
    {
        ReadOnlySpan<byte> index = file.Formatting;
        int count = (index.Length - sizeof(int)) / (2 * sizeof(int));
        HashSet<long> seen = [];
        for (int page = 0; page < count; page++)
        {
            cancellation.ThrowIfCancellationRequested();
            long offset = (long)(index.UInt32At((count + 1 + page) * sizeof(int)) & PageMask) * PageLength;
            if (offset + PageLength <= file.Main.Length && seen.Add(offset))
            {
                AddRunsOf(file.Main.AsSpan((int)offset, PageLength));
            }
        }

        _runs.Sort((left, right) => left.End.CompareTo(right.End));
    }

    /// <summary>The run that holds this byte. Between those that matter, a plain one.</summary>
    public Run At(long offset)
    {
        int low = 0;
        int high = _runs.Count;
        while (low < high)
        {
            int middle = (low + high) / 2;
            (low, high) = _runs[middle].End <= offset ? (middle + 1, high) : (low, middle);
        }

        if (low == _runs.Count)
        {
            return new Run(offset, long.MaxValue);
        }

        return _runs[low].Start <= offset ? _runs[low] : new Run(offset, _runs[low].Start);
    }

    private static Run Formatted(Run run, ReadOnlySpan<byte> changes)
    {
        while (changes.Length > sizeof(short))
        {
            int code = changes.UInt16At(0);
            changes = changes[sizeof(short)..];
            int length = (code >> 13) switch
            {
                0 or 1 => 1,
                3 => 4,
                6 => 1 + changes[0],
                7 => 3,
                _ => 2,
            };
            if (length > changes.Length)
            {
                break;
            }

            run = code switch
            {
                Deleted => run with { IsDeleted = (changes[0] & 1) != 0 },
                Symbol => run with { Symbol = (char)changes.UInt16At(sizeof(short)) },
                _ => run,
            };
            changes = changes[length..];
        }

        return run;
    }

    private void AddRunsOf(ReadOnlySpan<byte> page)
    {
        // The bounds of the runs, a byte for each that leads to its formatting, and at the very end their count.
        int count = page[^1];
        int leadsAt = (count + 1) * sizeof(int);
        for (int index = 0; index < count && leadsAt + count < PageLength; index++)
        {
            int at = 2 * page[leadsAt + index];
            if (at == 0 || at + page[at] >= PageLength)
            {
                continue;
            }

            var plain = new Run(page.UInt32At(index * sizeof(int)), page.UInt32At((index + 1) * sizeof(int)));
            Run run = Formatted(plain, page.Slice(at + 1, page[at]));
            if (run != plain)
            {
                _runs.Add(run);
            }
        }
    }

    /// <summary>Its bounds are offsets in the main stream.</summary>
    internal readonly record struct Run(long Start, long End, bool IsDeleted = false, char? Symbol = null);
}
