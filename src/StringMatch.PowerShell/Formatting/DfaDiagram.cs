namespace StringMatch.PowerShell.Formatting;

/// <summary>
/// Writes an automaton for Graphviz or Mermaid. Without an alphabet the edges to state 0 are left out, as they stand
/// for all of Unicode.
/// </summary>
internal sealed class DfaDiagram(IEnumerable<DfaState> states, bool drawsEdgesToStart)
{
    private const string Caption = "Any other character leads to 0.";

    public string AsDot()
    {
        List<string> lines = ["rankdir=LR;", "node [shape=circle];", "start [shape=point];", "start -> 0;"];
        foreach (DfaState state in states)
        {
            if (state.IsAccepting)
            {
                lines.Add($"{state.State} [shape=doublecircle];");
            }

            foreach (Edge edge in EdgesOf(state, EscapeForDot))
            {
                // Heavy edges keep the states on one line.
                string weight = edge.Target > state.State ? ", weight=100, penwidth=2" : "";
                lines.Add($"{state.State} -> {edge.Target} [label=\"{edge.Label}\"{weight}];");
            }
        }

        if (!drawsEdgesToStart)
        {
            lines.Add($"label=\"{Caption}\";");
        }

        return "digraph dfa {" + Indent(lines) + "\n}";
    }

    public string AsMermaid()
    {
        List<string> lines = ["start([start]) --> s0"];
        foreach (DfaState state in states)
        {
            string circle = $"(({state.State}))";
            lines.Add(state.IsAccepting ? $"s{state.State}({circle})" : $"s{state.State}{circle}");
            foreach (Edge edge in EdgesOf(state, EscapeForMermaid))
            {
                string arrow = edge.Target > state.State ? "==>" : "-->";
                lines.Add($"s{state.State} {arrow}|\"{edge.Label}\"| s{edge.Target}");
            }
        }

        if (!drawsEdgesToStart)
        {
            lines.Add($"caption[\"{Caption}\"]");
        }

        return "flowchart LR" + Indent(lines);
    }

    private static string Indent(List<string> lines) => string.Concat(lines.Select(line => "\n    " + line));

    private static string EscapeForDot(char character) => character switch
    {
        '"' or '\\' => $"\\{character}",
        '&' => "&amp;",
        _ => Glyph.Label(character).Text,
    };

    // Mermaid reads labels as Markdown and HTML, so all punctuation goes by number.
    private static string EscapeForMermaid(char character)
    {
        bool isPunctuation = character is > ' ' and < '\x7F' && !char.IsLetterOrDigit(character);
        return isPunctuation ? $"#{(int)character};" : Glyph.Label(character).Text;
    }

    private IEnumerable<Edge> EdgesOf(DfaState state, Func<char, string> escape) =>
        state.Alphabet
            .GroupBy(character => state.Transitions[character.ToString()])
            .Where(characters => characters.Key > 0 || drawsEdgesToStart)
            .Select(characters => new Edge(characters.Key, string.Join(", ", characters.Select(escape))));

    private sealed record Edge(int Target, string Label);
}
