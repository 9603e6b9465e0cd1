using System.Text;

namespace StringMatch.Engine.Files.Git;

/// <summary>
/// A wildcard pattern of Git's, over the names in a path. Like Git, it compares bytes, and knows the case of ASCII
/// letters only. A mismatch goes back to the latest star alone, so the time is at most pattern times path.
/// </summary>
internal sealed class Glob
{
    // A name is a run of steps. Null stands for * among steps, and for ** among names.
    private readonly ByteSet?[]?[] _names;

    private Glob(ByteSet?[]?[] names) => _names = names;

    /// <summary>Null for a pattern that can fit nothing, such as one with an unclosed bracket.</summary>
    public static Glob? Parse(ReadOnlySpan<byte> pattern, bool ignoresCase)
    {
        var names = new List<ByteSet?[]?>();
        var steps = new List<ByteSet?>();
        while (!pattern.IsEmpty)
        {
            int length = 1;
            if (pattern is [(byte)'/', ..] or [(byte)'\\', (byte)'/', ..])
            {
                length = pattern.IndexOf((byte)'/') + 1;
                names.Add(IsDoubleStar(steps) ? null : [.. steps]);
                steps.Clear();
            }
            else if (pattern[0] == '*')
            {
                steps.Add(null);
            }
            else if (ByteSet.Parse(pattern, ignoresCase, out length) is ByteSet step)
            {
                steps.Add(step);
            }
            else
            {
                return null;
            }

            pattern = pattern[length..];
        }

        // At the end, ** is everything inside a folder but not the folder itself: one name, and then any number.
        names.Add([.. steps]);
        if (IsDoubleStar(steps))
        {
            names.Add(null);
        }

        return new Glob([.. names]);
    }

    /// <summary>A name as <see cref="Fits"/> takes it.</summary>
    public static byte[] Spell(string name, bool ignoresCase)
    {
        byte[] bytes = Encoding.UTF8.GetBytes(name);
        return ignoresCase ? Array.ConvertAll(bytes, ByteSet.ToLower) : bytes;
    }

    public bool Fits(ReadOnlySpan<byte[]> path) => AllFit(_names, path, static (steps, name) => NameFits(steps, name));

    private static bool NameFits(ByteSet?[] steps, byte[] name)
    {
        // Most patterns are like *.ext, and most names fail them on the last byte.
        if (steps is [.., ByteSet last] && name is [.., byte end] && !last.Contains(end))
        {
            return false;
        }

        return AllFit<ByteSet, byte>(steps, name, static (step, value) => step.Contains(value));
    }

    /// <summary>Each part takes one item, and a null part any number of them.</summary>
    private static bool AllFit<TPart, TItem>(TPart?[] parts, ReadOnlySpan<TItem> items, Func<TPart, TItem, bool> fits)
        where TPart : class
    {
        int next = 0;
        int position = 0;
        int star = -1;
        int starEnd = 0;
        while (position < items.Length)
        {
            bool hasNext = next < parts.Length;
            if (hasNext && parts[next] is null)
            {
                star = next;
                starEnd = position;
                next++;
            }
            else if (hasNext && fits(parts[next]!, items[position]))
            {
                next++;
                position++;
            }
            else if (star >= 0)
            {
                starEnd++;
                position = starEnd;
                next = star + 1;
            }
            else
            {
                return false;
            }
        }

        return AreStarsFrom(parts, next);
    }

    private static bool IsDoubleStar(List<ByteSet?> steps) => steps.Count > 1 && steps.TrueForAll(step => step is null);

    private static bool AreStarsFrom(object?[] parts, int start) =>
        Array.FindIndex(parts, start, part => part is not null) < 0;
}
