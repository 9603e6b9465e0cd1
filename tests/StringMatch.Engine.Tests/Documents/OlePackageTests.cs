using System.Text;
using StringMatch.Formats.Documents;

namespace StringMatch.Engine.Tests.Documents;

public sealed class OlePackageTests
{
    [Theory]
    [InlineData("a.txt", "a.txt")]
    [InlineData(@"C:\notes\a.txt", "a.txt")]
    [InlineData("notes/a.txt", "a.txt")]
    [InlineData("notes/", null)]
    public void A_packaged_file_is_named_by_the_last_part_of_its_label(string label, string name)
    {
        byte[] bytes = [2, 0, .. Encoding.ASCII.GetBytes(label), 0, 0, 0, 0, 3, 0, 0, 0, 0, 0, 3, 0, 0, 0, .. "abc"u8];

        Assert.Equal(new OlePackage(name, bytes.Length - 3, FileLength: 3), OlePackage.At(bytes));
    }

    [Fact]
    public void All_of_a_package_whose_label_never_ends_is_left_to_be_searched() =>
        Assert.Equal(new OlePackage(null, Start: 2, FileLength: null), OlePackage.At([2, 0, .. "some words"u8]));
}
