using System.Numerics;
using StringMatch.Engine.Matching.Classic;

namespace StringMatch.Engine.Inspection;

/// <summary>A rolling hash with any radix, modulus and alphabet, in numbers that cannot overflow.</summary>
internal readonly struct TextbookHash : IWindowHash<BigInteger>
{
    // What textbooks use: a digit for each value of a byte.
    private const int DefaultRadix = 256;

    // A prime: large enough that short examples come out exact, and small enough to read.
    private const int DefaultModulus = 1_000_000_007;

    private readonly Dictionary<char, int>? _digits;
    private readonly BigInteger _radix;
    private readonly BigInteger _modulus;
    private readonly BigInteger _greatestWeight;
    private readonly BigInteger? _inverseOfRadix;
    private readonly HashOrder _order;
    private readonly CancellationToken _cancellation;

    public TextbookHash(HashSettings settings, string? alphabet, int windowLength, CancellationToken cancellation)
    {
        _radix = settings.Radix ?? alphabet?.Length ?? DefaultRadix;
        _modulus = settings.Modulus ?? DefaultModulus;
        _order = settings.Order;
        _cancellation = cancellation;
        if (_radix < 1)
        {
            throw new StringMatchException(ErrorId.InvalidRadix, $"-Radix is {_radix}. Give 1 or more.");
        }

        if (_modulus < 0)
        {
            throw new StringMatchException(
                ErrorId.NegativeModulus,
                $"-Modulus is negative ({_modulus}). Give a positive number, or 0 for exact hashes.");
        }

        _digits = alphabet?
            .Select((character, digit) => (character, digit))
            .ToDictionary(entry => entry.character, entry => entry.digit);
        _inverseOfRadix = _modulus.IsZero ? null : Inverse(_radix, _modulus);
        _greatestWeight = Reduce(1);
        for (int i = 1; i < windowLength; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            _greatestWeight = Reduce(_greatestWeight * _radix);
        }
    }

    /// <summary>
    /// A hash as results hold it: a <c>long</c> where it fits, as older PowerShells do not serialize a
    /// <c>BigInteger</c> as a number.
    /// </summary>
    public static object Narrow(BigInteger hash) => hash <= long.MaxValue ? (object)(long)hash : hash;

    public BigInteger Of(ReadOnlySpan<char> window) => Of(window, onDigit: null);

    /// <summary>By Horner's rule. <paramref name="onDigit"/> is given each index and the hash so far.</summary>
    public BigInteger Of(ReadOnlySpan<char> window, Action<int, BigInteger>? onDigit)
    {
        BigInteger hash = 0;
        for (int i = 0; i < window.Length; i++)
        {
            _cancellation.ThrowIfCancellationRequested();
            int index = _order == HashOrder.Descending ? i : window.Length - 1 - i;
            hash = Reduce((hash * _radix) + DigitOf(window[index]));
            onDigit?.Invoke(index, hash);
        }

        return hash;
    }

    public BigInteger Roll(BigInteger previous, char dropped, ReadOnlySpan<char> window)
    {
        if (_order == HashOrder.Descending)
        {
            return Reduce(((previous - (DigitOf(dropped) * _greatestWeight)) * _radix) + DigitOf(window[^1]));
        }

        // Ascending weights roll by a division, which a modulus that shares a factor with the radix does not allow.
        BigInteger rest = previous - DigitOf(dropped);
        BigInteger? lowered = _modulus.IsZero ? rest / _radix : rest * _inverseOfRadix;
        return lowered is null ? Of(window) : Reduce(lowered.Value + (DigitOf(window[^1]) * _greatestWeight));
    }

    public int DigitOf(char character) => _digits?[character] ?? character;

    /// <summary>The sum by which <c>Of</c> takes in one more character.</summary>
    public string SumToAppend(BigInteger hash, char added) => Reduced($"{hash}*{_radix} + {DigitOf(added)}");

    /// <summary>The sum that <see cref="Roll"/> works out, or null where it must hash the window afresh.</summary>
    public string? SumToRoll(object previous, char dropped, char added)
    {
        if (_order == HashOrder.Descending)
        {
            return Reduced($"({previous} - {DigitOf(dropped)}*{_greatestWeight})*{_radix} + {DigitOf(added)}");
        }

        string rest = $"({previous} - {DigitOf(dropped)})";
        string addend = $"{DigitOf(added)}*{_greatestWeight}";
        if (_modulus.IsZero)
        {
            return $"{rest}/{_radix} + {addend}";
        }

        return _inverseOfRadix is BigInteger inverse ? Reduced($"{rest}*{Reduce(inverse)} + {addend}") : null;
    }

    /// <summary>Where the constants in the sum of a roll come from.</summary>
    public IEnumerable<string> DescribeConstants(int windowLength)
    {
        string end = _order == HashOrder.Descending ? "first" : "last";
        yield return $"a window's {end} digit weighs {Reduced($"{_radix}^{windowLength - 1}")} = {_greatestWeight}";
        if (_order == HashOrder.Ascending && !_modulus.IsZero)
        {
            yield return _inverseOfRadix is BigInteger inverse
                ? $"to divide by {_radix} mod {_modulus}, multiply by {Reduce(inverse)}"
                : $"{_radix} has no inverse mod {_modulus}, so each window is hashed afresh";
        }
    }

    /// <summary>By the extended Euclidean algorithm; null if there is none.</summary>
    private static BigInteger? Inverse(BigInteger value, BigInteger modulus)
    {
        BigInteger previousRemainder = modulus;
        BigInteger previousFactor = 0;
        BigInteger remainder = value % modulus;
        BigInteger factor = 1;
        while (!remainder.IsZero)
        {
            BigInteger quotient = BigInteger.DivRem(previousRemainder, remainder, out BigInteger nextRemainder);
            BigInteger nextFactor = previousFactor - (quotient * factor);
            previousRemainder = remainder;
            previousFactor = factor;
            remainder = nextRemainder;
            factor = nextFactor;
        }

        return previousRemainder.IsOne ? previousFactor : null;
    }

    private string Reduced(string sum) => _modulus.IsZero ? sum : $"({sum}) mod {_modulus}";

    private BigInteger Reduce(BigInteger value) => _modulus.IsZero ? value : ((value % _modulus) + _modulus) % _modulus;
}
