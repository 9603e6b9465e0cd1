namespace StringMatch.Engine.Text;

/// <summary>What the NUL bytes of a file that starts as 8-bit text say about it.</summary>
internal enum NulMeaning
{
    /// <summary>There are none yet, or only the padding that a crash leaves.</summary>
    Unknown,

    /// <summary>They separate or fill the fields of a text.</summary>
    Text,

    /// <summary>The file goes on in UTF-16.</summary>
    Utf16,

    /// <summary>The file is not text.</summary>
    Binary,
}
