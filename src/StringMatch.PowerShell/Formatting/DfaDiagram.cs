using System.Text;

namespace StringMatch.PowerShell.Formatting;

/// <summary>Writes an automaton for Graphviz or Mermaid. Without an alphabet the edges to state 0 are left out, as they stand for all of Unicode.</summary>
internal sealed class DfaDiagram(IEnumerable<DfaState> states, bool drawsEdgesToStart)
{
    private const string Caption = "Any other character leads to 0.";

    public string AsDot()
    {
        var dot = new StringBuilder("digraph dfa {\n    rankdir=LR;\n    node [shape=circle];\n    start [shape=point];\n    start -> 0;\n");
        foreach (DfaState state in states)
        {
            dot.Append(state.IsAccepting ? $"    {state.State} [shape=doublecircle];\n" : "");
            foreach ((int target, string label) in EdgesOf(state, EscapeForDot))
            {
                // Heavy edges keep the states on one line.
                string edge = $"    {state.State} -> {target} [label=\"{label}\"{(target > state.State ? ", weight=100, penwidth=2" : "")}];\n";
                dot.Append(edge);
            }
        }

        return dot.Append(drawsEdgesToStart ? "" : $"    label=\"{Caption}\";\n").Append('}').ToString();
    }

    public string AsMermaid()
    {
        var lines = new List<string> { "flowchart LR", "    start([start]) --> s0" };
        foreach (DfaState state in states)
        {
            lines.Add(state.IsAccepting ? $"    s{state.State}((({state.State})))" : $"    s{state.State}(({state.State}))");
            lines.AddRange(EdgesOf(state, EscapeForMermaid).Select(edge => $"    s{state.State} {(edge.Target > state.State ? "==>" : "-->")}|\"{edge.Label}\"| s{edge.Target}"));
        }

        return string.Join("\n", drawsEdgesToStart ? lines : [.. lines, $"    caption[\"{Caption}\"]"]);
    }

    private static string EscapeForDot(char character) => character switch
    {
        '"' or '\\' => $"\\{character}",
        '&' => "&amp;",
        _ => Glyph.Label(character).Text,
    };

    // Mermaid reads labels as Markdown and HTML, so all punctuation goes by number.
    private static string EscapeForMermaid(char character) =>
        character is > ' ' and < '\x7F' && !char.IsLetterOrDigit(character) ? $"#{(int)character};" : Glyph.Label(character).Text;

    private IEnumerable<(int Target, string Label)> EdgesOf(DfaState state, Func<char, string> escape) =>
        state.Alphabet
            .GroupBy(character => state.Transitions[character.ToString()])
            .Where(edge => edge.Key > 0 || drawsEdgesToStart)
            .Select(edge => (edge.Key, string.Join(", ", edge.Select(escape))));
}
