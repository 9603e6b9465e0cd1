namespace StringMatch.PowerShell.Formatting;

/// <summary>Writes states in a row, and the edges between them, for Graphviz or Mermaid.</summary>
internal sealed class Diagram(string name, int start, IEnumerable<Diagram.Node> nodes, string? caption)
{
    public string AsDot()
    {
        List<string> lines = ["rankdir=LR;", "node [shape=circle];", "start [shape=point];", $"start -> {start};"];
        foreach (Node node in nodes)
        {
            if (node.IsAccepting)
            {
                lines.Add($"{node.State} [shape=doublecircle];");
            }

            foreach (Edge edge in node.Edges)
            {
                lines.Add(FormattableString.Invariant($"{node.State} -> {edge.Target} [{DotStyle(node, edge)}];"));
            }
        }

        if (caption is not null)
        {
            lines.Add($"label=\"{caption}\";");
        }

        return $"digraph {name} {{{Indent(lines)}\n}}";
    }

    public string AsMermaid()
    {
        List<string> lines = [$"start([start]) --> {MermaidId(start)}"];
        foreach (Node node in nodes)
        {
            string id = MermaidId(node.State);
            string circle = node.State < 0 ? $"((\"{node.State}\"))" : $"(({node.State}))";
            lines.Add(node.IsAccepting ? $"{id}({circle})" : $"{id}{circle}");
            lines.AddRange(node.Edges.Select(edge => $"{id} {MermaidArrow(node, edge)} {MermaidId(edge.Target)}"));
        }

        if (caption is not null)
        {
            lines.Add($"caption[\"{caption}\"]");
        }

        return "flowchart LR" + Indent(lines);
    }

    private static string DotStyle(Node from, Edge edge)
    {
        if (edge.IsFailureLink)
        {
            return "style=dashed, constraint=false";
        }

        // Heavy edges keep the states on one line.
        string weight = edge.Target > from.State ? ", weight=100, penwidth=2" : "";
        return $"label=\"{edge.Label(EscapeForDot)}\"{weight}";
    }

    private static string MermaidArrow(Node from, Edge edge)
    {
        if (edge.IsFailureLink)
        {
            return "-.->";
        }

        string arrow = edge.Target > from.State ? "==>" : "-->";
        return $"{arrow}|\"{edge.Label(EscapeForMermaid)}\"|";
    }

    // A minus sign would be read as part of an arrow.
    private static string MermaidId(int state) => state < 0 ? "none" : $"s{state}";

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

    internal sealed record Node(int State, bool IsAccepting, IEnumerable<Edge> Edges);

    /// <summary>An edge is taken on some characters, or on those that a word stands for, or else on failure.</summary>
    internal sealed record Edge(int Target, string? Characters = null, string? Word = null)
    {
        public bool IsFailureLink => Characters is null && Word is null;

        public string Label(Func<char, string> escape) => Word ?? string.Join(", ", Characters!.Select(escape));
    }
}
