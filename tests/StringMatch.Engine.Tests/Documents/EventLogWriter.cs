// The benchmark compiles this file by itself, so it names all that it uses.
using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace StringMatch.Engine.Tests.Documents;

/// <summary>A value of any type, as stored.</summary>
public sealed record StoredValue(byte Type, params byte[] Bytes);

/// <summary>
/// XML in which {0} stands for a value, and {0?} for one that may be null. A value is a string, a number, a time, a
/// <see cref="StoredValue"/> or more XML. Without values, it is stored as forwarded events are: with no template.
/// </summary>
public sealed record EventXml(string Xml, params object[] Values);

/// <summary>Writes evtx files, as libevtx documents them.</summary>
public sealed class EventLogWriter
{
    public const int HeaderSize = 4096;
    public const int ChunkSize = 65536;

    private const string Usual =
        "<Event xmlns='http://schemas.microsoft.com/win/2004/08/events/event'><System><Provider Name='Test Provider'/>"
        + "<EventID Qualifiers='{4?}'>{0}</EventID><Level>4</Level><TimeCreated SystemTime='{1}'/><EventRecordID>{2}</EventRecordID>"
        + "<Correlation ActivityID='{4?}'/><Computer>host</Computer></System>{3?}</Event>";

    private static readonly DateTime Start = new(2024, 3, 1, 12, 0, 0, DateTimeKind.Utc);
    private static readonly uint[] CrcTable = [.. Enumerable.Range(0, 256).Select(value =>
        Enumerable.Range(0, 8).Aggregate((uint)value, (crc, _) => (crc >> 1) ^ ((crc & 1) * 0xEDB88320)))];

    private readonly Dictionary<string, int> _offsets = [];
    private readonly List<byte> _chunk = [.. new byte[512]];
    private long _firstId = 1;
    private long _nextId = 1;
    private int _lastRecord;

    /// <summary>Those that have been ended. A test may change them, or their order.</summary>
    public List<byte[]> Chunks { get; } = [];

    /// <summary>Where each record starts in its chunk.</summary>
    public List<int> Starts { get; } = [];

    /// <summary>A log of sign-ins like Windows' own. One in a thousand is by mallory.</summary>
    public static byte[] SignIns(int count)
    {
        string[] names =
        [
            "SubjectUserSid", "SubjectUserName", "SubjectDomainName", "SubjectLogonId", "TargetUserName", "TargetDomainName", "TargetLogonId",
            "LogonType", "LogonProcessName", "AuthenticationPackageName", "LogonGuid", "KeyLength", "ProcessId", "ProcessName", "IpAddress", "IpPort",
        ];
        string xml = $"<EventData>{string.Concat(names.Select((name, i) => $"<Data Name='{name}'>{{{i}}}</Data>"))}</EventData>";
        var log = new EventLogWriter();
        for (int i = 0; i < count; i++)
        {
            StoredValue hex = new(0x15, BitConverter.GetBytes(i * 7919L));
            log.AddData(new EventXml(
                xml, new StoredValue(0x13, 1, 1, 0, 0, 0, 0, 0, 5, 18, 0, 0, 0), "HOST$", "WORKGROUP", hex, i % 1000 == 1 ? "mallory" : $"user{i % 97}", "EXAMPLE", hex,
                i % 11, "Advapi", "Negotiate", new StoredValue(0x0F, new byte[16]), 128, hex, @"C:\Windows\System32\services.exe", $"192.0.2.{i % 251}", $"{49152 + (i % 9973)}"));
        }

        return log.ToArray();
    }

    /// <summary>Adds an event with a usual System element, a second after the one before.</summary>
    public EventLogWriter AddData(EventXml data) =>
        Add(new EventXml(Usual, new StoredValue(6, 0x10, 0x12), Start.AddSeconds(_nextId), _nextId, data, null));

    public EventLogWriter Add(EventXml xml)
    {
        int start = _chunk.Count;
        Write([.. "**\0\0"u8, 0, 0, 0, 0, .. BitConverter.GetBytes(_nextId), .. BitConverter.GetBytes(Start.ToFileTimeUtc())]);
        WriteXml(xml);
        int size = _chunk.Count + 4 - start;
        Write(BitConverter.GetBytes(size));
        Patch(start + 4, BitConverter.GetBytes(size));
        if (_chunk.Count > ChunkSize - 8 && start > 512)
        {
            _chunk.RemoveRange(start, size);
            return EndChunk().Add(xml);
        }

        Starts.Add(start);
        _lastRecord = start;
        _nextId++;
        return this;
    }

    public EventLogWriter EndChunk()
    {
        byte[] ids = [.. BitConverter.GetBytes(_firstId), .. BitConverter.GetBytes(_nextId - 1)];
        Patch(0, [.. "ElfChnk\0"u8, .. ids, .. ids, 128, 0, 0, 0, .. BitConverter.GetBytes(_lastRecord), .. BitConverter.GetBytes(_chunk.Count), .. Crc(_chunk.Skip(512))]);
        Patch(124, Crc(_chunk.Take(120).Concat(_chunk.Skip(128).Take(384))));
        Chunks.Add([.. _chunk, .. new byte[ChunkSize - _chunk.Count]]);
        _chunk.Clear();
        _offsets.Clear();
        Write(new byte[512]);
        _firstId = _nextId;
        return this;
    }

    /// <summary>The file. Its header may be told to count other than the chunks that there are.</summary>
    public byte[] ToArray(bool isDirty = false, int? counted = null)
    {
        if (_chunk.Count > 512 || Chunks.Count == 0)
        {
            EndChunk();
        }

        int count = counted ?? Chunks.Count;
        byte[] header =
        [
            .. "ElfFile\0"u8, .. new byte[8], .. BitConverter.GetBytes(count - 1L), .. BitConverter.GetBytes(_nextId), 128, 0, 0, 0, 1, 0, 3, 0, 0, 16,
            .. BitConverter.GetBytes((ushort)count), .. new byte[76],
        ];
        using var file = new MemoryStream();
        foreach (byte[] part in Chunks.Prepend([.. header, (byte)(isDirty ? 1 : 0), 0, 0, 0, .. Crc(header), .. new byte[HeaderSize - 128]]))
        {
            file.Write(part, 0, part.Length);
        }

        return file.ToArray();
    }

    private static byte[] Crc(IEnumerable<byte> bytes) =>
        BitConverter.GetBytes(~bytes.Aggregate(uint.MaxValue, (crc, value) => CrcTable[(byte)(crc ^ value)] ^ (crc >> 8)));

    private static byte[] Counted(string text) => [.. BitConverter.GetBytes((ushort)text.Length), .. Encoding.Unicode.GetBytes(text)];

    private static StoredValue Store(object value) => value switch
    {
        null => new(0),
        string text => new(1, Encoding.Unicode.GetBytes(text)),
        int number => new(7, BitConverter.GetBytes(number)),
        long number => new(0x0A, BitConverter.GetBytes(number)),
        DateTime time => new(0x11, BitConverter.GetBytes(time.ToFileTimeUtc())),
        EventXml => new(0x21),
        _ => (StoredValue)value,
    };

    private void Write(params byte[] bytes) => _chunk.AddRange(bytes);

    private void Patch(int position, byte[] bytes)
    {
        for (int i = 0; i < bytes.Length; i++)
        {
            _chunk[position + i] = bytes[i];
        }
    }

    private void WriteSized(Action write)
    {
        Write(0, 0, 0, 0);
        int start = _chunk.Count;
        write();
        Patch(start - 4, BitConverter.GetBytes(_chunk.Count - start));
    }

    /// <summary>An offset, followed by the thing itself the first time that the chunk uses it.</summary>
    private void WriteShared(string key, Action write)
    {
        bool isNew = !_offsets.TryGetValue(key, out int offset);
        _offsets[key] = isNew ? _chunk.Count + 4 : offset;
        Write(BitConverter.GetBytes(_offsets[key]));
        if (isNew)
        {
            write();
        }
    }

    private void WriteName(string name) => WriteShared(name, () => Write([.. new byte[6], .. Counted(name), 0, 0]));

    private void WriteXml(EventXml xml)
    {
        Write(0x0F, 1, 1, 0);
        if (xml.Values.Length == 0)
        {
            WriteElement(XElement.Parse(xml.Xml, LoadOptions.PreserveWhitespace), xml.Values);
            Write(0);
            return;
        }

        byte[] id = BitConverter.GetBytes(xml.Xml.Length);
        Write([0x0C, 1, .. id]);
        WriteShared(xml.Xml, () =>
        {
            Write([0, 0, 0, 0, .. id, .. new byte[12]]);
            WriteSized(() =>
            {
                Write(0x0F, 1, 1, 0);
                WriteElement(XElement.Parse(xml.Xml), xml.Values);
                Write(0);
            });
        });
        WriteValues(xml.Values);
        Write(0);
    }

    private void WriteValues(object[] values)
    {
        Write(BitConverter.GetBytes(values.Length));
        int table = _chunk.Count;
        Write(new byte[4 * values.Length]);
        for (int i = 0; i < values.Length; i++)
        {
            int start = _chunk.Count;
            StoredValue stored = Store(values[i]);
            Write(stored.Bytes);
            if (values[i] is EventXml inner)
            {
                WriteXml(inner);
            }

            Patch(table + (4 * i), [.. BitConverter.GetBytes((ushort)(_chunk.Count - start)), stored.Type]);
        }
    }

    private void WriteElement(XElement element, object[] values)
    {
        Write((byte)(element.HasAttributes ? 0x41 : 1));
        Write(values.Length > 0 ? [0xFF, 0xFF] : []);
        WriteSized(() =>
        {
            WriteName(element.Name.LocalName);
            if (element.HasAttributes)
            {
                WriteSized(() => WriteAttributes(element, values));
            }

            Write((byte)(element.IsEmpty ? 3 : 2));
            foreach (XNode node in element.Nodes())
            {
                WriteNode(node, values);
            }

            Write(element.IsEmpty ? [] : [4]);
        });
    }

    private void WriteAttributes(XElement element, object[] values)
    {
        foreach (XAttribute attribute in element.Attributes())
        {
            Write((byte)(attribute.NextAttribute is null ? 6 : 0x46));
            WriteName(attribute.Name.LocalName);
            WriteText(attribute.Value, values);
        }
    }

    private void WriteNode(XNode node, object[] values)
    {
        switch (node)
        {
            case XElement child:
                WriteElement(child, values);
                break;
            case XCData data:
                Write([7, .. Counted(data.Value)]);
                break;
            case XProcessingInstruction instruction:
                Write(0x0A);
                WriteName(instruction.Target);
                Write([0x0B, .. Counted(instruction.Data)]);
                break;
            default:
                WriteText(((XText)node).Value, values);
                break;
        }
    }

    private void WriteText(string text, object[] values)
    {
        foreach (string piece in Regex.Split(text, @"(\{\d+\??\}|&|©)").Where(piece => piece.Length > 0))
        {
            if (piece[0] == '{' && int.TryParse(piece.Trim('{', '?', '}'), out int index))
            {
                Write((byte)(piece[^2] == '?' ? 0x0E : 0x0D), (byte)index, 0, Store(values.ElementAtOrDefault(index)).Type);
            }
            else if (piece == "&")
            {
                Write(0x49);
                WriteName("amp");
            }
            else
            {
                Write(piece == "©" ? [0x48, 0xA9, 0] : [5, 1, .. Counted(piece)]);
            }
        }
    }
}
