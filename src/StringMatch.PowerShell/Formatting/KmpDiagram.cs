namespace StringMatch.PowerShell.Formatting;

/// <summary>Draws the KMP NFA: the pattern as a chain of states, and the table as their failure links.</summary>
internal static class KmpDiagram
{
    private const string Caption = "A dashed link is taken on a mismatch, and reads no character.";

    public static Diagram Of(IEnumerable<KmpTableEntry> entries, KmpTableKind kind)
    {
        int start = kind == KmpTableKind.OneBased ? 1 : 0;
        IEnumerable<Diagram.Node> nodes = kind == KmpTableKind.Prefix ? NodesOfPrefix(entries) : Nodes(entries, start);
        return new Diagram("kmp", start, nodes, Caption);
    }

    /// <summary>These tables fall back to a state before the first, which passes over one character.</summary>
    private static IEnumerable<Diagram.Node> Nodes(IEnumerable<KmpTableEntry> entries, int start) => entries
        .Select(entry => NodeOf(entry.Index, entry.Character, new Diagram.Edge(entry.Value)))
        .Prepend(new Diagram.Node(start - 1, IsAccepting: false, [new Diagram.Edge(start, Word: "any")]));

    /// <summary>Each entry of the prefix function is the failure link of the state after it.</summary>
    private static IEnumerable<Diagram.Node> NodesOfPrefix(IEnumerable<KmpTableEntry> entries)
    {
        var onMismatch = new Diagram.Edge(0, Word: "other");
        int state = 0;
        foreach (KmpTableEntry entry in entries)
        {
            yield return NodeOf(state, entry.Character, onMismatch);
            onMismatch = new Diagram.Edge(entry.Value);
            state++;
        }

        yield return NodeOf(state, expected: null, onMismatch);
    }

    private static Diagram.Node NodeOf(int state, string? expected, Diagram.Edge onMismatch) => expected is null
        ? new Diagram.Node(state, IsAccepting: true, [onMismatch])
        : new Diagram.Node(state, IsAccepting: false, [new Diagram.Edge(state + 1, expected), onMismatch]);
}
