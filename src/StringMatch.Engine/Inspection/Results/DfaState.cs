namespace StringMatch;

/// <summary>One state of a matching automaton.</summary>
public sealed class DfaState
{
    internal DfaState(int state, bool isAccepting, string alphabet, Func<char, int> next, bool ignoreCase)
    {
        State = state;
        IsAccepting = isAccepting;
        Alphabet = alphabet;
        StringComparer comparer = ignoreCase ? StringComparer.OrdinalIgnoreCase : StringComparer.Ordinal;
        Transitions = new TransitionDictionary(comparer);
        foreach (char character in alphabet)
        {
            Transitions.Add(character.ToString(), next(character));
        }
    }

    /// <summary>The length of the longest prefix of the pattern that ends the text read so far.</summary>
    public int State { get; }

    /// <summary>Whether the whole pattern has just been read.</summary>
    public bool IsAccepting { get; }

    /// <summary>The next state for each character. Any other character leads to 0.</summary>
    public IDictionary<string, int> Transitions { get; }

    /// <summary>The keys of <see cref="Transitions"/> in order, which a dictionary loses in remoting.</summary>
    public string Alphabet { get; }

    private sealed class TransitionDictionary(StringComparer comparer) : Dictionary<string, int>(comparer)
    {
        // What Export-Csv writes.
        public override string ToString() =>
            string.Join("; ", this.Select(transition => $"{transition.Key}={transition.Value}"));
    }
}
