namespace StringMatch.Formats.Documents.Pdf;

/// <summary>
/// A page has Hebrew and Arabic as they are seen. This puts them back in the order in which they are typed.
/// </summary>
internal static class RightToLeft
{
    private const string Brackets = "()[]{}<>«»";

    public static bool Prevails(List<string> glyphs) => glyphs.Count(IsRightToLeft) > glyphs.Count(IsLeftToRight);

    /// <summary>Takes the glyphs of a line from left to right.</summary>
    public static void Reorder(List<string> glyphs, bool isPageRightToLeft)
    {
        if (!glyphs.Exists(IsRightToLeft))
        {
            return;
        }

        if (isPageRightToLeft || Prevails(glyphs))
        {
            Reverse(glyphs, 0, glyphs.Count);
            return;
        }

        foreach ((int start, int count) in Stretches(glyphs, 0, glyphs.Count, IsRightToLeft, IsLeftToRight))
        {
            Reverse(glyphs, start, count);
        }
    }

    public static bool IsRightToLeft(string glyph) =>
        glyph is [(>= '\u0590' and <= '\u08FF') or (>= '\uFB1D' and <= '\uFDFF') or (>= '\uFE70' and <= '\uFEFC'), ..]
        && !char.IsDigit(glyph[0]);

    private static bool IsLeftToRight(string glyph) =>
        glyph.Length > 0 && char.IsLetter(glyph[0]) && !IsRightToLeft(glyph);

    private static bool IsDigit(string glyph) => glyph.Length > 0 && char.IsDigit(glyph[0]);

    /// <summary>Numbers and Latin words within keep their direction.</summary>
    private static void Reverse(List<string> glyphs, int start, int count)
    {
        int end = start + count;
        List<(int Start, int Count)> kept = [];
        foreach ((int first, int length) in Stretches(glyphs, start, end, IsKept, IsRightToLeft))
        {
            // Numbers with only spaces between them still follow one another from the right.
            kept.AddRange(glyphs.GetRange(first, length).Exists(IsLeftToRight)
                ? [(first, length)]
                : Stretches(glyphs, first, first + length, IsDigit, glyph => glyph == " "));
        }

        Mirror(glyphs, start, count);
        foreach ((int first, int length) in kept)
        {
            Mirror(glyphs, end - (first - start) - length, length);
        }

        static bool IsKept(string glyph) => IsLeftToRight(glyph) || IsDigit(glyph);
    }

    private static void Mirror(List<string> glyphs, int start, int count)
    {
        glyphs.Reverse(start, count);
        for (int i = start; i < start + count; i++)
        {
            if (glyphs[i] is [char only] && Brackets.IndexOf(only) is int bracket and >= 0)
            {
                glyphs[i] = Brackets[bracket ^ 1].ToString();
            }
        }
    }

    /// <summary>The longest stretches that start and end with a member, and hold no barrier.</summary>
    private static List<(int Start, int Count)> Stretches(
        List<string> glyphs, int start, int end, Predicate<string> isMember, Predicate<string> isBarrier)
    {
        List<(int Start, int Count)> stretches = [];
        bool isOpen = false;
        for (int i = start; i < end; i++)
        {
            if (isMember(glyphs[i]) && isOpen)
            {
                stretches[^1] = (stretches[^1].Start, i + 1 - stretches[^1].Start);
            }
            else if (isMember(glyphs[i]))
            {
                stretches.Add((i, 1));
                isOpen = true;
            }
            else if (isBarrier(glyphs[i]))
            {
                isOpen = false;
            }
        }

        return stretches;
    }
}
