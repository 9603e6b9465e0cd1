using System.Globalization;
using StringMatch.Engine.Logs;

namespace StringMatch.Engine.Tests.Logs;

/// <summary>A line as it was made: the time of its entry, and whether it is that entry's first.</summary>
internal sealed record MadeLine(string Text, DateTime? Time, bool StartsEntry);

/// <summary>A log that is out of order, a way to store and read it, and what to ask of it.</summary>
internal sealed record LogCase(MadeLine[] Lines, string LineEnd, bool EndsInLineEnd, string Form, Limits Limits, int Threads, TimeRules Times)
{
    private static readonly DateTime Start = new(2023, 12, 31, 22, 0, 0, DateTimeKind.Utc);

    public static Gen<LogCase> Any { get; } =
        from untimed in Generate.Many(Gen.Elements("", "", " ", "\t").SelectMany(indent => Message.Select(text => new MadeLine(indent + text, null, indent == ""))), 0, 5)
        from entries in Gen.Elements(0, 3, 25).SelectMany(most => Generate.Many(Entry, 0, most))
        from lineEnd in Gen.Elements(Generate.LineEnds)
        from endsInLineEnd in Generate.Flag
        from form in Gen.Elements("plain", "plain", "utf-16", "gzip", "piped")
        from block in Gen.Elements(3, 17, 64, 300, 20_000)
        from chunk in Gen.Elements(16, 61, 500, 40_000)
        from threads in Gen.Elements(1, 3)
        from since in Gen.Elements<int?>(null, null, 60, 100)
        from until in Gen.Elements<int?>(null, null, 101, 180)
        let times = new TimeRules { Since = After(since), Until = After(until) }
        select new LogCase([.. untimed, .. entries.SelectMany(lines => lines)], lineEnd, endsInLineEnd, form, new Limits { BlockSize = block, ChunkSize = chunk }, threads, times);

    public string Joint => Form == "piped" ? "\n" : LineEnd;

    private static Gen<string> Message => Generate.Many(Gen.Elements("cat", "dog", "xyz", "xyz", "é", "xyz"), 1, 4).Select(words => string.Join(" ", words));

    private static Gen<MadeLine[]> Entry =>
        from minutes in Gen.OneOf(Gen.Choose(0, 240), Gen.Elements(60, 100, 101, 180))
        from hours in Gen.Elements(0, 2, -5)
        from message in Message
        from count in Gen.Elements(0, 0, 1, 2, 12)
        from rest in Generate.Many(Gen.Elements("", "\tat ").SelectMany(indent => Message.Select(text => indent + text)), count, count)
        let time = Start.AddMinutes(minutes)
        let stamp = new DateTimeOffset(time).ToOffset(TimeSpan.FromHours(hours)).ToString("yyyy-MM-dd'T'HH:mm:sszzz", CultureInfo.InvariantCulture)
        select (MadeLine[])[new MadeLine($"{stamp} {message}", time, true), .. rest.Select(text => new MadeLine(text, time, false))];

    /// <summary>The lines, or the entries, each with the number of its first line.</summary>
    public List<(long Number, string Text, DateTime? Time)> Units(bool wholeEntry)
    {
        var units = new List<(long Number, string Text, DateTime? Time)>();
        for (int i = 0; i < Lines.Length; i++)
        {
            if (wholeEntry && i > 0 && !Lines[i].StartsEntry)
            {
                units[^1] = units[^1] with { Text = units[^1].Text + Joint + Lines[i].Text };
            }
            else
            {
                units.Add((i + 1, Lines[i].Text, Lines[i].Time));
            }
        }

        return units;
    }

    public bool Wants(DateTime? time) => (Times.Since is null || time >= Times.Since) && (Times.Until is null || time < Times.Until);

    public List<LineMatch> Find(TestHost host, Query query)
    {
        var results = new List<LineMatch>();
        Run(host, query, new SearchSink(results.Add));
        return results;
    }

    public void Run(TestHost host, Query query, SearchSink sink)
    {
        host.Notices.Clear();
        var search = new Search(query with { Times = Times }, new ReadOptions { Limits = Limits }, Threads, sink, host);
        string text = string.Join(LineEnd, Lines.Select(line => line.Text)) + (EndsInLineEnd && Lines.Length > 0 ? LineEnd : "");
        if (Form == "piped")
        {
            Array.ForEach(Lines, line => search.Records.Add(line.Text));
        }
        else
        {
            byte[] bytes = Form == "utf-16" ? Encoding.Unicode.GetBytes("\uFEFF" + text) : Encoding.UTF8.GetBytes(text);
            search.Run([host.Save(Form == "gzip" ? Packing.Gzip(bytes) : bytes)]);
        }

        search.Finish();
    }

    public override string ToString() =>
        $"'{string.Join("|", Lines.Select(line => line.Text))}' {Form}, {(LineEnd.Length, EndsInLineEnd, Limits.BlockSize, Limits.ChunkSize, Limits.LineLength, Threads)}, {Times.Since:u} to {Times.Until:u}";

    private static DateTime? After(int? minutes) => minutes is int known ? Start.AddMinutes(known) : null;
}
