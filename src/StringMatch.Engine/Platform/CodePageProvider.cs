namespace StringMatch.Engine.Platform;

/// <summary>For a package that asks the runtime for code pages.</summary>
internal static class CodePageProvider
{
    /// <summary>Lets the whole process find legacy code pages, as PowerShell and .NET Framework always do.</summary>
    public static void Register()
    {
#if NET
        System.Text.Encoding.RegisterProvider(System.Text.CodePagesEncodingProvider.Instance);
#endif
    }
}
