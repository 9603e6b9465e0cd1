namespace StringMatch.PowerShell.Binding;

/// <summary>Reads <c>-Context</c>: one number for both sides, or one for each.</summary>
internal static class ContextArgument
{
    public static int Before(int[]? context) => context?[0] ?? 0;

    public static int After(int[]? context) => context?[^1] ?? 0;
}
