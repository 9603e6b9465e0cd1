using StringMatch.Engine.Matching;
using StringMatch.Engine.Matching.Classic;

namespace StringMatch.Engine.Inspection;

/// <summary>
/// Finds rotations in linear time. KMP carries its state from one reading of the reference into a second, so
/// nothing is doubled.
/// </summary>
internal static class Rotation
{
    // A millisecond of work between looks at the cancellation.
    private const int SliceLength = 256 * 1024;

    /// <summary>The least left rotation of the reference that gives the text, or null if none does.</summary>
    public static int? OffsetOf(string text, string reference, bool ignoreCase, CancellationToken cancellation)
    {
        if (text.Length != reference.Length)
        {
            return null;
        }

        if (text.Length == 0)
        {
            return 0;
        }

        var kmp = new KmpMatcher(ignoreCase ? InspectedPattern.Fold(text) : text);
        ReadOnlySpan<char> circle = (ignoreCase ? InspectedPattern.Fold(reference) : reference).AsSpan();
        var first = new FirstEnd();
        int state = 0;
        long position = 0;
        while (position < 2L * circle.Length)
        {
            cancellation.ThrowIfCancellationRequested();
            ReadOnlySpan<char> slice = circle[(int)(position % circle.Length)..];
            slice = slice[..Math.Min(slice.Length, SliceLength)];
            kmp.Scan(slice, ref state, first);
            if (first.End is int end)
            {
                return (int)(position + end - circle.Length);
            }

            position += slice.Length;
        }

        return null;
    }

    private sealed class FirstEnd : MatchSink
    {
        public int? End { get; private set; }

        public override void Add(int end, int term = 0) => End ??= end;
    }
}
