using System.Numerics;
using System.Runtime.InteropServices;
using SharpFuzz;
using SharpFuzz.Common;

namespace StringMatch.Fuzz;

/// <summary>Which branches have been taken, and roughly how often, by SharpFuzz's counters.</summary>
internal sealed unsafe class Coverage
{
    private const int MapSize = 1 << 16;

    // Nearly any input reaches new code in these, and none of them parses.
    private static readonly string[] Uncounted = ["Matching", "Patterns", "Platform", "Scheduling", "Searching"];

    private readonly byte* _counts = (byte*)NativeMemory.AllocZeroed(MapSize);

    // For each branch, a bit for each power of two that its count has had.
    private readonly byte[] _seen = new byte[MapSize];

    public Coverage() => Trace.SharedMem = _counts;

    public int Branches => _seen.Count(bits => bits != 0);

    /// <summary>Rewrites an assembly, with a counter on every branch.</summary>
    public static void Instrument(string path) => Fuzzer.Instrument(path, IsCounted, Options.Value);

    public void Reset()
    {
        NativeMemory.Clear(_counts, MapSize);
        Trace.PrevLocation = 0;
    }

    /// <summary>Whether anything new has happened since <see cref="Reset"/>.</summary>
    public bool TakeNews()
    {
        var counts = new ReadOnlySpan<byte>(_counts, MapSize);
        bool isNew = false;
        for (int at = 0; counts[at..].IndexOfAnyExcept((byte)0) is >= 0 and int distance; at++)
        {
            at += distance;
            byte bit = (byte)(1 << BitOperations.Log2(counts[at]));
            isNew |= (_seen[at] & bit) == 0;
            _seen[at] |= bit;
        }

        return isNew;
    }

    private static bool IsCounted(string type) =>
        !Uncounted.Any(folder => type.StartsWith($"StringMatch.Engine.{folder}.", StringComparison.Ordinal));
}
