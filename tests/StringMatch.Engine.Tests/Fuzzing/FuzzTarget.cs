namespace StringMatch.Engine.Tests.Fuzzing;

/// <summary>A parser, and good inputs to start from. tests/Fuzz and <see cref="FuzzTests"/> both run it.</summary>
public sealed class FuzzTarget
{
    private readonly Func<IEnumerable<byte[]>> _samples;
    private readonly Action<TestHost, byte[]> _parse;

    internal FuzzTarget(string name, Func<IEnumerable<byte[]>> samples, Action<TestHost, byte[]> parse) =>
        (Name, _samples, _parse) = (name, samples, parse);

    public string Name { get; }

    /// <summary>Makes a file of an input: packs it, or mends the checksums that would stop most changes at the door.</summary>
    public Func<byte[], byte[]> ToFile { get; init; } = input => input;

    /// <summary>Its parser runs in another process, which has no counters. So its inputs are changed blindly.</summary>
    public bool UsesWorker { get; init; }

    public List<byte[]> MakeSamples() => [.. _samples()];

    public FuzzSession Start() => new(_parse);
}
