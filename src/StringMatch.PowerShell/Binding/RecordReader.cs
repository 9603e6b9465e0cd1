using System.Collections;
using System.Management.Automation;
using System.Runtime.CompilerServices;
using StringMatch.Engine;
using StringMatch.Engine.Reading;
using static StringMatch.PowerShell.Formatting.ResultProperties;

namespace StringMatch.PowerShell.Binding;

/// <summary>The text of a piped object. A result of an earlier search also has a place.</summary>
internal readonly record struct Record(
    string? Text, Origin? Origin = null, long LineNumber = 0, bool IsTruncated = false, DocumentPlace? Place = null);

/// <summary>Finds the text of a piped object that is not a file.</summary>
internal sealed class RecordReader(string[]? properties, IEnumerable<string> patterns)
{
    // Deep enough for the usual JSON, and an end to objects that hold themselves.
    private const int MostNesting = 4;
    private const string Separators = "\t\u001F";

    private readonly WantedProperty[]? _wanted = properties?.Select(name => new WantedProperty(name)).ToArray();

    // The objects of the current record whose properties have been read. Many refer to their parents.
    private readonly HashSet<object> _opened = new(new SameObject());
    private bool _hasReadObject;

    // Values are joined by a character that is in no pattern, so that no hit spans two.
    private string Separator => field ??= Separators.FirstOrDefault(IsInNoPattern).ToString();

    /// <summary>Whether an object is a result of this module or of <c>Select-String</c>, live or not.</summary>
    public static bool IsResult(PSObject item)
    {
        string? type = item.TypeNames.FirstOrDefault()?.Replace("Deserialized.", "");
        return item.BaseObject is LineMatch
            || type is "StringMatch.LineMatch" or "Microsoft.PowerShell.Commands.MatchInfo";
    }

    public Record Read(PSObject? item)
    {
        if (item is null)
        {
            return new Record(Text: null);
        }

        _opened.Clear();
        if (_wanted is not null)
        {
            bool isTruncated = item.BaseObject is LineMatch { IsTruncated: true };
            return new Record(TextOfProperties(item, _wanted), IsTruncated: isTruncated);
        }

        return item.BaseObject switch
        {
            string text => new Record(text),
            LineMatch match => new Record(
                match.Line, new Origin(match.Path, match.Entry), match.LineNumber, match.IsTruncated, match.Place),
            _ when IsResult(item) => RecordOfResult(item),
            _ => new Record(TextOf(item, 0)),
        };
    }

    /// <summary>A misspelt name would otherwise look like a search that found nothing.</summary>
    public void ReportMissingProperties(IWorkHost host)
    {
        if (_wanted is null || !_hasReadObject)
        {
            return;
        }

        foreach (WantedProperty missing in _wanted.Where(property => !property.WasSeen))
        {
            string message = $"No piped object has a property '{missing.Name}', so it was not searched.";
            host.Report(Notice.Error(ErrorId.PropertyNotFound, missing.Name, message));
        }
    }

    private static Record RecordOfResult(PSObject item)
    {
        var origin = new Origin(Get<string>(item, "Path") ?? Origin.PipedName, Get<string>(item, "Entry"));
        DocumentPlace? place = Get<string>(item, "Location") is string location ? new DocumentPlace(location) : null;
        return new Record(Get<string>(item, "Line"), origin, Get<long>(item, "LineNumber"), Place: place);
    }

    private static object? ValueOf(PSPropertyInfo property)
    {
        try
        {
            return property.Value;
        }
        catch (GetValueException)
        {
            // PowerShell itself reads such a property as $null.
            return null;
        }
    }

    private bool IsInNoPattern(char character) => !patterns.Any(pattern => pattern.Contains(character));

    private string TextOfProperties(PSObject item, WantedProperty[] wanted)
    {
        _hasReadObject = true;
        var values = new List<object?>();
        foreach (WantedProperty property in wanted)
        {
            int before = values.Count;
            values.AddRange(property.ValuesIn(item));
            property.WasSeen |= values.Count > before;
        }

        return Join(values, 0);
    }

    private string TextOf(object? value, int depth)
    {
        object? bare = value is PSObject { BaseObject: not PSCustomObject } wrapped ? wrapped.BaseObject : value;
        return bare switch
        {
            null => "",
            string text => text,
            IDictionary dictionary when depth < MostNesting => Join(dictionary.Values.Cast<object?>(), depth),
            IList list when depth < MostNesting => Join(list.Cast<object?>(), depth),
            PSObject custom when depth < MostNesting => Join(custom.Properties.Select(ValueOf), depth),
            _ => TextOfObject(PSObject.AsPSObject(value), depth),
        };
    }

    /// <summary>An object's string form, or its property values where that is only the name of its type.</summary>
    private string TextOfObject(PSObject item, int depth)
    {
        string text = LanguagePrimitives.ConvertTo<string>(item);
        if (text != item.BaseObject.GetType().ToString())
        {
            return text;
        }

        if (depth >= MostNesting || !_opened.Add(item.BaseObject))
        {
            return "";
        }

        return Join(item.Properties.Select(ValueOf), depth);
    }

    private string Join(IEnumerable<object?> values, int depth) =>
        string.Join(Separator, values.Select(value => TextOf(value, depth + 1)));

    private sealed class SameObject : EqualityComparer<object>
    {
        public override bool Equals(object? x, object? y) => ReferenceEquals(x, y);

        public override int GetHashCode(object obj) => RuntimeHelpers.GetHashCode(obj);
    }

    /// <summary>A name or a wildcard from <c>-Property</c>.</summary>
    private sealed class WantedProperty(string name)
    {
        private readonly Func<string, bool> _fits = Wildcards.TestFor(name);

        public string Name => name;

        public bool WasSeen { get; set; }

        public IEnumerable<object?> ValuesIn(PSObject item)
        {
            if (item.BaseObject is IDictionary dictionary)
            {
                IEnumerable<object> keys = dictionary.Keys.Cast<object>().Where(key => _fits(key.ToString() ?? ""));
                return keys.Select(key => dictionary[key]);
            }

            if (item.Properties[name] is PSPropertyInfo exact)
            {
                return [ValueOf(exact)];
            }

            return item.Properties.Where(property => _fits(property.Name)).Select(ValueOf);
        }
    }
}
