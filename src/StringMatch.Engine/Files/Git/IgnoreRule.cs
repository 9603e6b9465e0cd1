using System.Text;

namespace StringMatch.Engine.Files.Git;

/// <summary>One pattern of an ignore file.</summary>
internal sealed class IgnoreRule
{
    private readonly Glob _glob;

    private IgnoreRule(Glob glob, string description)
    {
        _glob = glob;
        Description = description;
    }

    /// <summary>The pattern and its file, for a message.</summary>
    public string Description { get; }

    /// <summary>It starts with <c>!</c>, and takes back what earlier rules leave out.</summary>
    public bool IsNegated { get; private init; }

    private bool IsForFolders { get; init; }

    /// <summary>It is about the path from its file's folder, and not about a name at any level.</summary>
    private bool IsAnchored { get; init; }

    /// <summary>How many levels below the root its file's folder is.</summary>
    private int Level { get; init; }

    /// <summary>The rules of a file, in their order.</summary>
    public static List<IgnoreRule> AllIn(ReadOnlySpan<byte> content, string file, int level, bool ignoresCase)
    {
        var rules = new List<IgnoreRule>();
        ReadOnlySpan<byte> rest = content.StartsWith("\uFEFF"u8) ? content[3..] : content;
        while (!rest.IsEmpty)
        {
            int end = rest.IndexOf((byte)'\n');
            if (Parse(Trim(end < 0 ? rest : rest[..end]), file, level, ignoresCase) is IgnoreRule rule)
            {
                rules.Add(rule);
            }

            rest = end < 0 ? [] : rest[(end + 1)..];
        }

        return rules;
    }

    /// <summary>Tests a path from the root, whose names come from <see cref="Glob.Spell"/>.</summary>
    public bool Fits(byte[][] path, bool isFolder)
    {
        int start = IsAnchored ? Level : path.Length - 1;
        return (isFolder || !IsForFolders) && _glob.Fits(path.AsSpan(start));
    }

    private static IgnoreRule? Parse(ReadOnlySpan<byte> line, string file, int level, bool ignoresCase)
    {
        if (line is [] or [(byte)'#', ..])
        {
            return null;
        }

        bool isNegated = line[0] == '!';
        bool isForFolders = line[^1] == '/';
        ReadOnlySpan<byte> pattern = line[(isNegated ? 1 : 0)..^(isForFolders ? 1 : 0)];
        int slash = pattern.IndexOf((byte)'/');
        if (Glob.Parse(slash == 0 ? pattern[1..] : pattern, ignoresCase) is not Glob glob)
        {
            return null;
        }

        return new IgnoreRule(glob, $"'{Encoding.UTF8.GetString(line)}' in '{file}'")
        {
            IsNegated = isNegated,
            IsForFolders = isForFolders,
            IsAnchored = slash >= 0,
            Level = level,
        };
    }

    /// <summary>Drops the CR of a line end, and spaces at the end that no backslash keeps.</summary>
    private static ReadOnlySpan<byte> Trim(ReadOnlySpan<byte> line)
    {
        if (line is [.., (byte)'\r'])
        {
            line = line[..^1];
        }

        int kept = 0;
        int position = 0;
        while (position < line.Length)
        {
            byte current = line[position];
            position += current == '\\' ? 2 : 1;
            if (current != ' ')
            {
                kept = Math.Min(position, line.Length);
            }
        }

        return line[..kept];
    }
}
