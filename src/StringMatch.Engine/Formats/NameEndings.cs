namespace StringMatch.Engine.Formats;

/// <summary>The endings, in any case, of the names of some kind of file or member.</summary>
internal sealed class NameEndings(params string[] endings)
{
    public bool Fit(string name) => EndingOf(name) is not null;

    /// <summary>Null if the name has none of them.</summary>
    public string? EndingOf(string name)
    {
        foreach (string ending in endings)
        {
            if (name.EndsWith(ending, StringComparison.OrdinalIgnoreCase))
            {
                return ending;
            }
        }

        return null;
    }
}
