using System.Collections;
using System.Management.Automation;
using System.Management.Automation.Language;
using System.Text;
using StringMatch.Engine.Text;

namespace StringMatch.PowerShell.Binding;

/// <summary>Reads and completes <c>-Encoding</c> and <c>-FallbackEncoding</c>.</summary>
internal sealed class EncodingArgument : IArgumentCompleter
{
    private static readonly string[] Unicode = ["utf8", "unicode", "bigendianunicode", "utf32", "bigendianutf32"];

    private static readonly string[] CodePages =
    [
        "ansi", "oem", "ascii", "latin1", "iso-8859-2", "iso-8859-15",
        "windows-1250", "windows-1251", "windows-1252", "windows-1253", "windows-1254",
        "windows-1255", "windows-1256", "windows-1257", "windows-1258", "windows-874",
        "ibm437", "ibm850", "ibm852", "cp866", "koi8-r", "macintosh",
        "shift_jis", "euc-jp", "gb2312", "gb18030", "big5", "ks_c_5601-1987",
    ];

    public static EncodingRules RulesFor(object? encoding, object? fallback) =>
        EncodingRules.For(Parse(encoding), Parse(fallback));

    public IEnumerable<CompletionResult> CompleteArgument(
        string commandName,
        string parameterName,
        string wordToComplete,
        CommandAst commandAst,
        IDictionary fakeBoundParameters)
    {
        IEnumerable<string> names = parameterName == "Encoding" ? Unicode.Concat(CodePages) : CodePages;
        string typed = wordToComplete.Trim('\'', '"');
        return names
            .Where(name => name.StartsWith(typed, StringComparison.OrdinalIgnoreCase))
            .Select(name => new CompletionResult(name));
    }

    private static NamedEncoding? Parse(object? argument) => argument switch
    {
        null => null,
        PSObject { BaseObject: not PSCustomObject } wrapped => Parse(wrapped.BaseObject),
        Encoding encoding => new NamedEncoding(encoding.CodePage),
        _ => NamedEncoding.Parse(LanguagePrimitives.ConvertTo<string>(argument)),
    };
}
