namespace StringMatch;

/// <summary>What <c>Get-KmpTable</c> gives: an object for each entry, or the text of a diagram.</summary>
public enum KmpFormat
{
    /// <summary>An object for each entry.</summary>
    Table,

    /// <summary>A Mermaid flowchart.</summary>
    Mermaid,

    /// <summary>A graph for Graphviz.</summary>
    Dot,
}
