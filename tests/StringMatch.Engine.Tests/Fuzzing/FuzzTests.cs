namespace StringMatch.Engine.Tests.Fuzzing;

/// <summary>A short, seeded round of what ./build.ps1 Fuzz does at length.</summary>
public sealed class FuzzTests
{
    public static TheoryData<string> Names => [.. FuzzTargets.All.Select(target => target.Name)];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_parser_reads_its_samples_and_has_only_its_own_errors_for_changed_ones(string name)
    {
        FuzzTarget target = FuzzTargets.All.Single(target => target.Name == name);
        List<byte[]> samples = target.MakeSamples();
        using FuzzSession session = target.Start();

        Assert.All(samples, sample => Assert.Null(session.Run(target.ToFile(sample))));
        Gen.Choose(0, int.MaxValue - 1).Check(seed => session.Run(target.ToFile(new Mutator(seed).Next(samples))), count: 20);
    }
}
