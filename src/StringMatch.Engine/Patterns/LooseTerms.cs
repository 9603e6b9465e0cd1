using StringMatch.Engine.Text;

namespace StringMatch.Engine.Patterns;

/// <summary>Patterns in their plain forms, to be matched against the readings of a text.</summary>
internal sealed class LooseTerms
{
    /// <summary>The characters on each side of an occurrence that are read with it: several colour codes.</summary>
    public const int Reach = 256;

    // What is held at once grows with this.
    private const int LongestPattern = 16 * 1024;

    // Enough for a 24-bit colour before each character and a reset after it.
    private const int MostStoredPerCharacter = 32;

    public LooseTerms(string[] patterns, MatchRules rules, bool anyLineEnd, CancellationToken cancellation)
    {
        if (Array.Exists(patterns, pattern => pattern.Length > LongestPattern))
        {
            throw new StringMatchException(
                ErrorId.PatternTooLong,
                "A pattern passes the limit of 16,384 characters for -Loose. Search for a part of it.");
        }

        string[] plainForms = Array.ConvertAll(patterns, new LooseText().PlainFormOf);
        AreAsGiven = plainForms.SequenceEqual(patterns);
        if (Array.TrueForAll(plainForms, form => form.Length == 0))
        {
            return;
        }

        Plain = new TermSet(plainForms, rules with { Loose = false, ExactSpaces = true }, anyLineEnd, cancellation);
        LongestOccurrence = (Plain.LongestOccurrence * MostStoredPerCharacter) + Reach;
        bool hasSpace = Array.Exists(plainForms, form => form.Contains(' '));
        Escapes = hasSpace ? EscapeKinds.All : EscapeKinds.All & ~EscapeKinds.Plus;
    }

    /// <summary>Null if the patterns are only accents and invisible characters. Those are found as given.</summary>
    public TermSet? Plain { get; }

    /// <summary>Every pattern is its own plain form.</summary>
    public bool AreAsGiven { get; }

    /// <summary>The kinds that can make a difference.</summary>
    public EscapeKinds Escapes { get; }

    /// <summary>Any number of invisible characters could lie in an occurrence, so this bounds the memory.</summary>
    public int LongestOccurrence { get; }
}
