using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;

namespace StringMatch.Engine.Platform;

/// <summary>The encodings that the runtime knows, and those that the system prefers.</summary>
internal static class SystemEncodings
{
    /// <summary>Null where the system has none, which is everywhere but on Windows.</summary>
    public static int? AnsiCodePage => IsWindows ? GetACP() : null;

    /// <inheritdoc cref="AnsiCodePage"/>
    public static int? OemCodePage => IsWindows ? GetOEMCP() : null;

    /// <summary>Null for a language that is only ever stored as Unicode, such as Hindi.</summary>
    public static int? CultureCodePage
    {
        get
        {
            int codePage = CultureInfo.CurrentCulture.TextInfo.ANSICodePage;
            return codePage == 0 ? null : codePage;
        }
    }

    private static bool IsWindows => RuntimeInformation.IsOSPlatform(OSPlatform.Windows);

    // Asked directly: registering it would change the whole process.
#if NET
    private static EncodingProvider? Provider => CodePagesEncodingProvider.Instance;
#else
    private static EncodingProvider? Provider => null;
#endif

    public static Encoding Get(int codePage) => Provider?.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);

    public static Encoding Get(string name) => Provider?.GetEncoding(name) ?? Encoding.GetEncoding(name);

    [DllImport("kernel32")]
    private static extern int GetACP();

    [DllImport("kernel32")]
    private static extern int GetOEMCP();
}
