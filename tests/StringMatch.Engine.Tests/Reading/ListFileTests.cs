using StringMatch.Engine.Tests.Fuzzing;

namespace StringMatch.Engine.Tests.Reading;

public sealed class ListFileTests : IDisposable
{
    private readonly TestHost _host = new();

    public void Dispose() => _host.Dispose();

    [Theory]
    [InlineData("#TYPE System.Object\r\n\"Id\",\"Host\"\r\n\"1\",\"a\"\r\n\"2\",\"b\"\r\n")]
    [InlineData("Id;HOST\r1,5;a\r2,5;b")]
    [InlineData("Id\t Host \n\ta\n2\t b\n")]
    [InlineData("sep=:\nId:Host\n1,2:a\n3:b\n")]
    [InlineData("Id, \"Host\", Note\n1, \"a\" , x\n2, b\n3\n,,\n\n")]
    [InlineData("Bad hosts,,\n,,\nId,Host,Note\n1,a,\n2,b,\n")]
    [InlineData("Host,\nof March,\nId,Host\n1,a\n2,b\n")]
    [InlineData("The \"March list\nMade,today\n\nId,Host\n1,a\n2,b\n")]
    [InlineData("####\n# Has host, id, and more #\n#\n# \"id\",\"host\"\n\"1\", \"a\"\n\"2\", \"b\"\n# End, of 2\n")]
    [InlineData("#host,id\na,1\nb,2\n")]
    [InlineData("# Bad hosts, of March\nHost,2026-03\na,1\nb,2\n")]
    [InlineData("Id,Host\n1,a\nId,Host\n2,b\n")]
    [InlineData("#,Host\n#1,a\n#N/A,b\n")]
    [InlineData("\"First\nseen\",Host\n\"x\n\n# y,\"\"z\"\"\",a\n5\" disk,b\n")]
    [InlineData("Id,Host\n1,a\n\uFEFF#TYPE X\nHost,Id\nb,2\n\x1A")]
    [InlineData("Type,Host\nhost,a\nhost,b\n")]
    [InlineData("Hosts\n\nHost\na\n\"b\"\n")]
    [InlineData("Id,Host\r\r\n1,\u200Ea\r\r\n2,b\u200B \r\r\n")]
    public void A_column_is_found_however_the_table_is_saved(string csv)
    {
        Assert.Equal(["a", "b"], Read(csv, "Host"));
        Assert.Empty(_host.Notices);
    }

    [Theory]
    [InlineData("a,malware\nb,phish\n", "1")]
    [InlineData("\"a\"\n\"b\"\n", "1")]
    [InlineData("1\ta\n2\tb\n", "2")]
    [InlineData("# A feed, of hosts\n2;a;x\n2;b;x\n", "2")]
    [InlineData("2024,2025\nx,a\ny,b\n", "2025")]
    public void A_column_that_is_given_by_its_number_keeps_its_first_row(string csv, string column)
    {
        Assert.Equal(["a", "b"], Read(csv, column));
        Assert.Empty(_host.Notices);
    }

    [Theory]
    [InlineData("Host")]
    [InlineData("3")]
    [InlineData("0")]
    public void A_table_with_no_header_asks_for_a_number(string column) =>
        Assert.EndsWith("give the column's number, such as 1.", Assert.Throws<StringMatchException>(() => Read("a,x\nb,y\n", column)).Message);

    [Fact]
    public void Cells_come_back_as_they_were_written()
    {
        string[] pieces = ["a", "é", ",", ";", "\t", "\"", "\n", " ", "|", "#"];
        var random = new Random(15);
        T Any<T>(params T[] choices) => choices[random.Next(choices.Length)];
        string Cell() => Any("x", "\"", ",") + string.Concat(Enumerable.Range(0, random.Next(5)).Select(_ => Any(pieces))) + "y";

        for (int round = 0; round < 200; round++)
        {
            string delimiter = Any(",", ";", "\t");
            string end = Any("\n", "\r\n", "\r");
            bool quotesAll = Any(true, false);
            string Quote(string cell) => quotesAll || cell.IndexOfAny([delimiter[0], '"', '\n']) >= 0
                ? $"\"{cell.Replace("\"", "\"\"")}\""
                : cell;

            string[] names = [.. Enumerable.Range(0, random.Next(2, 5)).Select(place => $"Name {place}")];
            string[][] rows = [.. Enumerable.Range(0, random.Next(1, 6)).Select(_ => names.Select(_ => Cell()).ToArray())];
            string csv = string.Join(end, rows.Prepend(names).Select(row => string.Join(delimiter, row.Select(Quote))));
            var saving = new Saving(Any(65001, 1200, 1201, 12000), HasMark: true, MustBeNamed: false, pieces);
            int column = random.Next(names.Length);

            var options = new ListOptions(saving.Rules, names[column]);
            Assert.Equal(rows.Select(row => row[column]), ListFile.Read(_host.Save(saving.Save(csv)), options, _host));
        }

        Assert.Empty(_host.Notices);
    }

    [Theory]
    [InlineData("Report\nId;Name\n1;a\n", "no column 'Host'. Its columns are 'Id', 'Name'.")]
    [InlineData("Type,Value\nip,1\nhost,a\nhost,b\n", "no column 'Host'. Its columns are 'Type', 'Value'.")]
    [InlineData("Host,host\na,b\n", "more than one column 'Host'. Its columns are 'Host', 'host'.")]
    [InlineData("Id,Host\n1,a\n2,\"b\n3,c\n", "starts on line 3. Its columns are 'Id', 'Host'.")]
    [InlineData("Id,Host\n\"1\",\"a\n\"2\",\"b\"\n", "starts on line 2.")]
    [InlineData("Id,Host\n\"1,\"a\"\n", "starts on line 2.")]
    public void A_table_that_could_be_misread_is_refused(string csv, string expected)
    {
        var error = Assert.Throws<StringMatchException>(() => Read(csv, "Host"));
        Assert.Equal(ErrorId.InvalidPattern, error.Id);
        Assert.Contains(expected, error.Message);
    }

    [Theory]
    [InlineData("")]
    [InlineData("Id,Host\n1,\n")]
    public void An_empty_column_is_refused(string csv) =>
        Assert.Equal(ErrorId.EmptyPatternList, Assert.Throws<StringMatchException>(() => Read(csv, "Host")).Id);

    [Theory]
    [InlineData("# ioc,type\na.example,host\n192.0.2.1,ip\n", "Line 2 ")]
    [InlineData("2026-01-01,a.example,host\n2026-01-01,192.0.2.1,ip\n", "Line 1 ")]
    [InlineData("a.example,host\n192.0.2.1,ip\nb.example,host\n", "Line 1 ")]
    public void A_header_that_may_be_a_row_of_values_gives_a_warning(string csv, string line)
    {
        Read(csv, "Host");
        Assert.StartsWith(line, Assert.Single(_host.Notices).Message);
        Assert.Contains("may be a row of values", _host.Notices[0].Message);
    }

    [Theory]
    [InlineData("Note,Host\nx,a\ny,z,b\ny,z,c\n")]
    [InlineData("Host\nSmith, Ann\nb,note\n")]
    public void A_row_with_too_many_cells_gives_one_warning(string csv)
    {
        Read(csv, "Host");
        Assert.StartsWith("Line 3 ", Assert.Single(_host.Notices).Message);
    }

    [Fact]
    public void Invisible_marks_are_trimmed_unless_they_are_the_entry() =>
        Assert.Equal(["ab", "c\u200Bd", "\u200B"], Read("\u200E ab\u200F\nc\u200Bd\n \u200B \n"));

    [Fact]
    public void Indicators_lose_their_comments()
    {
        const string Feed = "#top\n  # note\n\u200B#x\na.example # note\nb[.]example\t#x\nhttp://c.example/#part\n";
        Assert.Equal(["a.example", "b[.]example", "http://c.example/#part"], Read(Feed, areIndicators: true));
        Assert.Equal(["a", "b", "c"], Read("Host,Id\n\"a # x\nb\",1\n# \"end\nc,2", "Host", areIndicators: true));
        Assert.Empty(_host.Notices);
    }

    [Theory]
    [InlineData("#TYPE X\n\"Host\"\n", "-PatternColumn")]
    [InlineData("\"Host\"\n\"a\"\n", "-PatternColumn")]
    [InlineData("Title\nId;Host\n1;a\n2;b\n", "-PatternColumn")]
    [InlineData("192.0.2.1\tscanner\n192.0.2.2\tbot\n", "-PatternColumn")]
    [InlineData("Id,Host\n1,a[.]example\n", "-PatternColumn")]
    [InlineData("Id,Host\n1,a[.]example\n", "-Indicator")]
    [InlineData("# Feed\na\n", "-Indicator")]
    [InlineData("0.0.0.0 bad.example\n", "-Indicator")]
    [InlineData("a\nhost # note\n", "-Indicator")]
    [InlineData("bad.example #note\n", "-Indicator")]
    [InlineData("a\nbad[.]example\nhxxp://b\n", "-Indicator")]
    public void A_list_that_needs_an_option_names_it_once(string list, string option)
    {
        Read(list);
        Assert.Contains(option, Assert.Single(_host.Notices).Message);
    }

    [Theory]
    [InlineData("Name,Owner\r\nFalcon,\"Legal\nteam\"\r\nSmith,\"HR\nteam\"\r\n", 0)]
    [InlineData("\"Smith, Ann\"\r\n", 1)]
    [InlineData("\"Smith, Ann\"\r\n", 2000)]
    [InlineData("falcon;smith", 0)]
    public void Any_sign_of_cells_in_a_file_named_as_CSV_gives_a_warning(string rows, int plainRows)
    {
        string list = string.Concat(Enumerable.Repeat("name\r\n", plainRows)) + rows;
        FileInput[] files = [_host.Save(Encoding.UTF8.GetBytes(list), "a.CSV"), _host.Save(Packing.Zip(("a.csv", Encoding.UTF8.GetBytes(list))), "a.zip")];

        Assert.All(files, file => Assert.NotEmpty(ListFile.Read(file, Saving.Plain.Rules, _host).ToList()));
        Assert.Equal([true, true], _host.Notices.Select(notice => notice.Message.Contains("-PatternColumn")));
    }

    [Theory]
    [InlineData("a.txt", "Please look for:\n- Ann Lee\n- Bo\n", "bullets")]
    [InlineData("a.md", "# Names\n1. Ann Lee\n2) Bo\n", "bullets")]
    [InlineData("a.txt", "•\tAnn Lee\n•\tBo\n", "bullets")]
    [InlineData("a.txt", "'Ann Lee'\n“Bo”\n", "quotes or separators")]
    [InlineData("a.txt", "Ann Lee;\nBo;\nCy\n", "quotes or separators")]
    [InlineData("a.txt", "Ann Lee, Bo, Cy", "on one line")]
    [InlineData("a.csv", "Ann Lee,Bo,Cy", "on one line")]
    [InlineData("a.txt", "Look for:\nAnn Lee OR Bo OR Cy", "on one line")]
    [InlineData("a.JSON", "[\"Ann Lee\"]", ".json file")]
    [InlineData("a.txt", "Ann\n4.42E+09\n", "'4.42E+09'")]
    public void A_list_whose_lines_are_not_its_entries_gives_a_warning(string name, string list, string fault)
    {
        Assert.NotEmpty(ListFile.Read(_host.Save(list, name), Saving.Plain.Rules, _host).ToList());
        Assert.Contains(fault, Assert.Single(_host.Notices).Message);
    }

    [Fact]
    public void A_plain_column_in_a_file_named_as_CSV_needs_no_option()
    {
        Assert.Equal(["Name", "falcon"], ListFile.Read(_host.Save([.. "Name\r\nfalcon\r\n"u8], "a.csv"), Saving.Plain.Rules, _host));
        Assert.Empty(_host.Notices);
    }

    [Theory]
    [InlineData("a\n?? ???\n", null)]
    [InlineData("Id,Name\n1,?? ???\n", "Name")]
    public void An_entry_that_has_lost_all_its_letters_gives_a_warning(string list, string column)
    {
        Assert.Contains("?? ???", Read(list, column));
        Assert.Contains("'?? ???'", Assert.Single(_host.Notices).Message);
    }

    [Fact]
    public void A_binary_document_is_refused_as_a_list()
    {
        byte[] workbook = Framing.Zip(DocumentSamples.Workbook);
        byte[][] documents =
        [
            workbook, Packing.Gzip(workbook), Packing.Zip(("a.txt", [.. "a"u8]), ("b.xlsx", workbook)), Framing.Zip(DocumentSamples.Word),
            DocumentSamples.OldWorkbooks.Last(), [.. "%PDF-1.4\nstream\n\0\n"u8],
        ];
        foreach (byte[] document in documents)
        {
            var error = Assert.Throws<StringMatchException>(() => ListFile.Read(_host.Save(document), Saving.Plain.Rules, _host).ToList());
            Assert.Equal(ErrorId.UnsupportedDocument, error.Id);
            Assert.EndsWith("Save it as plain text or as CSV.", error.Message);
        }
    }

    [Theory]
    [InlineData("%PDF-\nGIF89a", "a PDF")]
    [InlineData("GIF89a\u0001\0\u0001\0\u0002;", "a binary file")]
    [InlineData("{\\rtf1\\ansi one\\par\ntwo\\par}", "an RTF document")]
    public void Text_that_starts_as_a_document_is_read_with_a_warning(string list, string kind)
    {
        Assert.Equal(list.Split('\n'), Read(list));
        Assert.Contains($"looks like {kind},", Assert.Single(_host.Notices).Message);
    }

    [Fact]
    public void A_list_may_look_like_a_mail()
    {
        Assert.Contains("To: b@example.com", Read(DocumentSamples.Mail));
        Assert.Empty(_host.Notices);
    }

    [Fact]
    public void A_list_may_be_a_zip_inside_another_archive() =>
        Assert.Equal(["a"], ListFile.Read(_host.Save(Packing.Gzip(Packing.Zip(("a.txt", [.. "a"u8])))), Saving.Plain.Rules, _host));

    [Fact]
    public void A_defanged_entry_is_noticed_at_the_end_of_a_long_list()
    {
        Read(string.Join("\n", Enumerable.Range(0, 2000)) + "\nbad[.]example");
        Assert.Contains("'bad[.]example'", Assert.Single(_host.Notices).Message);
    }

    [Theory]
    [InlineData("Smith, Ann\nJones, Bob\n")]
    [InlineData("#include\n#define X\nC#\nC# 12\nsee #4\nOrder # 5\nhttp://a.example/#top\n")]
    [InlineData("?\n?id=\nwhy??\n")]
    [InlineData("-Force\n-Recurse\n*.log\n1.5 GB\n")]
    [InlineData("Smith, Ann\n")]
    [InlineData("CN=Ann,DC=example,DC=org\n")]
    [InlineData("1,000\n2,500\n")]
    [InlineData("CN=Ann,DC=example\nCN=Bob,DC=example\n")]
    [InlineData("f(a,b)\ng(c,d)\n")]
    [InlineData("break;\nreturn;\na,b\n\"quoted\"\n")]
    public void An_ordinary_list_is_taken_as_it_is(string list)
    {
        Assert.Equal(list.TrimEnd().Split('\n'), Read(list));
        Assert.Empty(_host.Notices);
    }

    private List<string> Read(string list, string column = null, bool areIndicators = false) =>
        [.. ListFile.Read(_host.Save(list), new ListOptions(Saving.Plain.Rules, column, areIndicators), _host)];
}
