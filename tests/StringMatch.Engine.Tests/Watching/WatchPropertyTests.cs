namespace StringMatch.Engine.Tests.Watching;

public sealed class WatchPropertyTests
{
    private const int Histories = 50;

    [Theory]
    [Trait("NotOn", "Windows")]
    [InlineData("a.log")]
    [InlineData("a.log*")]
    public void Each_new_line_of_a_log_that_is_held_open_comes_once_with_its_number(string wildcard) =>
        CheckHistories(wildcard, holdsOpen: true);

    [Theory]
    [InlineData("a.log")]
    [InlineData("a.log*")]
    public void Each_new_line_of_a_log_that_is_opened_for_each_read_comes_once_with_its_number(string wildcard) =>
        CheckHistories(wildcard, holdsOpen: false);

    private static void CheckHistories(string wildcard, bool holdsOpen)
    {
        for (int seed = 0; seed < Generate.Scaled(Histories); seed++)
        {
            using var history = new History(seed, wildcard, holdsOpen);
            history.Check();
        }
    }

    /// <summary>A program that writes a log, and another that rotates it. The model is the text that each log got.</summary>
    private sealed class History : IDisposable
    {
        private const string Name = "a.log";
        private const int Steps = 30;

        private readonly Random _random;
        private readonly SteppedWatch _watch;
        private readonly Encoding _encoding;
        private readonly string _header;
        private readonly bool _listsCopies;
        private readonly List<string> _story = [];
        private readonly List<StringBuilder> _logs = [];
        private long _position;
        private int _serial;

        // The watch has seen enough of the current log to tell it from the next.
        private bool _isKnown;

        public History(int seed, string wildcard, bool holdsOpen)
        {
            _random = new Random(seed);
            _story.Add($"seed {seed}");
            _encoding = Pick(new UTF8Encoding(false), Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode);
            _header = Pick("", "hit header\n");
            _listsCopies = wildcard != Name;
            _watch = new SteppedWatch(wildcard, holdsOpen, limits: new Limits { BlockSize = Pick(7, 64, 4096) });
            _watch.ReusesIds = seed % 2 == 1;
        }

        private StringBuilder Log => _logs[^1];

        public void Check()
        {
            StartLog();
            WriteLines();
            int oldLines = Lines(Log).Count(line => line.Contains("hit"));
            Poll();
            for (int i = 0; i < Steps; i++)
            {
                Action step = Pick<Action>(
                    Poll, Poll, Poll, Wait, WriteLines, WriteLines, WriteHalfLine, Preallocate, Rename, CopyAndTruncate, Delete);
                _story.Add(step.Method.Name);
                step();
            }

            _watch.Finish();
            List<string> expected = [.. _logs.SelectMany(Lines).Where(line => line.Contains("hit")).Skip(oldLines)];
            List<string> found = [.. _watch.Results.Select(result => $"{result.LineNumber}:{result.Line}")];
            List<string> extra = [.. found];
            List<string> missing = [.. expected.Where(line => !extra.Remove(line))];
            Assert.True(
                missing.Count + extra.Count == 0,
                $"Missing [{string.Join(", ", missing.Take(5))}] and extra [{string.Join(", ", extra.Take(5))}] after {string.Join(", ", _story)}");

            // A deleted file is emptied first, and so may be seen as truncated.
            int lostTexts = _story.Count(step => step is "(not copied)" or nameof(Delete));
            Assert.InRange(_watch.Notices.Count, 0, lostTexts);
            Assert.All(_watch.Notices, notice => Assert.Contains("no copy with all its text", notice.Message));
        }

        public void Dispose() => _watch.Dispose();

        private static IEnumerable<string> Lines(StringBuilder log) =>
            log.ToString().Split('\n').Select((line, index) => $"{index + 1}:{line}");

        private T Pick<T>(params T[] choices) => choices[_random.Next(choices.Length)];

        private void Poll() => PollAfter(0.01);

        private void Wait()
        {
            Poll();
            PollAfter(Pick(3, 40));
        }

        private void PollAfter(double seconds)
        {
            _watch.Poll(seconds);
            _isKnown = Log.Length > _header.Length;
        }

        private void MaybePoll()
        {
            if (Pick(true, false))
            {
                _story.Add("(poll)");
                Poll();
            }
        }

        private void Write(string text, string name = Name)
        {
            byte[] bytes = _encoding.GetBytes(text);
            _watch.WriteAt(name, _position, bytes);
            _position += bytes.Length;
            Log.Append(text);
        }

        private void StartLog()
        {
            _logs.Add(new StringBuilder());
            _isKnown = false;
            byte[] mark = _encoding.GetPreamble();
            _watch.WriteAt(Name, 0, mark);
            _position = mark.Length;
            Write(_header);
        }

        private string NewLine() => $"{_serial++} {Pick("hit", "hit д", "other")}\n";

        private void WriteLines() => Write(string.Concat(Enumerable.Range(0, Pick(1, 1, 3, 500)).Select(_ => NewLine())));

        private void WriteHalfLine() => Write($"{_serial++} {Pick("hi", "t", "hit")}");

        private void Preallocate() => _watch.SetLength(Name, _position + Pick(0, 1, 2, 100, 20_000));

        // What comes and goes between two polls, under a name that is not watched, cannot be seen.
        private void MakeKnown()
        {
            if (!_isKnown && !_listsCopies)
            {
                WriteLines();
                Poll();
            }
        }

        private void Rename()
        {
            MakeKnown();
            string renamed = $"{Name}.{_serial++}";
            _watch.Rename(Name, renamed);
            MaybePoll();
            Write(Pick("", NewLine()), renamed);
            StartLog();
        }

        private void CopyAndTruncate()
        {
            MakeKnown();
            string copy = $"{Name}.{_serial++}";
            byte[] content = _watch.Read(Name);
            int cut = _random.Next(content.Length + 1);
            _watch.Append(copy, [.. content.Take(cut)]);
            MaybePoll();
            _watch.Append(copy, [.. content.Skip(cut)]);
            MaybePoll();
            if (_isKnown && _random.Next(4) == 0)
            {
                _story.Add("(not copied)");
                WriteLines();
                Poll();
            }

            _watch.SetLength(Name, 0);
            MaybePoll();
            StartLog();
        }

        private void Delete()
        {
            // A file that is not held open cannot be read once it is deleted.
            WriteLines();
            Poll();

            // A new log with the old one's id looks like a truncation, and a bare header beside it like the copy.
            if (_watch.ReusesIds && _listsCopies)
            {
                Wait();
            }

            _watch.Delete(Name);
            MaybePoll();
            StartLog();
        }
    }
}
