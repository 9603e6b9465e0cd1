using StringMatch.Engine.Text;

namespace StringMatch.Engine.Patterns;

/// <summary>
/// The code units that can stand next to a space of some term. They thin out the no-break spaces of French, and the
/// bytes all over a binary file that look like one.
/// </summary>
internal sealed class SpaceNeighbours
{
    private const int NotAscii = 0x80;
    private const int Anything = NotAscii + 1;

    private readonly TextCodec _codec;
    private readonly bool[] _before = new bool[Anything + 1];
    private readonly bool[] _after = new bool[Anything + 1];

    public SpaceNeighbours(string[] terms, TextCodec codec)
    {
        _codec = codec;
        foreach (string term in terms)
        {
            for (int space = term.IndexOf(' '); space >= 0; space = term.IndexOf(' ', space + 1))
            {
                Allow(_before, term, space - 1);
                Allow(_after, term, space + 1);
            }
        }
    }

    /// <summary>False only if the bytes from the start to the end cannot be a space of a term.</summary>
    public bool Fit(ReadOnlySpan<byte> data, int start, int end) =>
        _codec is not (Utf8Codec or Utf16Codec)
        || (Fits(_before, data, start - _codec.LineEnds.UnitSize) && Fits(_after, data, end));

    private static void Allow(bool[] allowed, string term, int index)
    {
        // A further space and a line end can each be stored in several ways.
        if (index < 0 || index == term.Length || term[index] is ' ' or '\r' or '\n')
        {
            allowed[Anything] = true;
            return;
        }

        int neighbour = Math.Min((int)term[index], NotAscii);
        allowed[neighbour] = true;
        allowed[neighbour < NotAscii ? CaseFolding.NextVariant(neighbour) : neighbour] = true;
    }

    private bool Fits(bool[] allowed, ReadOnlySpan<byte> data, int index)
    {
        bool isBeyondData = index < 0 || index + _codec.LineEnds.UnitSize > data.Length;
        if (allowed[Anything] || isBeyondData)
        {
            return true;
        }

        int unit = _codec is Utf16Codec utf16 ? utf16.FirstUnitOf(data[index..]) : data[index];
        return allowed[Math.Min(unit, NotAscii)];
    }
}
