namespace StringMatch;

/// <summary>Whether a text is a rotation of a reference.</summary>
public sealed class RotationResult
{
    internal RotationResult(string text, int? offset) => (Text, Offset) = (text, offset);

    public string Text { get; }

    public bool IsRotation => Offset is not null;

    /// <summary>The least left rotation of the reference that gives the text.</summary>
    public int? Offset { get; }
}
