using System.Text;

namespace StringMatch.Engine.Files.Git;

/// <summary>The syntax of Git's configuration files.</summary>
internal static class ConfigSyntax
{
    /// <summary>
    /// Each setting, in order. Its name is <c>section.key</c> or <c>section.subsection.key</c>, in lower case but for
    /// the subsection. A key with no value is true.
    /// </summary>
    public static IEnumerable<(string Name, string Value)> SettingsIn(string text)
    {
        using var reader = new StringReader(text.Replace("\r\n", "\n"));
        string section = "";
        while (reader.Peek() >= 0)
        {
            char next = (char)reader.Peek();
            if (next == '[')
            {
                section = ReadSection(reader);
            }
            else if (char.IsLetter(next))
            {
                string key = ReadName(reader);
                string rest = ReadValue(reader);
                yield return ($"{section}.{key}", rest is ['=', ..] ? rest[1..].TrimStart() : "true");
            }
            else if (char.IsWhiteSpace(next))
            {
                reader.Read();
            }
            else
            {
                reader.ReadLine();
            }
        }
    }

    public static bool IsTrue(string? value) =>
        value is not null && value.ToLowerInvariant() is not ("" or "false" or "no" or "off" or "0");

    private static string ReadName(StringReader reader)
    {
        var name = new StringBuilder();
        while (reader.Peek() is '-' or '.' || char.IsLetterOrDigit((char)reader.Peek()))
        {
            name.Append(char.ToLowerInvariant((char)reader.Read()));
        }

        return name.ToString();
    }

    private static string ReadSection(StringReader reader)
    {
        reader.Read();
        string name = ReadName(reader);
        string subsection = ReadValue(reader, end: ']');
        return subsection.Length == 0 ? name : $"{name}.{subsection}";
    }

    /// <summary>Reads a value and its end, and gives it without quotes, escapes, comment and outer spaces.</summary>
    private static string ReadValue(StringReader reader, char end = '\n')
    {
        var value = new StringBuilder();
        bool isQuoted = false;
        while (reader.Peek() is not (-1 or '\n'))
        {
            char next = (char)reader.Read();
            if (!isQuoted && next == end)
            {
                break;
            }

            if (!isQuoted && next is '#' or ';')
            {
                reader.ReadLine();
                break;
            }

            if (next == '"')
            {
                isQuoted = !isQuoted;
            }
            else
            {
                value.Append(next == '\\' ? Unescape(reader.Read()) : next.ToString());
            }
        }

        return value.ToString().Trim();
    }

    private static string Unescape(int escaped) => escaped switch
    {
        -1 or '\n' => "",
        'n' => "\n",
        't' => "\t",
        'b' => "\b",
        _ => ((char)escaped).ToString(),
    };
}
