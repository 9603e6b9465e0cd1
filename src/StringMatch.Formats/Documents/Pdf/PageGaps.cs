using System.Globalization;

namespace StringMatch.Formats.Documents.Pdf;

/// <summary>Gathers the pages that could not be read, so that a scan of 500 pages is one error.</summary>
internal sealed class PageGaps
{
    private const int MostRangesNamed = 10;

    public List<int> Damaged { get; } = [];

    public List<int> Scanned { get; } = [];

    public List<int> Unmapped { get; } = [];

    /// <summary>Pages that one picture fills, with a few words over it.</summary>
    public List<(int Number, bool IsBilevel)> Stamped { get; } = [];

    /// <summary>The first thing that a damaged page threw.</summary>
    public Exception? Cause { get; set; }

    public IEnumerable<DocumentGap> Report(int pageCount)
    {
        if (Damaged.Count > 0)
        {
            yield return new DocumentGap(DocumentErrors.DamagedIn(Name(Damaged), Cause));
        }

        if (Scanned.Count > 0)
        {
            yield return new DocumentGap(DocumentErrors.Scanned(Name(Scanned)));
        }

        // In colour, a few such pages are more likely covers.
        bool isMostlyScanned = (Stamped.Count + Scanned.Count) * 2 > pageCount;
        List<int> stamped = [.. Stamped.Where(page => page.IsBilevel || isMostlyScanned).Select(page => page.Number)];
        if (stamped.Count > 0)
        {
            yield return new DocumentGap(new StringMatchException(
                ErrorId.ScannedDocument,
                $"{Name(stamped)} is a picture with a few words over it, as a stamped scan is. "
                + "Put it through OCR first."));
        }

        if (Unmapped.Count > 0)
        {
            yield return new DocumentGap(new StringMatchException(
                ErrorId.ScannedDocument,
                $"{Name(Unmapped)} has text in a font that does not say which letters it draws. "
                + "Put it through OCR first."));
        }
    }

    private static string Name(List<int> pages)
    {
        List<string> ranges = [];
        int next = 0;
        while (next < pages.Count && ranges.Count < MostRangesNamed)
        {
            int first = pages[next++];
            while (next < pages.Count && pages[next] == pages[next - 1] + 1)
            {
                next++;
            }

            int last = pages[next - 1];
            ranges.Add(first == last ? first.ToString(CultureInfo.InvariantCulture) : $"{first}-{last}");
        }

        string more = next < pages.Count ? $" and {pages.Count - next} more" : "";
        return pages.Count == 1 ? $"Page {ranges[0]}" : $"Each of pages {string.Join(", ", ranges)}{more}";
    }
}
