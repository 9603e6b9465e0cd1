namespace StringMatch.Engine.Text;

/// <summary>The scripts in which a foreign word or a number is written with no space around it.</summary>
internal enum Script
{
    Other,
    Han,
    Hiragana,
    Katakana,
    Hangul,
    Thai,
}
