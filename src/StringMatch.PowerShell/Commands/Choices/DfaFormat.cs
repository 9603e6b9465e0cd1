namespace StringMatch;

/// <summary>What <c>Get-MatchDfa</c> gives: an object for each state, or the text of a diagram.</summary>
public enum DfaFormat
{
    /// <summary>An object for each state.</summary>
    Table,

    /// <summary>A Mermaid flowchart.</summary>
    Mermaid,

    /// <summary>A graph for Graphviz.</summary>
    Dot,
}
