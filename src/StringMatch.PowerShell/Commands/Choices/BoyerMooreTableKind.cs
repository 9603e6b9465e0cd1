namespace StringMatch;

/// <summary>The tables of <c>Get-BoyerMooreTable</c>.</summary>
public enum BoyerMooreTableKind
{
    /// <summary>The table by the character of the text that did not match.</summary>
    BadCharacter,

    /// <summary>The table by the part of the pattern that did match.</summary>
    GoodSuffix,
}
