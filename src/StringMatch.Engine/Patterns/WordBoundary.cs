namespace StringMatch.Engine.Patterns;

/// <summary>What may not touch an occurrence.</summary>
internal enum WordBoundary
{
    None,

    /// <summary>A letter, a digit or an underscore.</summary>
    Word,

    /// <summary>Those, and a dot or a hyphen with one of those beyond it.</summary>
    Token,

    /// <summary>Anything but a line end.</summary>
    Line,
}
