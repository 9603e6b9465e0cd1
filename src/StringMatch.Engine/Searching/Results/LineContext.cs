namespace StringMatch;

/// <summary>The lines around a result.</summary>
public sealed class LineContext
{
    internal LineContext(
        string[] preContext, string[] postContext, string[] displayPreContext, string[] displayPostContext)
    {
        PreContext = preContext;
        PostContext = postContext;
        DisplayPreContext = displayPreContext;
        DisplayPostContext = displayPostContext;
    }

    /// <summary>The lines before the result.</summary>
    public string[] PreContext { get; }

    /// <summary>The lines after the result.</summary>
    public string[] PostContext { get; }

    /// <summary>The lines before, less those that an earlier result shows.</summary>
    public string[] DisplayPreContext { get; }

    /// <summary>The lines after, up to the next result.</summary>
    public string[] DisplayPostContext { get; }

    /// <summary>All the lines, with <c>&gt;</c> in the place of the result. <c>Export-Csv</c> keeps this.</summary>
    public override string ToString() => string.Join("\n", PreContext.Append(">").Concat(PostContext));

    internal LineContext ShowingAllBefore() => new(PreContext, PostContext, PreContext, DisplayPostContext);

    /// <summary>For one of several results on a line: the first shows what is before, the last what is after.</summary>
    internal LineContext Showing(bool before, bool after) =>
        new(PreContext, PostContext, before ? DisplayPreContext : [], after ? DisplayPostContext : []);
}
