namespace StringMatch.Engine.Text;

/// <summary>What an earlier look has shown of a block of UTF-8. By default, nothing.</summary>
internal readonly record struct KnownBytes(bool AreAscii, bool LackCr = false);
