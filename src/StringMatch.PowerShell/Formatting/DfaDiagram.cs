namespace StringMatch.PowerShell.Formatting;

/// <summary>
/// Draws an automaton. Without an alphabet the edges to state 0 are left out, as they stand for all of Unicode.
/// </summary>
internal static class DfaDiagram
{
    public static Diagram Of(IEnumerable<DfaState> states, bool drawsEdgesToStart)
    {
        string? caption = drawsEdgesToStart ? null : "Any other character leads to 0.";
        return new Diagram("dfa", start: 0, states.Select(state => NodeOf(state, drawsEdgesToStart)), caption);
    }

    private static Diagram.Node NodeOf(DfaState state, bool drawsEdgesToStart)
    {
        IEnumerable<Diagram.Edge> edges = state.Alphabet
            .GroupBy(character => state.Transitions[character.ToString()])
            .Where(characters => characters.Key > 0 || drawsEdgesToStart)
            .Select(characters => new Diagram.Edge(characters.Key, string.Concat(characters)));
        return new Diagram.Node(state.State, state.IsAccepting, edges);
    }
}
