namespace StringMatch.Engine.Reading;

/// <summary>What is done with a file that is a document.</summary>
internal enum DocumentUse
{
    /// <summary>It is a file like any other.</summary>
    AsStored,

    /// <summary>The same, with a warning, as the user could have had it read.</summary>
    Warn,

    /// <summary>It is searched as the text that its reader sees.</summary>
    Read,

    /// <summary>Only text will do, so it is an error if it is binary.</summary>
    Refuse,
}
