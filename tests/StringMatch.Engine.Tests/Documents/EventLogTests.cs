using System.Globalization;

namespace StringMatch.Engine.Tests.Documents;

public sealed class EventLogTests : IDisposable
{
    private const string Head = "2024-03-01T12:00:01.0000000Z Provider=Test Provider EventID=4624 Level=4 EventRecordID=1 Computer=host";
    private const string OneValue = "<EventData><Data Name='A'>{0}</Data></EventData>";

    private static readonly ReadOptions AsDocument = new() { Documents = DocumentUse.Read };
    private readonly TestHost _host = new();

    public void Dispose() => _host.Dispose();

    [Fact]
    public void A_line_has_the_time_the_provider_the_id_and_then_every_value_by_name()
    {
        var data = new EventXml("<EventData><Data Name='TargetUserName'>{0}</Data><Data Name='Note'>{1}</Data><Data>{2}</Data></EventData>", "alice", "two\r\nlines", 7);

        LineMatch line = Assert.Single(Read(new EventLogWriter().AddData(data).ToArray()));

        Assert.Equal(Head + " TargetUserName=alice Note=two lines Data=7", line.Line);
        Assert.Equal("record 1", line.Location);
        Assert.Empty(_host.Notices);
    }

    [Theory]
    [InlineData(0x00, "", "")]
    [InlineData(0x01, "3604 3DD8 00DE 0000", "ж😀")]
    [InlineData(0x02, "63 E9 80 00", "cé€")]
    [InlineData(0x02, "63 C3 A9", "cé")]
    [InlineData(0x03, "FF", "-1")]
    [InlineData(0x04, "FF", "255")]
    [InlineData(0x05, "FEFF", "-2")]
    [InlineData(0x06, "FEFF", "65534")]
    [InlineData(0x07, "5F800480", "-2147188641")]
    [InlineData(0x08, "FFFFFFFF", "4294967295")]
    [InlineData(0x09, "FDFFFFFFFFFFFFFF", "-3")]
    [InlineData(0x0A, "FFFFFFFFFFFFFFFF", "18446744073709551615")]
    [InlineData(0x0B, "0000C03F", "1.5")]
    [InlineData(0x0C, "000000000000D0BF", "-0.25")]
    [InlineData(0x0D, "00000000", "false")]
    [InlineData(0x0D, "00000100", "true")]
    [InlineData(0x0E, "00AB1F", "00AB1F")]
    [InlineData(0x0F, "33221100 5544 7766 8899AABBCCDDEEFF", "{00112233-4455-6677-8899-aabbccddeeff}")]
    [InlineData(0x10, "8C73000000000000", "0x738c")]
    [InlineData(0x11, "01803ED5DEB19D01", "1970-01-01T00:00:00.0000001Z")]
    [InlineData(0x11, "FFFFFFFFFFFFFF7F", "0x7fffffffffffffff")]
    [InlineData(0x12, "E807 0200 0400 1D00 1700 3B00 0500 0900", "2024-02-29T23:59:05.0090000Z")]
    [InlineData(0x13, "01 02 000000000005 20000000 20020000", "S-1-5-32-544")]
    [InlineData(0x14, "6D0000C0", "0xc000006d")]
    [InlineData(0x15, "E703000000000000", "0x3e7")]
    [InlineData(0x08, "010203", "010203")]
    [InlineData(0x7F, "0102", "0102")]
    [InlineData(0x81, "6100 0000 0000 6200", "a A= A=b")]
    [InlineData(0x81, "", "")]
    [InlineData(0x82, "61 00 62 00", "a A=b")]
    [InlineData(0x86, "0100 0200 03", "1 A=2 A=03")]
    [InlineData(0x93, "01 01 000000000005 12000000 01 00 000000000001", "S-1-5-18 A=S-1-1")]
    public void A_value_is_spelled_as_in_Event_Viewer_in_any_culture(byte type, string hex, string expected)
    {
        byte[] bytes = [.. hex.Replace(" ", "").Chunk(2).Select(pair => Convert.ToByte(new string(pair), 16))];
        CultureInfo before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new CultureInfo("") { NumberFormat = { NegativeSign = "−", NumberDecimalSeparator = "," } };
        try
        {
            Assert.Equal(" A=" + expected, ReadData(new EventXml(OneValue, new StoredValue(type, bytes))));
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Theory]
    [InlineData("<UserData><Cleared xmlns='urn:x'><By>{0}</By><Error Code='{0}'/><Flag/></Cleared></UserData>", " Cleared By=x Error.Code=x Flag=")]
    [InlineData("<EventData Name='Leak'><Data Name='{0}'>{0} and {0}</Data><Data Name='Empty'/></EventData>", " EventData.Name=Leak x=x and x Empty=")]
    [InlineData("<EventData><Data>{1?}</Data><Data>{1}</Data><Binary>{9?}</Binary></EventData>", " Data=")]
    [InlineData("<UserData><A>R&amp;D ©<![CDATA[<{0}>]]><B>{0}</B>after<?do it?></A></UserData>", " A=R&D ©<{0}> B=x A=after do=it")]
    [InlineData("<UserData><Inner>{2}</Inner><Last>{0}</Last></UserData>", " Inner Deep=y Last=x")]
    [InlineData("<EventData></EventData>", "")]
    public void Elements_and_attributes_become_named_values(string xml, string expected) =>
        Assert.Equal(expected, ReadData(new EventXml(xml, "x", null, new EventXml("<Deep>{0}</Deep>", "y"))));

    [Fact]
    public void A_forwarded_event_has_no_template_and_keeps_its_own_number_and_time()
    {
        const string Forwarded = "<Event>\n <System><Provider Name='P'/><EventID>1</EventID><TimeCreated SystemTime='2021-11-19T16:52:33.833733500Z'/>"
            + "<EventRecordID>3229</EventRecordID></System>\n <RenderingInfo Culture='en-US'><Message>It ran.</Message></RenderingInfo></Event>";

        List<LineMatch> lines = Read(new EventLogWriter().Add(new EventXml(Forwarded)).Add(new EventXml("<Event><Bare>1</Bare></Event>")).ToArray());

        Assert.Equal(
            [
                ("record 3229", "2021-11-19T16:52:33.833733500Z Provider=P EventID=1 EventRecordID=3229 RenderingInfo.Culture=en-US Message=It ran."),
                ("record 2", "2024-03-01T12:00:00.0000000Z Bare=1"),
            ],
            lines.Select(line => (line.Location, line.Line)));
    }

    [Fact]
    public void Each_chunk_has_its_own_templates_also_in_an_archive()
    {
        var log = new EventLogWriter();
        log.AddData(new EventXml("<EventData><Data Name='A'>{0}</Data></EventData>", 1)).EndChunk();
        log.AddData(new EventXml("<EventData><Data Name='B'>{0}</Data></EventData>", 2));

        foreach (byte[] file in new[] { log.ToArray(), Packing.Gzip(log.ToArray()), Packing.Zip(("a.evtx", log.ToArray())) })
        {
            Assert.Equal(["A=1", "B=2"], Read(file).Select(line => line.Line.Split(' ')[^1]));
            Assert.Empty(_host.Notices);
        }
    }

    [Fact]
    public void A_log_without_records_is_no_error() => AssertReads(new EventLogWriter().ToArray(), "");

    [Fact]
    public void A_wrapped_log_comes_oldest_first()
    {
        EventLogWriter log = ThreeChunks();
        log.Chunks.Insert(0, log.Chunks[2]);
        log.Chunks.RemoveAt(3);

        AssertReads(log.ToArray(), "123456789");
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Leftovers_in_a_chunk_and_after_the_last_one_are_no_records(bool isDirty)
    {
        EventLogWriter log = ThreeChunks();
        Array.Copy(log.Chunks[0], log.Starts[1], log.Chunks[2], BitConverter.ToInt32(log.Chunks[2], 48), log.Starts[2] - log.Starts[1]);
        byte[] noise = new byte[EventLogWriter.ChunkSize];
        new System.Random(1).NextBytes(noise);
        log.Chunks.AddRange([new byte[EventLogWriter.ChunkSize], noise]);

        AssertReads(log.ToArray(isDirty, counted: 3), "123456789");
    }

    [Theory]
    [InlineData(false, "1234567")]
    [InlineData(true, "123456789")]
    public void Only_a_dirty_log_has_records_that_its_last_chunk_does_not_count(bool isDirty, string expected)
    {
        EventLogWriter log = ThreeChunks();
        log.Chunks[2][32] = 7;
        BitConverter.GetBytes((long)log.Starts[7]).CopyTo(log.Chunks[2], 48);

        AssertReads(log.ToArray(isDirty, counted: isDirty ? 1 : 3), expected);
    }

    [Theory]
    [InlineData(false, "A part after record 8 is damaged.")]
    [InlineData(true, null)]
    public void A_last_record_that_was_never_finished_is_damage_only_in_a_closed_log(bool isDirty, string problem)
    {
        EventLogWriter log = ThreeChunks();
        Array.Clear(log.Chunks[2], log.Starts[8] + 40, 1000);

        AssertReads(log.ToArray(isDirty), "12345678", problem);
    }

    [Theory]
    [InlineData(3, "A part after record 3 is damaged.")]
    [InlineData(1, null)]
    public void A_blank_chunk_is_damage_if_the_header_counts_it(int counted, string problem)
    {
        EventLogWriter log = ThreeChunks();
        log.Chunks[1] = new byte[EventLogWriter.ChunkSize];

        AssertReads(log.ToArray(isDirty: true, counted), "123789", problem);
    }

    [Fact]
    public void An_archived_log_may_count_the_zeros_after_its_records()
    {
        EventLogWriter log = ThreeChunks();
        BitConverter.GetBytes(EventLogWriter.ChunkSize).CopyTo(log.Chunks[1], 48);

        AssertReads(log.ToArray(), "123456789");
    }

    [Theory]
    [InlineData(0, "12346789", "A part after record 4 is damaged.")]
    [InlineData(4, "12346789", "A part after record 4 is damaged.")]
    [InlineData(28, "12346789", "A part after record 4 is damaged.")]
    [InlineData(30, "12346789", "A part after record 4 is damaged.")]
    [InlineData(16, "123456789", "The chunk that ends with record 6 is damaged.")]
    public void A_damaged_record_is_reported_and_the_rest_is_read(int offset, string expected, string problem)
    {
        EventLogWriter log = ThreeChunks();
        log.Chunks[1][log.Starts[4] + offset] ^= 0x10;

        AssertReads(log.ToArray(), expected, problem);
    }

    [Theory]
    [InlineData(0, "The start of the log is damaged.")]
    [InlineData(2, "A part after record 6 is damaged.")]
    public void The_records_of_a_chunk_that_lost_its_header_are_still_read(int chunk, string problem)
    {
        EventLogWriter log = ThreeChunks();
        Array.Clear(log.Chunks[chunk], 0, 512);

        AssertReads(log.ToArray(isDirty: true, counted: 1), "123456789", problem);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_log_that_is_cut_short_is_read_up_to_there_and_reported(bool isDirty)
    {
        EventLogWriter log = ThreeChunks();
        byte[] file = log.ToArray(isDirty);
        int last = EventLogWriter.HeaderSize + (2 * EventLogWriter.ChunkSize);
        foreach ((int length, string expected) in new[] { (100, ""), (last - 9, "123456"), (last, "123456"), (last + 60, "123456"), (last + log.Starts[8], "12345678"), (last + log.Starts[8] + 50, "12345678") })
        {
            Assert.Equal(expected, NumbersIn(file.AsSpan(0, length).ToArray()));
            Assert.Equal(ErrorId.DamagedDocument, Assert.Single(_host.Notices).Id);
        }
    }

    [Fact]
    public void A_record_that_nests_or_repeats_without_bound_costs_only_itself()
    {
        static EventXml Nest(string xml, int depth) => new(xml, depth == 0 ? "" : Nest(xml, depth - 1));
        static string Times(string text, int count) => string.Concat(Enumerable.Repeat(text, count));
        EventXml[] bombs =
        [
            Nest("<A>{0}</A>", 100),
            Nest($"<EventData>{Times("<UserData>{0}</UserData>", 50)}</EventData>", 10),
            new($"<A>{Times("{0}", 2000)}</A>", new string('x', 10_000)),
            new($"{Times("<A>", 100)}{{0}}{Times("</A>", 100)}", "x"),
        ];
        foreach (EventXml bomb in bombs)
        {
            var plain = new EventXml(OneValue, "x");
            AssertReads(new EventLogWriter().AddData(plain).AddData(bomb).AddData(plain).ToArray(), "13", "A part after record 1 is damaged.");
        }
    }

    [Fact]
    public void No_changed_byte_of_a_record_passes_in_silence_or_costs_another_chunk()
    {
        var random = new System.Random(17);
        EventLogWriter log = ThreeChunks();
        byte[] whole = log.ToArray();
        int end = BitConverter.ToInt32(log.Chunks[1], 48);
        for (int round = 0; round < 150; round++)
        {
            byte[] file = (byte[])whole.Clone();
            file[EventLogWriter.HeaderSize + EventLogWriter.ChunkSize + random.Next(512, end)] ^= (byte)random.Next(1, 256);

            string numbers = NumbersIn(file);

            Assert.Matches("^123.*789$", numbers);
            Assert.NotEmpty(_host.Notices);
            Assert.All(_host.Notices, notice => Assert.Equal((ErrorId.DamagedDocument, null), (notice.Id, notice.Cause.InnerException)));
        }
    }

    [Fact]
    public void Reading_stops_when_it_is_cancelled()
    {
        using var stopping = new CancellationTokenSource();
        using var bytes = new InputBuffer(new StreamSource(new MemoryStream(ThreeChunks().ToArray()), stopping.Token), Limits.Default);
        using var file = new Engine.Formats.PackedFile("a.evtx", bytes, null, new(() => 1, Limits.Default, stopping.Token));
        using var parts = new StringMatch.Formats.Documents.EventLogFormat().Read(file).GetEnumerator();
        Assert.True(parts.MoveNext());

        stopping.Cancel();

        Assert.Throws<OperationCanceledException>(() => parts.MoveNext());
    }

    private static EventLogWriter ThreeChunks()
    {
        var log = new EventLogWriter();
        for (int id = 1; id <= 9; id++)
        {
            log.AddData(new EventXml(OneValue, $"value {id}"));
            if (id % 3 == 0)
            {
                log.EndChunk();
            }
        }

        return log;
    }

    // Every line has the Z of its time.
    private List<LineMatch> Read(byte[] file) => _host.Search("Z", file, AsDocument);

    private string NumbersIn(byte[] file) => string.Concat(Read(file).Select(line => line.Location.Replace("record ", "")));

    private string ReadData(EventXml data)
    {
        string line = Assert.Single(Read(new EventLogWriter().AddData(data).ToArray())).Line;
        Assert.Empty(_host.Notices);
        Assert.StartsWith(Head, line, StringComparison.Ordinal);
        return line[Head.Length..];
    }

    private void AssertReads(byte[] file, string numbers, string problem = null)
    {
        Assert.Equal(numbers, NumbersIn(file));
        Assert.Equal(problem is null ? [] : [problem], _host.Notices.Select(notice => notice.Cause.Message));
    }
}
