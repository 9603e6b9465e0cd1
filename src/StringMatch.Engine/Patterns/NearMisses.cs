namespace StringMatch.Engine.Patterns;

/// <summary>
/// Counts the places in one text where only the rule on words kept a pattern from counting. They overlap neither one
/// another nor an occurrence. It is told of both in the order of their starts.
/// </summary>
internal sealed class NearMisses
{
    // Enough for the rest of a host name.
    private const int LongestBeside = 40;

    private long _endOfMiss;
    private long _endOfHit;

    public long Count { get; private set; }

    /// <summary>The first of them, with the rest of its word.</summary>
    public string? Example { get; private set; }

    public void AddMiss(in TextView text, in Hit miss)
    {
        if (miss.Start < Math.Max(_endOfMiss, _endOfHit))
        {
            return;
        }

        Count++;
        _endOfMiss = miss.End;
        Example ??= WordAround(text.Chars, (int)(miss.Start - text.Start), miss.Length);
    }

    public void AddHit(in Hit hit)
    {
        if (hit.Start < _endOfHit)
        {
            return;
        }

        _endOfHit = hit.End;
        if (hit.Start < _endOfMiss)
        {
            Count--;
            _endOfMiss = 0;
            Example = Count == 0 ? null : Example;
        }
    }

    private static string WordAround(ReadOnlySpan<char> text, int start, int length)
    {
        int first = EdgeOfWord(text, start, WordBoundaries.Left);
        int last = EdgeOfWord(text, start + length - 1, WordBoundaries.Right);
        return text[first..(last + 1)].ToString();
    }

    private static int EdgeOfWord(ReadOnlySpan<char> text, int edge, int direction)
    {
        int index = edge;
        while (Math.Abs(index - edge) < LongestBeside && GoesOn(text, index, direction))
        {
            index += direction;
        }

        return index;
    }

    private static bool GoesOn(ReadOnlySpan<char> text, int index, int direction)
    {
        int next = index + direction;
        return WordBoundaries.IsWordCharacter(text, next)
            || (WordBoundaries.IsWordCharacter(text, next + direction) && text[next] is '.' or '-');
    }
}
