namespace StringMatch.Formats.Documents;

/// <summary>The records of xls (MS-XLS), from Excel 2 on: what the sheets share, and then each sheet.</summary>
internal sealed class BiffWorkbook(BiffRecords records, SharedStrings strings, DecompressionBudget budget)
{
    private const int MostSheets = 100_000;

    private readonly List<(string Name, int Position)> _sheets = [];
    private CellValues _values = new();
    private int _formatCount;
    private bool _hasCodePage;

    private SheetRecord Record => records.Record;

    /// <param name="stream">Seekable. It stays open.</param>
    /// <param name="budget">Pays for the records and the rows.</param>
    public static IEnumerable<DocumentPart> Read(Stream stream, DecompressionBudget budget)
    {
        using var strings = new SharedStrings();
        var records = new BiffRecords(new BufferedStream(stream, 16 * 1024), budget);
        foreach (DocumentPart part in new BiffWorkbook(records, strings, budget).Read())
        {
            yield return part;
        }
    }

    private IEnumerable<DocumentPart> Read()
    {
        const int Globals = 5;
        records.MoveTo(0);
        ExpectBegin();
        records.Version = VersionOf(records.Kind, Record.TakeUInt16());
        if (records.Version < 5 || Record.TakeUInt16() != Globals)
        {
            return ReadLoneSheets();
        }

        while (ReadToEnd())
        {
            ReadShared();
        }

        return _sheets.SelectMany(sheet => ZipPackage.Guard($"The sheet {sheet.Name}", () => ReadSheet(sheet)));
    }

    private static int VersionOf(BiffKind begin, int stated) => (begin, stated) switch
    {
        (BiffKind.Begin2, _) or (BiffKind.Begin, 0 or 7 or 0x200) => 2,
        (BiffKind.Begin3, _) or (BiffKind.Begin, 0x300) => 3,
        (BiffKind.Begin4, _) or (BiffKind.Begin, 0x400) => 4,
        (_, 0x500) => 5,
        _ => 8,
    };

    private void ExpectBegin()
    {
        if (!records.Read() || !records.IsBegin)
        {
            throw DocumentErrors.Damaged();
        }
    }

    /// <summary>False at the record that ends a sheet, or what the sheets share.</summary>
    private bool ReadToEnd() => records.Read() ? records.Kind != BiffKind.End : throw DocumentErrors.Damaged();

    private IEnumerable<DocumentPart> ReadSheet((string Name, int Position) place)
    {
        records.MoveTo(place.Position);
        ExpectBegin();
        return ReadSheet(place.Name, isLone: false);
    }

    /// <summary>Before Excel 5 a file is one sheet without a name, or a bundle of such files.</summary>
    private IEnumerable<DocumentPart> ReadLoneSheets()
    {
        string name = "Sheet 1";
        while (true)
        {
            foreach (DocumentPart part in ReadSheet(name, isLone: true))
            {
                yield return part;
            }

            if (records.Kind != BiffKind.Sheet4 && !(records.Version == 4 && ReadsBundledSheet()))
            {
                yield break;
            }

            Record.Take(4);
            name = records.TakeShortText();
            _values = new CellValues { StartsIn1904 = _values.StartsIn1904 };
            _formatCount = 0;
            ExpectBegin();
        }
    }

    private bool ReadsBundledSheet()
    {
        try
        {
            return records.Read() && records.Kind == BiffKind.Sheet4;
        }
        catch (StringMatchException error)
            when (error.Id == ErrorId.DamagedDocument && records.Kind != BiffKind.Sheet4)
        {
            // Old programs leave any bytes after the end.
            return false;
        }
    }

    /// <summary>What was read before any damage is given before that is thrown.</summary>
    private IEnumerable<DocumentPart> ReadSheet(string name, bool isLone)
    {
        var sheet = new BiffSheet(name, records, _values, strings, budget);
        StringMatchException? damage = null;
        try
        {
            ReadRecords(sheet, isLone);
        }
        catch (StringMatchException error) when (error.Id == ErrorId.DamagedDocument)
        {
            damage = error;
        }

        foreach (DocumentLine line in sheet.Lines())
        {
            yield return line;
        }

        if (damage is not null || sheet.HasLostText)
        {
            throw DocumentErrors.Damaged(damage);
        }
    }

    private void ReadRecords(BiffSheet sheet, bool isLone)
    {
        // A chart lies among its sheet's records, with a beginning and an end of its own.
        long depth = 1;
        while (depth > 0)
        {
            depth -= ReadToEnd() ? 0 : 1;
            depth += records.IsBegin ? 1 : 0;
            if (isLone && records.Kind == BiffKind.Sheet4)
            {
                return;
            }

            if (isLone && depth == 1)
            {
                ReadShared();
            }

            sheet.ReadRecord(isInChart: depth > 1);
        }
    }

    private void ReadShared()
    {
        switch (records.Kind)
        {
            case BiffKind.Password:
                records.Cipher = BiffCipher.From(Record, records.Version);
                break;
            case BiffKind.CodePage:
                int codePage = Record.TakeUInt16() switch { 0x8000 => 10000, 0x8001 or 1200 => 1252, int id => id };
                records.Encoding = OfficeText.EncodingOf(codePage) ?? records.Encoding;
                _hasCodePage = true;
                break;
            case BiffKind.Font when !_hasCodePage && records.Version == 5 && Record.Remaining > 12:
                // Some programs name no code page, and only their fonts tell it.
                int ofFont = RtfFonts.CodePageOf(Record.Take(13)[12]);
                records.Encoding = OfficeText.EncodingOf(ofFont == 1252 ? 0 : ofFont) ?? records.Encoding;
                break;
            case BiffKind.StartsIn1904:
                _values.StartsIn1904 = Record.TakeByte() == 1;
                break;
            case BiffKind.Format2:
                _values.AddFormat(_formatCount++, records.TakeShortText());
                break;
            case BiffKind.Format:
                int format = Record.TakeUInt16();
                string code = records.Version < 8 ? records.TakeShortText() : records.TakeLongText();
                _values.AddFormat(records.Version < 5 ? _formatCount++ : format, code);
                break;
            case BiffKind.Style:
                _values.AddStyle(Record.Take(4).UInt16At(2));
                break;
            case BiffKind.Style3 or BiffKind.Style4:
                _values.AddStyle(Record.Take(2)[1]);
                break;
            case BiffKind.Sheet when records.Version >= 5:
                AddSheet();
                break;
            case BiffKind.SharedStrings:
                ReadStrings();
                break;
        }
    }

    private void AddSheet()
    {
        const int MacroModule = 6;
        int position = Record.TakeInt32();
        if (Record.Take(2)[1] != MacroModule)
        {
            string name = records.TakeShortText();
            _sheets.Add(_sheets.Count < MostSheets ? (name, position) : throw DocumentErrors.TooLarge());
        }
    }

    private void ReadStrings()
    {
        try
        {
            // Some programs miscount the strings, so the counts are passed over.
            Record.Take(8);
            while (Record.Remaining > 0)
            {
                budget.Cancellation.ThrowIfCancellationRequested();
                strings.Add(records.TakeLongText());
            }
        }
        catch (StringMatchException error) when (error.Id == ErrorId.DamagedDocument)
        {
            // Each sheet that names one of the lost strings is reported.
        }
    }
}
