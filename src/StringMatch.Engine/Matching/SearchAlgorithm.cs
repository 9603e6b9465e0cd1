namespace StringMatch;

/// <summary>How to search. Every algorithm gives the same results.</summary>
public enum SearchAlgorithm
{
    /// <summary>The fastest choice: vector filters, backed by algorithms that are linear on any text.</summary>
    Auto = 0,

    /// <summary>Tries every shift, left to right.</summary>
    Naive = 1,

    /// <summary>Compares a rolling hash of each window with the pattern's.</summary>
    RabinKarp = 2,

    /// <summary>The matching automaton, which reads each character once.</summary>
    Dfa = 3,

    /// <summary>Knuth-Morris-Pratt, which makes at most two comparisons for each character.</summary>
    Kmp = 4,

    /// <summary>Boyer-Moore with the bad-character rule alone.</summary>
    BoyerMoore = 5,

    /// <summary>Boyer-Moore with the good-suffix rule and Galil's rule too, which make it linear.</summary>
    BoyerMooreGalil = 6,

    /// <summary>One automaton for all the patterns.</summary>
    AhoCorasick = 7,
}
