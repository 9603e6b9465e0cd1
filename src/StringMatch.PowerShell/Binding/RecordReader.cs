using System.Collections;
using System.Management.Automation;
using StringMatch.Engine;
using static StringMatch.PowerShell.Formatting.ViewSettings;

namespace StringMatch.PowerShell.Binding;

/// <summary>Finds the text of a piped object that is not a file.</summary>
internal sealed class RecordReader(string[]? properties, IEnumerable<string> patterns)
{
    private const int MostNesting = 4;

    private readonly Func<string, bool>[]? _tests = properties is null ? null : Array.ConvertAll(properties, name => PathResolver.TestFor([name])!);
    private readonly bool[] _wasSeen = new bool[properties?.Length ?? 0];
    private bool _hasReadObject;

    // Values are joined by a character that is in no pattern, so that no hit spans two.
    private string Separator => field ??= "\t\u001F".FirstOrDefault(separator => !patterns.Any(pattern => pattern.Contains(separator))).ToString();

    /// <summary>Whether an object is a result of this module or of <c>Select-String</c>, live or deserialized.</summary>
    public static bool IsResult(PSObject item) =>
        item.BaseObject is LineMatch || item.TypeNames.FirstOrDefault()?.Replace("Deserialized.", "") is "StringMatch.LineMatch" or "Microsoft.PowerShell.Commands.MatchInfo";

    /// <summary>The text to search. A result of an earlier search also has a place.</summary>
    public string? TextOf(PSObject? item, out Origin? origin, out long lineNumber)
    {
        (origin, lineNumber) = (null, 0);
        if (item is null || _tests is not null || item.BaseObject is string)
        {
            return item is null ? null : _tests is null ? (string)item.BaseObject : TextOfProperties(item, _tests);
        }

        if (item.BaseObject is LineMatch match)
        {
            (origin, lineNumber) = (new Origin(match.Path, match.Entry), match.LineNumber);
            return match.Line;
        }

        if (IsResult(item))
        {
            origin = new Origin(Get<string>(item, "Path") ?? Origin.PipedName, Get<string>(item, "Entry"));
            lineNumber = Get<long>(item, "LineNumber");
            return Get<string>(item, "Line");
        }

        return TextOf(item, 0);
    }

    /// <summary>A misspelt name would otherwise look like a search that found nothing.</summary>
    public void ReportMissingProperties(IWorkHost host)
    {
        foreach (string name in _hasReadObject ? properties!.Where((_, index) => !_wasSeen[index]) : [])
        {
            host.Report(Notice.Error(ErrorId.PropertyNotFound, name, $"No piped object has a property '{name}', so it was not searched."));
        }
    }

    private string TextOfProperties(PSObject item, Func<string, bool>[] tests)
    {
        _hasReadObject = true;
        var values = new List<object?>();
        for (int i = 0; i < tests.Length; i++)
        {
            int before = values.Count;
            if (item.BaseObject is IDictionary dictionary)
            {
                values.AddRange(dictionary.Keys.Cast<object>().Where(key => tests[i](key.ToString() ?? "")).Select(key => dictionary[key]));
            }
            else
            {
                values.AddRange((item.Properties[properties![i]] is PSPropertyInfo exact ? [exact] : item.Properties.Where(property => tests[i](property.Name))).Select(ValueOf));
            }

            _wasSeen[i] |= values.Count > before;
        }

        return Join(values, 0);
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

    private string TextOf(object? value, int depth) => (value is PSObject { BaseObject: not PSCustomObject } wrapped ? wrapped.BaseObject : value) switch
    {
        null => "",
        string text => text,
        IDictionary dictionary when depth < MostNesting => Join(dictionary.Values.Cast<object?>(), depth),
        IList list when depth < MostNesting => Join(list.Cast<object?>(), depth),
        PSObject custom when depth < MostNesting => Join(custom.Properties.Select(ValueOf), depth),
        _ => LanguagePrimitives.ConvertTo<string>(value),
    };

    private string Join(IEnumerable<object?> values, int depth) => string.Join(Separator, values.Select(value => TextOf(value, depth + 1)));
}
