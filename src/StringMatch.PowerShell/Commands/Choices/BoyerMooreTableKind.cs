namespace StringMatch;

/// <summary>The tables of <c>Get-BoyerMooreTable</c>.</summary>
public enum BoyerMooreTableKind
{
    BadCharacter,
    GoodSuffix,
}
