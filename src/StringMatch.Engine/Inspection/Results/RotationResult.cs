namespace StringMatch;

/// <summary>Whether a text is a rotation of a reference.</summary>
public sealed class RotationResult
{
    internal RotationResult(string text, int? offset)
    {
        Text = text;
        Offset = offset;
    }

    /// <summary>The text that was tested.</summary>
    public string Text { get; }

    /// <summary>Whether some rotation of the reference gives the text.</summary>
    public bool IsRotation => Offset is not null;

    /// <summary>The least left rotation of the reference that gives the text.</summary>
    public int? Offset { get; }
}
