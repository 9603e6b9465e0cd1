namespace StringMatch;

/// <summary>What <c>Get-MatchDfa</c> gives: an object for each state, or the text of a diagram.</summary>
public enum DfaFormat
{
    Table,
    Mermaid,
    Dot,
}
