using System.Runtime.CompilerServices;
using UglyToad.PdfPig.Tokens;

namespace StringMatch.Formats.Documents.Pdf;

/// <summary>Tells objects apart that hold the same. PdfPig's own comparison goes through all that they hold.</summary>
internal sealed class Identity : IEqualityComparer<IToken>
{
    public static Identity Comparer { get; } = new();

    public bool Equals(IToken? x, IToken? y) => ReferenceEquals(x, y);

    public int GetHashCode(IToken obj) => RuntimeHelpers.GetHashCode(obj);
}
