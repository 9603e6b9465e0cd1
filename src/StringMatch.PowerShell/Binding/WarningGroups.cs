using StringMatch.Engine;

namespace StringMatch.PowerShell.Binding;

/// <summary>Lets the first few warnings of each kind through, and counts the rest.</summary>
internal sealed class WarningGroups
{
    // Enough to see what the files have in common, and few enough to leave the results on the screen.
    private const int MostShown = 3;

    private readonly Dictionary<string, Group> _byKind = [];
    private readonly List<Group> _inOrder = [];

    /// <summary>Counts a warning, and says whether it is one of the first few of its kind.</summary>
    public bool Admit(Notice warning)
    {
        string kind = warning.Kind();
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

    private sealed class Group(string kind)
    {
        public string Kind => kind;

        public long Count { get; set; }
    }
}
