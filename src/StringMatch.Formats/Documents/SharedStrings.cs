using System.Text;

namespace StringMatch.Formats.Documents;

/// <summary>
/// The texts that a workbook's cells name by number. The first stay in memory, as those that repeat tend to come
/// early. The rest go to temporary files, so that memory does not grow with the workbook.
/// </summary>
internal sealed class SharedStrings(int mostInMemory = 8 * Limits.MiB) : IDisposable
{
    /// <summary>The bytes that a string and a reference to it take, beyond its characters.</summary>
    private const int Overhead = 32;

    private readonly List<string> _first = [];
    private long _size;
    private long _count;
    private Spill? _texts;
    private Spill? _offsets;

    public void Add(string text)
    {
        _count++;
        _size += Overhead + (2L * text.Length);
        if (_size <= mostInMemory)
        {
            _first.Add(text);
            return;
        }

        _texts ??= new Spill();
        _offsets ??= new Spill();
        _offsets.Writer.Write(_texts.File.Position);
        _texts.Writer.Write(text);
    }

    /// <summary>Null if there is none of that number. Nothing may be added after this.</summary>
    public string? Find(long index)
    {
        if (index < 0 || index >= _count)
        {
            return null;
        }

        if (index < _first.Count)
        {
            return _first[(int)index];
        }

        long offset = _offsets!.At((index - _first.Count) * sizeof(long)).ReadInt64();
        return _texts!.At(offset).ReadString();
    }

    public void Dispose()
    {
        _texts?.Dispose();
        _offsets?.Dispose();
    }

    private sealed class Spill : IDisposable
    {
        private readonly BinaryReader _reader;

        public Spill()
        {
            File = Spool.CreateFile();
            Writer = new BinaryWriter(File, Encoding.UTF8, leaveOpen: true);
            _reader = new BinaryReader(File, Encoding.UTF8, leaveOpen: true);
        }

        public FileStream File { get; }

        public BinaryWriter Writer { get; }

        public BinaryReader At(long position)
        {
            if (File.Position != position)
            {
                File.Position = position;
            }

            return _reader;
        }

        public void Dispose()
        {
            _reader.Dispose();
            Writer.Dispose();
            File.Dispose();
        }
    }
}
