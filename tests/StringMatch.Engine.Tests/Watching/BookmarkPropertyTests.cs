namespace StringMatch.Engine.Tests.Watching;

public sealed class BookmarkPropertyTests
{
    private const int Histories = 20;

    [Theory]
    [InlineData("a.log")]
    [InlineData("a.log*")]
    public void Each_line_comes_once_with_its_number_however_the_runs_and_rotations_fall(string wildcard)
    {
        for (int seed = 0; seed < Generate.Scaled(Histories); seed++)
        {
            using var history = new History(seed, wildcard);
            history.Check();
        }
    }

    /// <summary>A log, its rotation, and searches and watches that share a bookmark. The model is each log's text.</summary>
    private sealed class History : IDisposable
    {
        private const string Name = "a.log";
        private const int Steps = 24;

        private readonly Random _random;
        private readonly SteppedWatch _folder;
        private readonly Encoding _encoding;
        private readonly string _lineEnd;
        private readonly string _header;
        private readonly Query _query;
        private readonly List<string> _story = [];
        private readonly List<StringBuilder> _logs = [];

        // What follows the number in the name of each rotated file, from a.log.1 on.
        private readonly List<string> _rotated = [];
        private long _position;
        private int _serial;

        public History(int seed, string wildcard)
        {
            _random = new Random(seed);
            _story.Add($"seed {seed}");
            _encoding = Pick(new UTF8Encoding(false), Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode);
            _lineEnd = Pick("\n", "\r\n");

            // Where rotated files are not listed, a log that was only its header cannot be told from the next.
            string title = (wildcard == Name ? "header" : "hit header") + _lineEnd;
            _header = Pick("", title, title + new string('#', 5000) + _lineEnd);

            // No line has a time or an indent, so each is an entry, and one that a watch holds back for a while.
            Query hits = SteppedWatch.Hits;
            _query = Pick(hits, hits, hits with { LinesAfter = 2 }, hits with { WholeEntry = true });
            var limits = new Limits { BlockSize = Pick(61, 4096, 4096) };
            _folder = new SteppedWatch(wildcard, holdsOpen: Posix.IsPresent && Pick(true, false), limits: limits);
        }

        private StringBuilder Log => _logs[^1];

        public void Check()
        {
            StartLog();
            Search();
            for (int i = 0; i < Steps; i++)
            {
                Action step = Pick<Action>(
                    WriteLines, WriteLines, WriteLines, WriteHalfLine, WriteHalfLineEnd, Preallocate,
                    Rename, CopyAndTruncate, Compress, Search, Search, SearchFirst, KillSearch, Watch, WatchFirst, KillWatch);
                _story.Add(step.Method.Name);
                step();
            }

            Write(_lineEnd);
            Search();
            Assert.Empty(_folder.Search(_query));

            List<string> extra = [.. _folder.Results.Select(result => $"{result.LineNumber}:{result.Line}")];
            List<string> missing = [.. _logs.SelectMany(Hits).Where(line => !extra.Remove(line))];
            Assert.True(
                missing.Count + extra.Count + _folder.Notices.Count == 0,
                $"Missing [{string.Join(", ", missing.Take(5))}], extra [{string.Join(", ", extra.Take(5))}] and "
                + $"'{_folder.Notices.FirstOrDefault()?.Message}' after {string.Join(", ", _story)}");
        }

        public void Dispose() => _folder.Dispose();

        private static IEnumerable<string> Hits(StringBuilder log) => log.ToString()
            .Split(["\r\n", "\r", "\n"], StringSplitOptions.None)
            .Select((line, index) => $"{index + 1}:{line}")
            .Where(line => line.Contains("hit"));

        private T Pick<T>(params T[] choices) => choices[_random.Next(choices.Length)];

        private void Write(string text)
        {
            bool owesLf = text.Length > 0 && Log.Length > 0 && Log[^1] == '\r';
            text = owesLf ? "\n" + text : text;
            byte[] bytes = _encoding.GetBytes(text);
            _folder.WriteAt(Name, _position, bytes);
            _position += bytes.Length;
            Log.Append(text);
        }

        private void StartLog()
        {
            _logs.Add(new StringBuilder());
            byte[] mark = _encoding.GetPreamble();
            _folder.WriteAt(Name, 0, mark);
            _position = mark.Length;
            Write(_header);
        }

        private string NewLine() => $"{_serial++} {Pick("hit", "hit д", "other")}{_lineEnd}";

        private void WriteLines() => Write(string.Concat(Enumerable.Range(0, Pick(1, 1, 1, 3, 3, 400)).Select(_ => NewLine())));

        private void WriteHalfLine() => Write($"{_serial++} {Pick("hi", "t", "hit")}");

        private void WriteHalfLineEnd() => Write($"{_serial++} hit{_lineEnd[0]}");

        private void Preallocate() => _folder.SetLength(Name, _position + Pick(0, 2, 100, 20_000));

        private void MakeRoom()
        {
            // Padding would be part of a last line with no end, in an archive.
            _folder.SetLength(Name, _position);
            for (int number = _rotated.Count; number > 0; number--)
            {
                _folder.Rename($"{Name}.{number}{_rotated[number - 1]}", $"{Name}.{number + 1}{_rotated[number - 1]}");
            }

            _rotated.Insert(0, "");
        }

        private void Rename()
        {
            MakeRoom();
            _folder.Rename(Name, Name + ".1");
            StartLog();
        }

        private void CopyAndTruncate()
        {
            MakeRoom();
            _folder.Copy(Name, Name + ".1");
            _folder.SetLength(Name, 0);
            StartLog();
        }

        private void Compress()
        {
            int index = _rotated.LastIndexOf("");
            if (index >= 0)
            {
                _folder.Compress($"{Name}.{index + 1}");
                _rotated[index] = ".gz";
            }
        }

        private void Search() => _folder.Search(_query);

        private void SearchFirst() => _folder.Search(_query with { First = Pick(1, 2, 100) });

        private void KillSearch() => Kill(Search);

        /// <summary>The results of a run that is killed are taken to be lost, if the bookmark has not moved.</summary>
        private void Kill(Action run)
        {
            int given = _folder.Results.Count;
            int last = given + Pick(1, 2, 100);
            _folder.OnResult = () => _ = _folder.Results.Count == last ? throw new OperationCanceledException() : 0;
            try
            {
                run();
            }
            catch (OperationCanceledException)
            {
                _folder.Results.RemoveRange(given, last - given);
            }

            _folder.OnResult = null;
        }

        private void Watch() => WatchFor(_query);

        private void WatchFirst() => WatchFor(_query with { First = Pick(1, 3, 300) });

        private void WatchFor(Query query)
        {
            _folder.Restart(query, hasBookmark: true);
            for (int i = 0; i < 4; i++)
            {
                if (!_folder.TryPoll(Pick(0.1, 3)))
                {
                    _folder.Kill();
                    return;
                }

                Action step = Pick<Action>(WriteLines, WriteLines, WriteHalfLine, WriteHalfLineEnd, RotateWatched);
                _story.Add($"({step.Method.Name})");
                step();
                if (step == RotateWatched && !_folder.TryPoll(0.1))
                {
                    _folder.Kill();
                    return;
                }
            }

            _folder.Finish();
            _folder.Kill();
        }

        private void RotateWatched()
        {
            // A watch must have seen a log to follow it to another name.
            if (Log.Length > _header.Length)
            {
                Pick<Action>(Rename, CopyAndTruncate)();
            }
        }

        /// <summary>What a watch has given since it last saved must come again, and nothing else.</summary>
        private void KillWatch()
        {
            _folder.Restart(_query, hasBookmark: true);
            _folder.Poll();
            WriteLines();
            _folder.Poll(seconds: 1);
            int saved = _folder.Results.Count;
            byte[] bookmark = File.ReadAllBytes(_folder.BookmarkPath);
            WriteLines();
            _folder.Poll(seconds: 0.1);
            _folder.Kill();
            if (bookmark.SequenceEqual(File.ReadAllBytes(_folder.BookmarkPath)))
            {
                _folder.Results.RemoveRange(saved, _folder.Results.Count - saved);
            }
        }
    }
}
