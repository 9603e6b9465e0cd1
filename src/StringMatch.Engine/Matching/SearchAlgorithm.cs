namespace StringMatch;

/// <summary>How to search. Every algorithm gives the same results.</summary>
public enum SearchAlgorithm
{
    Auto = 0,
    Naive = 1,
    RabinKarp = 2,
    Dfa = 3,
    Kmp = 4,
    BoyerMoore = 5,
    BoyerMooreGalil = 6,
    AhoCorasick = 7,
}
