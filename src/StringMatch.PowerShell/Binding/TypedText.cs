using System.Globalization;
using System.Management.Automation;
using System.Management.Automation.Language;

namespace StringMatch.PowerShell.Binding;

/// <summary>
/// Gets back what the user typed where PowerShell has read it as a number. In a list without quotes,
/// <c>0x80070005,007</c> arrives as -2147024891 and 7, and a search for those would miss in silence.
/// </summary>
internal static class TypedText
{
    /// <summary>The values as they stand on the command line, or null if no argument there gave them.</summary>
    public static string[]? Of(IReadOnlyList<object?> values, InvocationInfo invocation)
    {
        // Statement, where PowerShell has it, also holds the lines on which a command goes on.
        string command = typeof(InvocationInfo).GetProperty("Statement")?.GetValue(invocation) as string
            ?? (invocation.OffsetInLine > 0 && invocation.OffsetInLine <= invocation.Line.Length ? invocation.Line[(invocation.OffsetInLine - 1)..] : "");
        var call = Parser.ParseInput(command, out _, out _).Find(node => node is CommandAst, searchNestedScriptBlocks: false) as CommandAst;
        return call?.CommandElements.Skip(1)
            .Select(element => (element as CommandParameterAst)?.Argument ?? element)
            .Select(argument => argument is ArrayLiteralAst list ? list.Elements.ToArray<Ast>() : [argument])
            .Where(items => items.Length == values.Count && items.Any(IsNumber) && items.Select((item, i) => Gives(item, values[i])).All(gives => gives))
            .Select(items => items.Select((item, i) => IsNumber(item) ? item.Extent.Text : TextOf(values[i])).ToArray())
            .FirstOrDefault();
    }

    /// <summary>Patterns as typed. A single one keeps its spelling by itself.</summary>
    public static string[]? Patterns(string[]? patterns, InvocationInfo invocation) =>
        patterns is { Length: > 1 } && Array.Exists(patterns, pattern => double.TryParse(pattern, NumberStyles.Float, CultureInfo.InvariantCulture, out _))
            ? Of(patterns, invocation) ?? patterns
            : patterns;

    private static bool IsNumber(Ast item) => item is ConstantExpressionAst and not StringConstantExpressionAst;

    private static bool Gives(Ast item, object? value) => item is not ConstantExpressionAst constant || TextOf(constant.Value) == TextOf(value);

    private static string TextOf(object? value) => LanguagePrimitives.ConvertTo<string>((value as PSObject)?.BaseObject ?? value);
}
