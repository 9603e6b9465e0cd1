namespace StringMatch;

/// <summary>How to search. Every algorithm gives the same results.</summary>
public enum SearchAlgorithm
{
    Auto = 0,
    Kmp = 4,
    AhoCorasick = 7,
}
