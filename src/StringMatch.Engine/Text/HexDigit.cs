using System.Runtime.CompilerServices;

namespace StringMatch.Engine.Text;

/// <summary>A hexadecimal digit, in either case.</summary>
internal static class HexDigit
{
    /// <summary>-1 for any other character.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int ValueOf(int character) => character switch
    {
        >= '0' and <= '9' => character - '0',
        >= 'A' and <= 'F' => character - 'A' + 10,
        >= 'a' and <= 'f' => character - 'a' + 10,
        _ => -1,
    };
}
