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
        Ast script = Parser.ParseInput(CommandLineOf(invocation), out _, out _);
        if (script.Find(node => node is CommandAst, searchNestedScriptBlocks: false) is not CommandAst call)
        {
            return null;
        }

        foreach (CommandElementAst element in call.CommandElements.Skip(1))
        {
            Ast argument = (element as CommandParameterAst)?.Argument ?? element;
            Ast[] items = argument is ArrayLiteralAst list ? [.. list.Elements] : [argument];
            if (items.Any(IsNumber) && Give(items, values))
            {
                return [.. items.Select((item, i) => IsNumber(item) ? item.Extent.Text : TextOf(values[i]))];
            }
        }

        return null;
    }

    /// <summary>Patterns as typed. A single one keeps its spelling by itself.</summary>
    public static string[] Patterns(string[] patterns, InvocationInfo invocation)
    {
        bool mayBeRespelled = patterns.Length > 1 && Array.Exists(patterns, ReadsAsNumber);
        return mayBeRespelled ? Of(patterns, invocation) ?? patterns : patterns;
    }

    private static string CommandLineOf(InvocationInfo invocation)
    {
        // Statement, where PowerShell has it, also holds the lines on which a command goes on.
        if (typeof(InvocationInfo).GetProperty("Statement")?.GetValue(invocation) is string statement)
        {
            return statement;
        }

        int start = invocation.OffsetInLine - 1;
        return start >= 0 && start < invocation.Line.Length ? invocation.Line[start..] : "";
    }

    private static bool ReadsAsNumber(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out _);

    private static bool IsNumber(Ast item) => item is ConstantExpressionAst and not StringConstantExpressionAst;

    private static bool Give(Ast[] items, IReadOnlyList<object?> values) =>
        items.Length == values.Count && Enumerable.Range(0, items.Length).All(i => Gives(items[i], values[i]));

    private static bool Gives(Ast item, object? value) =>
        item is not ConstantExpressionAst constant || TextOf(constant.Value) == TextOf(value);

    private static string TextOf(object? value) =>
        LanguagePrimitives.ConvertTo<string>((value as PSObject)?.BaseObject ?? value);
}
