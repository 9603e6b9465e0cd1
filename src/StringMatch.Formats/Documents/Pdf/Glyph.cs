namespace StringMatch.Formats.Documents.Pdf;

/// <summary>
/// A glyph on a page: its text, where it starts, its direction as a unit vector, its width and its em.
/// </summary>
internal record struct Glyph(
    string Text, double X, double Y, double DirectionX, double DirectionY, double Width, double Size)
{
    /// <summary>A space was drawn just before it.</summary>
    public bool FollowsSpace { get; init; }

    /// <summary>How far another starts past this one's start, along the baseline.</summary>
    public readonly double Along(in Glyph other) => ((other.X - X) * DirectionX) + ((other.Y - Y) * DirectionY);

    /// <summary>How far another starts above this one's baseline.</summary>
    public readonly double Above(in Glyph other) => ((other.Y - Y) * DirectionX) - ((other.X - X) * DirectionY);

    /// <summary>The cosine of the angle between the two directions.</summary>
    public readonly double Alignment(in Glyph other) =>
        (DirectionX * other.DirectionX) + (DirectionY * other.DirectionY);
}
