using System.Collections.Concurrent;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Text;

/// <summary>
/// Maps the characters that <see cref="StringComparison.OrdinalIgnoreCase"/> holds equal to the lowest
/// of them. The tables come from the runtime's own comparer, so they cannot disagree with it.
/// </summary>
internal static class CaseFolding
{
    private const int LowSurrogates = 0x400;
    private const int FirstLowSurrogate = 0xDC00;
    private const ushort AsciiCaseBit = 0x20;

    /// <summary>Enough for ASCII terms, as no other character equals an ASCII one.</summary>
    [MethodImpl(Compilation.VectorLoop)]
    public static void FoldAscii(ReadOnlySpan<char> text, Span<char> folded)
    {
        int i = 0;
        int size = Vector<ushort>.Count;
        if (Vector.IsHardwareAccelerated && text.Length >= size)
        {
            for (; i < text.Length; i += size)
            {
                // The last vector overlaps the one before it.
                int at = Math.Min(i, text.Length - size);
                var chars = MemoryMarshal.Read<Vector<ushort>>(MemoryMarshal.AsBytes(text.Slice(at, size)));
                Vector<ushort> isLower = Vector.LessThan(chars - new Vector<ushort>('a'), new Vector<ushort>(26));
                Vector<ushort> upper = chars ^ (isLower & new Vector<ushort>(AsciiCaseBit));
                MemoryMarshal.Cast<char, Vector<ushort>>(folded.Slice(at, size))[0] = upper;
            }
        }

        for (; i < text.Length; i++)
        {
            folded[i] = text[i] is >= 'a' and <= 'z' ? (char)(text[i] ^ AsciiCaseBit) : text[i];
        }
    }

    [MethodImpl(Compilation.Hot)]
    public static void Fold(ReadOnlySpan<char> text, Span<char> folded)
    {
        char[] lowest = Tables.Basic.Lowest;
        for (int i = 0; i < text.Length; i++)
        {
            char character = text[i];
            if (char.IsLowSurrogate(character) && i > 0 && char.IsHighSurrogate(text[i - 1]))
            {
                Table table = Tables.After(text[i - 1]);
                folded[i] = (char)(FirstLowSurrogate + table.Lowest[character - FirstLowSurrogate]);
            }
            else
            {
                folded[i] = lowest[character];
            }
        }
    }

    /// <summary>Cycles through the code points that equal this one, back to itself.</summary>
    public static int NextVariant(int codePoint)
    {
        if (codePoint < 0x80)
        {
            return char.IsAsciiLetter((char)codePoint) ? codePoint ^ AsciiCaseBit : codePoint;
        }

        if (codePoint <= char.MaxValue)
        {
            return Tables.Basic.Next[codePoint];
        }

        // The two cases of a letter beyond the basic plane share their high surrogate.
        int low = codePoint % LowSurrogates;
        return codePoint - low + Tables.After(char.ConvertFromUtf32(codePoint)[0]).Next[low];
    }

    private sealed class Table
    {
        [MethodImpl(Compilation.Hot)]
        public Table(int size, Func<int, string> spell)
        {
            Lowest = new char[size];
            Next = new char[size];
            var seen = new Dictionary<string, int>(size, StringComparer.OrdinalIgnoreCase);
            for (int i = 0; i < size; i++)
            {
                string spelling = spell(i);
                int first = seen.TryAdd(spelling, i) ? i : seen[spelling];
                Lowest[i] = (char)first;
                Next[i] = Next[first];
                Next[first] = (char)i;
            }
        }

        /// <summary>The lowest character that equals each.</summary>
        public char[] Lowest { get; }

        /// <summary>Links the characters that are equal in a ring.</summary>
        public char[] Next { get; }
    }

    // A class of its own, so that an ASCII search never builds the tables.
    private static class Tables
    {
        public static readonly Table Basic = new(char.MaxValue + 1, i => ((char)i).ToString());

        private static readonly ConcurrentDictionary<char, Table> Supplementary = new();

        public static Table After(char highSurrogate) => Supplementary.GetOrAdd(
            highSurrogate,
            high => new Table(LowSurrogates, i => new string([high, (char)(FirstLowSurrogate + i)])));
    }
}
