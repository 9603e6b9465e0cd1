using System.Text.RegularExpressions;
using StringMatch.Engine;

namespace StringMatch.PowerShell.Binding;

/// <summary>Lets the first few warnings of each kind through, and counts the rest.</summary>
internal sealed class WarningGroups
{
    // Enough to see what the files have in common, and few enough to leave the results on the screen.
    private const int MostShown = 3;

    private const string NamesAndLine = @"(?<=(^|\s)').*?(?='([\s.,:;]|$))|(?<=\b[Ll]ine )\d+";

    private readonly Dictionary<string, Group> _byKind = [];
    private readonly List<Group> _inOrder = [];
    private string? _lastMessage;
    private string _lastKind = "";

    /// <summary>Counts a warning, and says whether it is one of the first few of its kind.</summary>
    public bool Admit(Notice warning)
    {
        string kind = KindOf(warning);
        if (!_byKind.TryGetValue(kind, out Group? group))
        {
            group = new Group(kind);
            _byKind.Add(kind, group);
            _inOrder.Add(group);
        }

        group.Count++;
        return group.Count <= MostShown;
    }

    /// <summary>A message for each kind of which some were left out. Counting then starts again.</summary>
    public List<string> TakeCounts()
    {
        List<string> messages = [.. _inOrder.Where(group => group.Count > MostShown).Select(Describe)];
        _byKind.Clear();
        _inOrder.Clear();
        return messages;
    }

    private static string Describe(Group group) =>
        $"{group.Count - MostShown} more of this kind, which -Verbose names: {group.Kind}";

    /// <summary>The message less its quoted names and its line number, which warnings of one cause share.</summary>
    private string KindOf(Notice warning)
    {
        // A path may hold a quote itself.
        string message = warning.Path.Length == 0 ? warning.Message : warning.Message.Replace($"'{warning.Path}", "'");

        // The expression takes as long as the search of a small file, and a share may warn of each.
        if (message != _lastMessage)
        {
            _lastMessage = message;
            _lastKind = Regex.Replace(message, NamesAndLine, "…");
        }

        return _lastKind;
    }

    private sealed class Group(string kind)
    {
        public string Kind => kind;

        public long Count { get; set; }
    }
}
