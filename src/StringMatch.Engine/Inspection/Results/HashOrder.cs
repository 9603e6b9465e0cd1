namespace StringMatch;

/// <summary>Which end of a window has the greatest weight in its hash.</summary>
public enum HashOrder
{
    /// <summary>The first character, as a number is written.</summary>
    Descending,

    /// <summary>The last character.</summary>
    Ascending,
}
