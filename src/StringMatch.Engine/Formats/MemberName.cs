using System.Text;
using StringMatch.Engine.Platform;
using StringMatch.Engine.Text;

namespace StringMatch.Engine.Formats;

/// <summary>Reads a name whose archive does not say how it is encoded.</summary>
internal static class MemberName
{
    private const int UsOem = 437;
    private const int ShiftJis = 932;

    // More accented letters than this in a row are another script, read in the wrong code page.
    private const int LongestAccentedRun = 3;

    private static readonly int[] LatinPages = [UsOem, 1252, 850];
    private static readonly int[] CyrillicPages = [866, 1251];

    /// <summary>UTF-8 if it is valid; else the first common code page in which it reads as words; else OEM.</summary>
    public static string Decode(ReadOnlySpan<byte> stored)
    {
        if (Utf8Validator.IsValid(stored))
        {
            return Encoding.UTF8.GetString(stored);
        }

        byte[] bytes = stored.ToArray();
        string In(int codePage) => SystemEncodings.Get(codePage).GetString(bytes);

        // Where the system's own page is not a western one, its user's archives are most likely in that.
        int oem = SystemEncodings.OemCodePage ?? UsOem;
        string local = In(oem);
        bool isWestern = oem is UsOem or 850 or Codecs.Utf8CodePage;
        if (!isWestern && local.All(letter => letter < 0x80 || char.IsLetter(letter)))
        {
            return local;
        }

        return LatinPages.Select(In).FirstOrDefault(IsLatin)
            ?? CyrillicPages.Select(In).FirstOrDefault(IsCyrillic)
            ?? new[] { In(ShiftJis) }.FirstOrDefault(IsJapanese)
            ?? In(isWestern ? UsOem : oem);
    }

    private static bool IsLatin(string name)
    {
        int run = 0;
        foreach (char letter in name)
        {
            run = letter < 0x80 ? 0 : run + 1;
            bool isAccented = letter is >= '\u00C0' and <= '\u017F' && char.IsLetter(letter);
            if (run > LongestAccentedRun || (run > 0 && !isAccented))
            {
                return false;
            }
        }

        return HasUsualCase(name);
    }

    private static bool IsCyrillic(string name) =>
        name.All(letter => letter is < '\u0080' or (>= 'А' and <= 'я') or 'Ё' or 'ё') && HasUsualCase(name);

    // Kana and kanji. Half-width kana are left out, as any single byte may pass for one.
    private static bool IsJapanese(string name) =>
        name.All(letter => letter is (< '\u0080' and not '?') or (>= '\u3000' and <= '\u9FFF' and not '\u30FB'));

    private static bool HasUsualCase(string name) => !name
        .Zip(name.Skip(1), (before, letter) => letter >= 0x80 && char.IsUpper(letter) && char.IsLower(before))
        .Contains(true);
}
