namespace StringMatch;

/// <summary>What each row of <c>Measure-Substring</c> stands for.</summary>
public enum CountBy
{
    File,
    Pattern,
    Total,
}
