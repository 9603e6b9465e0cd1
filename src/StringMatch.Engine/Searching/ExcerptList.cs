using StringMatch.Engine.Patterns;
using StringMatch.Engine.Reading;

namespace StringMatch.Engine.Searching;

/// <summary>The stretches around the occurrences on a line that is too long to hold.</summary>
internal sealed class ExcerptList(TextWindow window, Query query)
{
    /// <summary>The characters that an excerpt shows on each side of its occurrence.</summary>
    public const int Reach = 256;

    private readonly List<Excerpt> _excerpts = [];

    public bool IsEmpty => _excerpts.Count == 0;

    public void Clear() => _excerpts.Clear();

    /// <summary>Adds an occurrence to the latest excerpt, or starts one for it.</summary>
    public void Add(Hit hit, long lineStart, long lineEnd)
    {
        if (IsEmpty || (query.AllMatches && hit.End > _excerpts[^1].End))
        {
            _excerpts.Add(Around(hit, lineStart, lineEnd));
        }

        Excerpt excerpt = _excerpts[^1];
        if (hit.End <= excerpt.End)
        {
            excerpt.Occurrences.Add(OccurrenceOf(hit, excerpt.Text, excerpt.Start));
        }
    }

    public IEnumerable<LineMatch> ToMatches(LineSource source) =>
        _excerpts.Select(excerpt => new LineMatch(source, 0, excerpt.Text, excerpt.Occurrences) { IsTruncated = true });

    /// <summary>A hit in the window, as an occurrence in some text that was taken from it.</summary>
    public Occurrence OccurrenceOf(Hit hit, string text, long textStart)
    {
        var inText = new Hit(hit.Start - textStart, hit.Length, hit.Pattern);
        return query.Matcher.OccurrenceOf(inText, text, window.ByteOffsetOf(hit.Start));
    }

    /// <summary>The text at hand between two positions, less half a surrogate pair at its end.</summary>
    public string Between(long start, long end)
    {
        ReadOnlySpan<char> text = window[start, Math.Min(end, window.End)];
        bool endsInHalf = !text.IsEmpty && char.IsHighSurrogate(text[^1]);
        return (endsInHalf ? text[..^1] : text).ToString();
    }

    private Excerpt Around(Hit hit, long lineStart, long lineEnd)
    {
        long start = Math.Max(lineStart, hit.Start - Reach);
        if (start < hit.Start && char.IsLowSurrogate(window[start, start + 1][0]))
        {
            start++;
        }

        long end = Math.Min(lineEnd, hit.End + Reach);
        string text = end > hit.End ? Between(start, end) : window[start, hit.End].ToString();
        return new Excerpt(start, text, []);
    }

    private sealed record Excerpt(long Start, string Text, List<Occurrence> Occurrences)
    {
        public long End => Start + Text.Length;
    }
}
