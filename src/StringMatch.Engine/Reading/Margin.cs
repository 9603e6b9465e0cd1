using StringMatch.Engine.Patterns;
using StringMatch.Engine.Text;

namespace StringMatch.Engine.Reading;

/// <summary>What is needed on each side of a line: bytes, made up to whole lines, and further lines.</summary>
internal readonly record struct Margin(int Bytes, int Lines = 0)
{
    /// <summary>Enough for so many characters in any encoding, and for those that could touch them.</summary>
    public static Margin For(int characters, int lines = 0) =>
        new((characters + WordBoundaries.Reach) * TextCodec.LongestCharacter, lines);
}
