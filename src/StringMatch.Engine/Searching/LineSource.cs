using StringMatch.Engine.Logs;
using StringMatch.Engine.Reading;
using StringMatch.Engine.Text;

namespace StringMatch.Engine.Searching;

/// <summary>What all the results from one text have in common.</summary>
internal record LineSource(Origin Origin, SubstringMatcher Matcher, bool IsEmphasized)
{
    /// <summary>False for text that came as a string.</summary>
    public bool IsStored { get; init; }

    /// <summary>Finds the time of a result that was given none. Null for text that came as a string.</summary>
    public StoredLog? Log { get; init; }

    /// <summary>Of the lines that are kept as bytes. One that is read otherwise has a source of its own.</summary>
    public TextCodec? Reading { get; init; }

    /// <summary>Null but in a document, where each result has a source of its own.</summary>
    public DocumentPlace? Place { get; init; }
}
