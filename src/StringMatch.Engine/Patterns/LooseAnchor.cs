using System.Numerics;
using System.Text;
using StringMatch.Engine.Matching.Vectorized;
using StringMatch.Engine.Text;

namespace StringMatch.Engine.Patterns;

/// <summary>
/// A letter beyond ASCII in the head of a loose term, from which the rest of the head is followed. In a text of the
/// term's own script, finding its few spellings is far quicker than looking at every character.
/// </summary>
/// <param name="Head">The head from that letter on.</param>
/// <param name="Needles">Together they fit every spelling of the letter in UTF-8, but its escapes.</param>
internal sealed record LooseAnchor(string Head, Needle[] Needles)
{
    // A head shorter than the second lets more lines through, and one shorter than the first too many.
    private const int ShortestHead = 3;
    private const int AmpleHead = 8;

    // A wrong guess costs time, never a hit.
    private const string CommonestLast = "ФЭЩЦЮШЖХЧБЗГЬЫЯУПДМКЛВРСТНИАЕО";
    private const int CostOfFreeBit = 8;
    private const int CostOfMissingCharacter = 4;

    /// <summary>The one that is likely to be rarest, or null if the head has no such letter.</summary>
    public static LooseAnchor? In(string head, bool ignoreCase) => Enumerable
        .Range(0, Math.Max(1, head.Length - ShortestHead + 1))
        .Where(index => head[index] >= 0x80 && !char.IsSurrogate(head[index]) && head[index] != '\uFFFD')
        .Select(index => new LooseAnchor(head[index..], NeedlesFor(head[index], ignoreCase)))
        .MinBy(anchor => anchor.Cost());

    private static Needle[] NeedlesFor(char letter, bool ignoreCase)
    {
        List<char> spellings = [];
        int variant = letter;
        do
        {
            spellings.Add((char)variant);
            spellings.AddRange(PlainForms.AccentedFormsOf((char)variant));
            variant = ignoreCase ? CaseFolding.NextVariant(variant) : variant;
        }
        while (variant != letter);

        return [.. spellings
            .Select(spelling => Encoding.UTF8.GetBytes([spelling]))
            .GroupBy(bytes => bytes.Length)
            .Select(group => group.Aggregate((Needle?)null, (known, bytes) => Needle.Merge(known, bytes))!)];
    }

    private int Cost()
    {
        int freeBits = Needles.Sum(needle => needle.FreeBits.ToArray().Sum(bits => BitOperations.PopCount(bits)));
        int missing = Math.Max(0, AmpleHead - Head.Length);
        int commonness = CommonestLast.IndexOf(char.ToUpperInvariant(Head[0]));
        return (freeBits * CostOfFreeBit) + (missing * CostOfMissingCharacter) + commonness;
    }
}
