using System.Xml;

namespace StringMatch.Formats.Documents;

/// <summary>The zip file that holds the parts of an Office Open XML or OpenDocument file.</summary>
internal sealed class ZipPackage : IDisposable
{
    private const int MostParts = 1_000_000;

    private readonly Stream _zip;
    private readonly Dictionary<string, Member> _parts = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<string> _names = [];

    private ZipPackage(Stream zip, DecompressionBudget budget)
    {
        _zip = zip;
        Budget = budget;
    }

    public DecompressionBudget Budget { get; }

    /// <summary>In the order of the zip file.</summary>
    public IReadOnlyList<string> Names => _names;

    /// <summary>Gives what is left of a package that is cut short, and then says that it is damaged.</summary>
    public static IEnumerable<DocumentPart> Read(PackedFile document, Func<ZipPackage, IEnumerable<DocumentPart>> read)
    {
        using var package = new ZipPackage(document.OpenSeekable(), document.Budget);
        Exception? damage = package.ListParts(document);
        foreach (DocumentPart part in UpToDamage(() => read(package), cause => damage ??= cause))
        {
            // One error says more than a list of all the parts that went with the end of the file.
            if (damage is null || part is not DocumentGap { Cause.Id: ErrorId.DamagedDocument })
            {
                yield return part;
            }
        }

        if (damage is not null)
        {
            throw DocumentErrors.Damaged(damage);
        }
    }

    /// <summary>Damage in one part leaves a gap, so that the other parts are still read.</summary>
    /// <param name="title">Such as "Slide 3".</param>
    /// <param name="read">Reads the part.</param>
    public static IEnumerable<DocumentPart> Guard(string title, Func<IEnumerable<DocumentPart>> read)
    {
        Exception? damage = null;
        foreach (DocumentPart part in UpToDamage(read, cause => damage = cause))
        {
            yield return part;
        }

        if (damage is not null)
        {
            yield return new DocumentGap(DocumentErrors.DamagedIn(title, damage));
        }
    }

    public bool Has(string name) => _parts.ContainsKey(name);

    /// <summary>The caller disposes of the stream.</summary>
    public ByteSource Open(string name)
    {
        if (!_parts.TryGetValue(name, out Member? member))
        {
            throw DocumentErrors.Damaged();
        }

        try
        {
            return Budget.Meter(member.Open());
        }
        catch (StringMatchException error) when (error.Id == ErrorId.EncryptedArchive)
        {
            throw DocumentErrors.Encrypted();
        }
    }

    public XmlPart OpenXml(string name) => new(Open(name));

    /// <summary>Its name is that of the part, without the folders.</summary>
    public Attachment Attach(string name) => new(new Member(name[(name.LastIndexOf('/') + 1)..], _parts[name].Open));

    public void Dispose() => _zip.Dispose();

    private static IEnumerable<DocumentPart> UpToDamage(Func<IEnumerable<DocumentPart>> read, Action<Exception> report)
    {
        using IEnumerator<DocumentPart> parts = new[] { read }.SelectMany(start => start()).GetEnumerator();
        while (true)
        {
            try
            {
                if (!parts.MoveNext())
                {
                    yield break;
                }
            }
            catch (Exception error) when (IsDamage(error))
            {
                report(error);
                yield break;
            }

            yield return parts.Current;
        }
    }

    private static bool IsDamage(Exception error) => error
        is XmlException or InvalidDataException or EndOfStreamException
        or StringMatchException { Id: ErrorId.DamagedArchive or ErrorId.DamagedDocument };

    /// <summary>Gives the damage that ended the list, if any did.</summary>
    private Exception? ListParts(PackedFile document)
    {
        try
        {
            foreach (Member member in ZipFormat.MembersIn(_zip, document))
            {
                Add(member);
            }

            return null;
        }
        catch (Exception error) when (IsDamage(error))
        {
            return error;
        }
    }

    private void Add(Member member)
    {
        if (_names.Count == MostParts)
        {
            throw DocumentErrors.TooLarge();
        }

        string name = member.Name!.Replace('\\', '/').TrimStart('/');
        if (_parts.TryAdd(name, member))
        {
            _names.Add(name);
        }
    }
}
