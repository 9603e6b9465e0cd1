using System.Collections;
using System.Management.Automation;
using StringMatch.Engine.Sources;

namespace StringMatch.PowerShell.Binding;

/// <summary>Finds the text of a piped object that is neither a string nor a file.</summary>
internal sealed class ObjectText(string[]? properties, char separator)
{
    private const int MostNesting = 4;

    private readonly Func<string, bool>[]? _tests = properties is null ? null : Array.ConvertAll(properties, name => PathResolver.TestFor([name])!);
    private readonly bool[] _wasSeen = new bool[properties?.Length ?? 0];
    private bool _hasReadObject;

    /// <summary>The names in <c>-Property</c> that no object had.</summary>
    public IEnumerable<string> MissingProperties => _hasReadObject ? properties!.Where((_, index) => !_wasSeen[index]) : [];

    /// <summary>The line and place of a result of this module or of <c>Select-String</c>, live or deserialized.</summary>
    public static bool TryReadResult(PSObject item, out string line, out Location location, out long lineNumber)
    {
        if (item.BaseObject is LineMatch match)
        {
            (line, location, lineNumber) = (match.Line, new Location(match.Path, match.Entry), match.LineNumber);
            return true;
        }

        string type = item.TypeNames.Count > 0 ? item.TypeNames[0].Replace("Deserialized.", "") : "";
        bool isResult = type is "StringMatch.LineMatch" or "Microsoft.PowerShell.Commands.MatchInfo";
        line = isResult ? (string)item.Properties["Line"].Value : "";
        location = isResult ? new Location((string)item.Properties["Path"].Value, item.Properties["Entry"]?.Value as string) : Location.Piped;
        lineNumber = isResult ? LanguagePrimitives.ConvertTo<long>(item.Properties["LineNumber"].Value) : 0;
        return isResult;
    }

    /// <summary>The chosen values, joined by a character that is in no pattern, so that no hit spans two.</summary>
    public string Of(PSObject item)
    {
        if (_tests is null)
        {
            return TextOf(item, 0);
        }

        _hasReadObject = true;
        var values = new List<object?>();
        for (int i = 0; i < _tests.Length; i++)
        {
            int before = values.Count;
            if (item.BaseObject is IDictionary dictionary)
            {
                values.AddRange(dictionary.Keys.Cast<object>().Where(key => _tests[i](key.ToString() ?? "")).Select(key => dictionary[key]));
            }
            else
            {
                values.AddRange((item.Properties[properties![i]] is PSPropertyInfo exact ? [exact] : item.Properties.Where(property => _tests[i](property.Name))).Select(ValueOf));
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

    private string Join(IEnumerable<object?> values, int depth) => string.Join(separator.ToString(), values.Select(value => TextOf(value, depth + 1)));
}
