using System.Text;

namespace StringMatch.Engine.Text;

/// <summary>How surprising each letter beyond ASCII is in each language, roughly in bits.</summary>
internal static class Alphabets
{
    /// <summary>A letter that the language does not have: about one in ten thousand, as in a foreign name.</summary>
    public const byte ForeignLetter = 13;

    // There are thousands of these, in three ranks: the commonest, the first level of a national standard, the rest.
    private const byte CommonIdeograph = 7;
    private const byte UsualIdeograph = 12;
    private const byte RareIdeograph = 18;
    private const byte HalfWidthKana = 8;

    // The commonest letter of an alphabet is about one in eight, and the odds halve every six places after it.
    private const int CommonestLetter = 3;
    private const int PlacesPerBit = 6;

    // Each roughly in order of frequency.
    private static readonly string[] Letters =
    [
        "éèàêçôîùâûïœëü", "üäöß", "óíáéñúü", "ãçéáíóõêúàâô", "àèùòéì", "éàóèíòçúïü", "ëéïèöü", "åøæé", "äöåéšž",
        "ðáíþæóöúéý", "íáéěřčžýšůúňťďó", "áíéčýžšúľťôňóäďĺŕ", "łęąóżśćńź", "éáöóőíüúű", "čšžćđ", "ăîşţâ", "ıüşçğöâîİ",
        "äõüöšž", "ėšųįžąūčę", "āēīšūņļžķģč", "ĉĝŭŝĵĥ", "ħżġċà", "ëç",
        "\u0301\u0323\u0300đưôêàâơ\u0309á\u0303ăóíúùéè",
        "оеаинтсрвлкмдпуяыьгзбчйхжшюцщэфъё", "оаниівтерскулдмпязьбгчйхцїжюшєщфґ", "аоеинтрсвлкдпмзъягубчцйжщхшфюь",
        "аиоенрстјвдукмплзгбшчцћњжљђхфџѓќѕ", "аныірескўлтдвмупязцобчгьйхшэжюёф",
        "αοτεινσρπκμυληςίόάέδγωήύχθφώβξζψϊϋΐ",
        "יוהלארתמבשנעםדקחפכסןגטצזךףץ", "اليمونرتبةعدسفهكقأحجشطصىخإضزذثغءئظآؤپچگکژ",
        "านรอกเง่มย้ลวัดทีสติะปบคหแพขจืไชุใู็โำผ์ถึซศณธษญภฉฟๆฐฝฮฤ๊๋ฎฏ",
    ];

    private static readonly Ideographs[] Asian =
    [
        new(936, 0xB0, 0xD7,
            "的一是不了在人有我他这个们中来上大为和国地到以说时要就出会可也你对生能而子那得于着下自之年过发后作里用道行所然"
            + "家种事成方多经么去法学如都同现当没动面起看定天分还进好小部其些主样理心本前开但因只从想实日文件数据错误无"),
        new(950, 0xA4, 0xC6,
            "的一是不了在人有我他這個們中來上大為和國地到以說時要就出會可也你對生能而子那得於著下自之年過發後作裡用道行所然"
            + "家種事成方多經麼去法學如都同現當沒動面起看定天分還進好小部其些主樣理心本前開但因只從想實日文件資料錯誤無"),
        new(51932, 0xB0, 0xCF, Between('ぁ', 'ん') + Between('ァ', 'ヶ') + "ー々日本人年大一中出時行見月分後前生間上事者"),
        new(949, 0xB0, 0xC8,
            "이다는의에을를하가고지한로서은기사도리자시대어인있수정일으나아그적해것들부라과전니습보제상만주게국스요면성장"),
    ];

    private static readonly byte[] Foreign = Row(ForeignLetter);
    private static readonly byte[] Rare = Row(RareIdeograph);
    private static readonly byte[]?[] Table = Build();

    public static int LanguageCount => Letters.Length + Asian.Length;

    /// <summary>The cost of a letter in each language. Null for what is no letter.</summary>
    public static byte[]? CostsOf(char character) =>
        Table[character] ?? (char.IsLetter(character) ? RowOfUnknown(character) : null);

    public static bool IsAsian(char letter) => letter >= '\u2E80';

    private static byte[] RowOfUnknown(char letter) => IsAsian(letter) ? Rare : Foreign;

    private static byte[] Row(byte cost) => [.. Enumerable.Repeat(cost, LanguageCount)];

    private static string Between(char first, char last) =>
        new([.. Enumerable.Range(first, last - first + 1).Select(code => (char)code)]);

    private static byte[]?[] Build()
    {
        byte[]?[] table = new byte[]?[char.MaxValue + 1];
        for (int language = 0; language < Letters.Length; language++)
        {
            for (int place = 0; place < Letters[language].Length; place++)
            {
                string letter = Letters[language].Substring(place, 1);
                Set(table, letter + letter.ToUpperInvariant(), language, CommonestLetter + (place / PlacesPerBit));
            }
        }

        for (int index = 0; index < Asian.Length; index++)
        {
            int language = Letters.Length + index;
            Set(table, Between('\uFF66', '\uFF9F'), language, HalfWidthKana);
            Set(table, Asian[index].FirstLevel(), language, UsualIdeograph);
            Set(table, Asian[index].Commonest, language, CommonIdeograph);
        }

        return table;
    }

    private static void Set(byte[]?[] table, string letters, int language, int cost)
    {
        foreach (char letter in letters)
        {
            byte[] row = table[letter] ??= (byte[])RowOfUnknown(letter).Clone();
            row[language] = Math.Min(row[language], (byte)cost);
        }
    }

    /// <summary>A language whose usual characters fill a range of lead bytes in a code page.</summary>
    private sealed record Ideographs(int CodePage, int FirstLead, int LastLead, string Commonest)
    {
        public string FirstLevel()
        {
            var pairs = new List<byte>();
            for (int lead = FirstLead; lead <= LastLead; lead++)
            {
                AddPairs(pairs, lead, 0xA1, 0xFE);

                // Only Big5 has usual characters whose second byte is ASCII.
                if (CodePage == 950)
                {
                    AddPairs(pairs, lead, 0x40, 0x7E);
                }
            }

            Encoding? encoding = CommonPages.Load(CodePage)?.Encoding;
            return encoding is null ? "" : new string([.. encoding.GetString([.. pairs]).Where(char.IsLetter)]);
        }

        private static void AddPairs(List<byte> pairs, int lead, int firstTrail, int lastTrail)
        {
            for (int trail = firstTrail; trail <= lastTrail; trail++)
            {
                pairs.Add((byte)lead);
                pairs.Add((byte)trail);
            }
        }
    }
}
