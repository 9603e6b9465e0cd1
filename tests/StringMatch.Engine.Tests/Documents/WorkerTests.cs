using System.Diagnostics;
using System.Globalization;
using StringMatch.Engine.Formats;
using StringMatch.Formats.Documents.Workers;

namespace StringMatch.Engine.Tests.Documents;

public sealed class WorkerTests : IDisposable
{
    private readonly TestHost _host = new();

    public void Dispose() => _host.Dispose();

    [Fact]
    public void A_PDF_that_overflows_the_stack_costs_only_itself()
    {
        // Wine does not end a process whose stack overflows, so there the file only lacks its page.
        bool isWine = !Posix.IsPresent && Environment.GetEnvironmentVariable("WINEPREFIX") is not null;
        var looping = new PdfWriter();
        looping.AddKid(isWine ? looping.Next : looping.Add(looping.Next));
        var outer = new PdfWriter().AddPage(PdfWriter.Show(50, 700, "a hit"));
        byte[] inner = new PdfWriter().AddPage("").AddPage(PdfWriter.Show(50, 700, "inner hit")).ToArray();
        string Attach(string name, byte[] file) => $"<</F({name})/EF<</F {outer.Add(PdfWriter.Stream(PdfWriter.TextOf(file)))}>>>>";
        outer.Catalog = $"/AF[{Attach("loop.pdf", looping.ToArray())}{Attach("inner.pdf", inner)}]";

        Assert.Equal(["|page 1|a hit", "inner.pdf|page 2|inner hit", "DamagedDocument"], _host.Hits("hit", outer.ToArray()));
    }

    [Fact]
    public void One_worker_passes_on_every_kind_of_part_and_serves_file_after_file()
    {
        var pool = new WorkerPool();
        string padding = new('x', (2 * Message.BlockSize) + 5);
        string[] first = Describe(Read("parts " + padding, pool));
        string[] expected = [$"id: {IdIn(first)}", "Sheet row 7: Ж", "ScannedDocument: gap", $"copy holds parts {padding}", "bad: DamagedDocument", "EncryptedDocument: end"];
        Assert.Equal(expected, first);

        // Each is left at another part, as a search for the first hit would leave it.
        for (int taken = 1; taken <= 5; taken++)
        {
            Assert.Equal(taken, Read("parts", pool).Take(taken).ToList().Count);
        }

        Assert.Equal(first[0], Describe(Read("endless", pool).Take(1))[0]);
        Assert.Equal(first[0], Describe(Read("nothing", pool))[0]);
        pool.Take(default).Dispose();
    }

    [Theory]
    [InlineData("hang", "DamagedDocument: Its reader made no progress")]
    [InlineData("allocate", "DecoderTooLarge")]
    public void A_reader_that_passes_a_limit_is_ended_and_its_lines_are_kept(string order, string expected)
    {
        var pool = order == "hang" ? new WorkerPool { Patience = TimeSpan.FromSeconds(0.5) } : new WorkerPool();
        string[] parts = Describe(Read(order, pool));
        Assert.StartsWith(expected, parts[^1], StringComparison.Ordinal);
        AssertEnds(IdIn(parts));
    }

    [Fact]
    public void Cancelling_ends_a_worker_that_hangs()
    {
        using var stop = new CancellationTokenSource();
        int id = 0;
        Assert.ThrowsAny<OperationCanceledException>(() =>
        {
            foreach (DocumentPart part in Read("hang", new WorkerPool(), stop.Token))
            {
                id = IdIn(Describe([part]));
                stop.CancelAfter(20);
            }
        });
        AssertEnds(id);
    }

    [Fact]
    public void An_idle_worker_is_ended() =>
        AssertEnds(IdIn(Describe(Read("nothing", new WorkerPool { IdleLife = TimeSpan.FromMilliseconds(20) }))));

    [Fact]
    public void A_worker_whose_reader_hangs_ends_with_its_parent()
    {
        using WorkerCommand command = new WorkerPool().Ways.First()();
        using Process worker = Process.Start(command.StartInfo)!;
        Stream input = worker.StandardInput.BaseStream;
        Message.Greet(input);
        Message.Of(MessageKind.Open, writer =>
        {
            writer.Write(typeof(ObedientFormat).AssemblyQualifiedName!);
            writer.Write("name");
            writer.Write(4L);
            writer.Write("hang"u8.ToArray());
        }).SendTo(input);
        using IEnumerator<Message> answers = Message.AllFrom(worker.StandardOutput.BaseStream).GetEnumerator();
        Assert.True(answers.MoveNext() && answers.MoveNext() && answers.Current.Kind == MessageKind.Lines);

        // This is all that a worker sees of its parent's end.
        input.Dispose();
        Assert.True(worker.WaitForExit(60_000));
    }

    [Fact]
    public void Says_so_if_no_worker_starts()
    {
        Func<WorkerCommand> missing = () => new WorkerCommand(typeof(WorkerPool).Assembly, Path.Combine(Path.GetTempPath(), Guid.NewGuid().ToString()));
        foreach (Func<WorkerCommand>[] ways in new Func<WorkerCommand>[][] { [], [missing] })
        {
            string error = Assert.Single(Describe(Read("nothing", new WorkerPool { Ways = ways })));
            Assert.StartsWith("ReaderUnavailable: It is read in a worker process", error, StringComparison.Ordinal);
        }
    }

    /// <summary>Each part in a few words, and then what was thrown.</summary>
    internal static string[] Describe(IEnumerable<DocumentPart> parts)
    {
        List<string> described = [];
        try
        {
            foreach (DocumentPart part in parts.Where(part => part is not Checkpoint))
            {
                described.Add(part switch
                {
                    DocumentLine { Row: int row } line => $"{line.Location} row {row}: {line.Text}",
                    DocumentLine line => $"{line.Location}: {line.Text}",
                    DocumentGap gap => $"{gap.Cause.Id}: {gap.Cause.Message}",
                    _ => Describe(((Attachment)part).Member),
                });
            }
        }
        catch (StringMatchException error)
        {
            described.Add($"{error.Id}: {error.Message}");
        }

        return [.. described];
    }

    private static string Describe(Member member)
    {
        try
        {
            using var reader = new StreamReader(member.Open());
            return $"{member.Name} holds {reader.ReadToEnd()}";
        }
        catch (StringMatchException error)
        {
            return $"{member.Name}: {error.Id}";
        }
    }

    private static int IdIn(string[] parts) => int.Parse(parts[0].Split(' ')[1], CultureInfo.InvariantCulture);

    private static void AssertEnds(int id) => Assert.True(SpinWait.SpinUntil(() => HasEnded(id), 60_000));

    private static bool HasEnded(int id)
    {
        Thread.Sleep(10);
        try
        {
            using var process = Process.GetProcessById(id);
            return process.HasExited;
        }
        catch (Exception error) when (error is ArgumentException or InvalidOperationException)
        {
            return true;
        }
    }

    private static IEnumerable<DocumentPart> Read(string order, WorkerPool pool, CancellationToken cancellation = default)
    {
        using var source = new StreamSource(new MemoryStream(Encoding.ASCII.GetBytes(order)), cancellation);
        using var bytes = new InputBuffer(source, Limits.Default);
        using var file = new PackedFile("name", bytes, null, new DecompressionBudget(() => order.Length, Limits.Default, cancellation));
        foreach (DocumentPart part in new WorkerFormat(typeof(ObedientFormat)) { Pool = pool }.Read(file))
        {
            yield return part;
        }
    }

    /// <summary>Gives the id of its process, and then does what the file's first word says.</summary>
    internal sealed class ObedientFormat : IDocumentFormat
    {
        public IEnumerable<DocumentPart> Read(PackedFile document)
        {
            using var reader = new StreamReader(document.OpenSeekable());
            string order = reader.ReadToEnd().Split(' ')[0];
            yield return new DocumentLine($"{Environment.ProcessId}", "id");
            yield return new Checkpoint();
            while (order == "hang")
            {
                Thread.SpinWait(1000);
            }

            while (order == "endless")
            {
                yield return new DocumentLine("more");
            }

            if (order == "allocate")
            {
                Allocate();
            }

            if (order == "parts")
            {
                yield return new DocumentLine("Ж", "Sheet") { Row = 7 };
                yield return new DocumentGap(new StringMatchException(ErrorId.ScannedDocument, "gap"));
                yield return new Attachment(new Member("copy", document.OpenSeekable));
                yield return new Attachment(new Member("bad", () => throw new FormatException()));
                throw new StringMatchException(ErrorId.EncryptedDocument, "end");
            }
        }

        /// <summary>Hides the failure, as PdfPig would. The memory is never touched, so it costs little.</summary>
        private static void Allocate()
        {
            try
            {
                byte[] held = new byte[DocumentErrors.ReaderMemory + Limits.MiB];
                Thread.Sleep(60_000);
                GC.KeepAlive(held);
            }
            catch (OutOfMemoryException)
            {
            }
        }
    }
}
