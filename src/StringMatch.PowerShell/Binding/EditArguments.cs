using System.Collections;
using System.Management.Automation;
using StringMatch.Engine;
using StringMatch.PowerShell.Commands;

namespace StringMatch.PowerShell.Binding;

/// <summary>Reads the parameters and the piped values of an edit.</summary>
internal static class EditArguments
{
    public static List<KeyValuePair<string, string>> PairsOf(string pattern, string replacement, IDictionary? map)
    {
        if (map is null)
        {
            return [new(pattern, replacement)];
        }

        var pairs = new List<KeyValuePair<string, string>>();
        foreach (object key in map.Keys)
        {
            pairs.Add(new(LanguagePrimitives.ConvertTo<string>(key), LanguagePrimitives.ConvertTo<string>(map[key])));
        }

        return pairs;
    }

    /// <summary>What to add to a file's name: <c>bak</c> gets its dot, and <c>~</c> needs none.</summary>
    public static string? BackupExtensionOf(string? given)
    {
        if (given is null)
        {
            return null;
        }

        bool isOnlyDots = given.Trim('.').Length == 0;
        if (isOnlyDots || given.IndexOfAny([.. Path.GetInvalidFileNameChars(), '\\']) >= 0)
        {
            throw new StringMatchException(
                ErrorId.InvalidBackupExtension, $"'{given}' cannot end a file's name. Give an extension such as .bak.");
        }

        return char.IsLetterOrDigit(given[0]) ? "." + given : given;
    }

    /// <summary>The full path of a journal. It is taken literally.</summary>
    public static string JournalPathOf(StringMatchCommand command, string path) =>
        PathResolver.FullPathOf(command, path, $"The journal '{path}'");

    /// <summary>These are all the ways in which <c>ShouldProcess</c> shows anything or says no.</summary>
    public static bool MayTellOrAsk(StringMatchCommand command)
    {
        bool hasSwitch = command.IsGiven("WhatIf") || command.IsGiven("Confirm") || command.IsGiven("Debug");
        return command.Work.WantsVerbose || hasSwitch || IsWhatIf(command) || MayAsk(command);
    }

    public static bool IsWhatIf(StringMatchCommand command) =>
        SwitchOf(command, "WhatIf") ?? LanguagePrimitives.IsTrue(command.GetVariableValue("WhatIfPreference"));

    public static bool MayAsk(StringMatchCommand command)
    {
        string? confirmsFrom = command.GetVariableValue("ConfirmPreference")?.ToString();
        bool prefersConfirm = confirmsFrom is not (nameof(ConfirmImpact.High) or nameof(ConfirmImpact.None));
        return SwitchOf(command, "Confirm") ?? prefersConfirm;
    }

    /// <summary>The text of a piped value that can be edited.</summary>
    public static string? TextOf(PSObject? value)
    {
        switch (value?.BaseObject)
        {
            case null:
                return null;
            case string text:
                return text;
            case ValueType:
                return LanguagePrimitives.ConvertTo<string>(value);
        }

        string message = RecordReader.IsResult(value)
            ? "A search result is one line, not a file. "
                + "To edit the files, pass their paths: -LiteralPath $results.Path."
            : $"An object of type {value.TypeNames.FirstOrDefault()} cannot be edited. Pipe in strings or files.";
        throw new StringMatchException(ErrorId.UnsupportedInput, message);
    }

    private static bool? SwitchOf(StringMatchCommand command, string name) =>
        command.MyInvocation.BoundParameters.TryGetValue(name, out object? value)
            ? LanguagePrimitives.IsTrue(value)
            : null;
}
