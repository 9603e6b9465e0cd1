using StringMatch.Engine.Logs;
using StringMatch.Engine.Tests.Documents;

namespace StringMatch.Engine.Tests.Fuzzing;

/// <summary>Faults that fuzzing has found, each cut down to its cause.</summary>
public sealed class FoundFaultTests : IDisposable
{
    private readonly TestHost _host = new();

    public void Dispose() => _host.Dispose();

    [Fact]
    public void A_zip_directory_that_would_start_before_its_file_is_damage_and_no_failure_to_read()
    {
        byte[] zip = Packing.RawZip([(byte)'a'], [], 0, [.. "hit\n"u8]);
        zip[zip.Length - 22 + 4] = 1;
        zip[zip.Length - 22 + 13] = 0x10;

        _host.Search("hit", zip, new ReadOptions { Documents = DocumentUse.Read });

        Assert.Equal(ErrorId.DamagedArchive, Assert.Single(_host.Notices).Id);
    }

    [Theory]
    [InlineData("Odd")]
    [InlineData("Odd/Inside")]
    public void Half_a_surrogate_pair_in_a_name_of_an_attached_message_is_damage_and_no_missing_reader(string path)
    {
        const string Inner = CompoundWriter.Attached + "1/__substg1.0_3701000D";
        byte[] file = CompoundWriter.File(
            CompoundWriter.Numbers(32), CompoundWriter.Property(0x1000, "a hit"), ($"{Inner}/__properties_version1.0", new byte[24]), ($"{Inner}/{path}", [1]));
        file[CompoundWriter.EntryOf(file, "Odd") + 1] = 0xDB;

        Assert.Equal(["|body|a hit", "DamagedDocument"], _host.Hits("hit", file));
    }

    [Fact]
    public void A_date_format_that_is_longer_than_any_time_is_refused_before_it_is_compiled()
    {
        string format = "dd/MM" + string.Concat(Enumerable.Repeat("/.10:20:zzX15", 10_000));

        var error = Assert.Throws<StringMatchException>(() => TimeRules.Of(since: null, until: null, format));

        Assert.Equal(ErrorId.InvalidDateFormat, error.Id);
        Assert.Contains("limit of 256 characters", error.Message);
    }
}
