namespace StringMatch.Engine.Patterns;

/// <summary>The rules that are fixed when patterns are prepared.</summary>
internal sealed record MatchRules
{
    public bool CaseSensitive { get; init; }

    public SearchAlgorithm Algorithm { get; init; }

    /// <summary>Accents, typography, invisible characters and escapes make no difference.</summary>
    public bool Loose { get; init; }

    /// <summary>The patterns are domains, addresses and the like, as they are published.</summary>
    public bool Indicator { get; init; }

    /// <summary>A plain space does not find a no-break space, even where case is ignored.</summary>
    public bool ExactSpaces { get; init; }

    /// <summary>A space and an LF are the same, for a text whose lines end wherever a page made them.</summary>
    public bool JoinsLines { get; init; }
}
