using StringMatch.Engine.Matching.Classic;

namespace StringMatch.Engine.Inspection.Narration;

/// <summary>Puts into words what one algorithm does with one pattern, from the tables that its matcher uses.</summary>
internal abstract class Narrator
{
    public abstract ClassicMatcher Matcher { get; }

    /// <summary>Builds the tables again, with the code that builds them for a search, and tells each step.</summary>
    public abstract void Prepare(Action<BuildStep> write);

    /// <summary>What follows from a comparison, and why. The text is the one that was scanned.</summary>
    public abstract string Explain(Comparison comparison, string text);

    /// <summary>The tables to draw, with no entry filled in.</summary>
    public abstract Grid[] Grids(int textLength);

    /// <summary>The entries that decide what follows from a comparison.</summary>
    public abstract Cell[] CellsOf(Comparison comparison, string text);
}
