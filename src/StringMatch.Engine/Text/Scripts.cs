namespace StringMatch.Engine.Text;

/// <summary>Tells the script of a letter by its Unicode block.</summary>
internal static class Scripts
{
    public static Script Of(int codePoint) => codePoint switch
    {
        < 0x0E00 => Script.Other,
        <= 0x0E7F => Script.Thai,
        >= 0x1100 and <= 0x11FF => Script.Hangul,
        >= 0x3005 and <= 0x3007 => Script.Han,
        >= 0x3040 and <= 0x309F => Script.Hiragana,
        >= 0x30A0 and <= 0x30FF => Script.Katakana,
        >= 0x3130 and <= 0x318F => Script.Hangul,
        >= 0x31F0 and <= 0x31FF => Script.Katakana,
        >= 0x3400 and <= 0x9FFF => Script.Han,
        >= 0xA960 and <= 0xA97F => Script.Hangul,
        >= 0xAC00 and <= 0xD7FF => Script.Hangul,
        >= 0xF900 and <= 0xFAFF => Script.Han,
        >= 0xFF66 and <= 0xFF9F => Script.Katakana,
        >= 0xFFA0 and <= 0xFFDC => Script.Hangul,
        >= 0x20000 and <= 0x3FFFF => Script.Han,
        _ => Script.Other,
    };

    /// <summary>Korean has spaces between its words, though none before a particle.</summary>
    public static bool UsesSpaces(this Script script) => script is Script.Other or Script.Hangul;
}
