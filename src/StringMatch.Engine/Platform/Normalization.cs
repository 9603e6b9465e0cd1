using System.Text;

namespace StringMatch.Engine.Platform;

/// <summary>Unicode's composed and decomposed forms, on every runtime.</summary>
internal static class Normalization
{
    // In invariant globalization mode, which small containers use, the runtime gives text back unchanged.
    private static readonly bool RuntimeNormalizes = "\u00E9".Normalize(NormalizationForm.FormD).Length == 2;

    /// <summary>Gives NFC.</summary>
    public static string Compose(string text) =>
        RuntimeNormalizes ? ByRuntime(text, NormalizationForm.FormC) : TableNormalizer.Compose(text);

    /// <summary>Gives NFD.</summary>
    public static string Decompose(string text) =>
        RuntimeNormalizes ? ByRuntime(text, NormalizationForm.FormD) : TableNormalizer.Decompose(text);

    private static string ByRuntime(string text, NormalizationForm form)
    {
        try
        {
            return text.Normalize(form);
        }
        catch (ArgumentException)
        {
            // The runtime refuses a whole text for one lone surrogate or noncharacter.
            return form == NormalizationForm.FormC ? TableNormalizer.Compose(text) : TableNormalizer.Decompose(text);
        }
    }
}
