using System.Numerics;

namespace StringMatch.Engine.Inspection;

/// <summary>The user's choice of hash. What is null takes its default.</summary>
internal sealed record HashSettings(
    BigInteger? Radix = null, BigInteger? Modulus = null, HashOrder Order = HashOrder.Descending);
