using StringMatch.Engine.Bytes;
using StringMatch.Engine.Matching.Vectorized;

namespace StringMatch.Engine.Tests.Bytes;

public sealed class ByteSearchTests : IDisposable
{
    private readonly TestHost _host = new();

    public void Dispose() => _host.Dispose();

    [Theory]
    [InlineData("DEAD0A")]
    [InlineData("de ad 0a")]
    [InlineData("0xDE,0xAD, 0xA")]
    [InlineData("DE-AD-0A")]
    [InlineData(@"\xde\xad\x0a")]
    [InlineData("{ dead:0a }\r\n")]
    public void Hex_is_taken_as_people_paste_it(string hex) => Assert.Equal([0xDE, 0xAD, 0x0A], HexSignature.Parse(hex).Values.ToArray());

    [Theory]
    [InlineData("DE AG", "character 5, 'DE A[G]'")]
    [InlineData("DE A BE", "character 4, 'DE [A] BE'")]
    [InlineData("0x", "character 2")]
    [InlineData("?? ??", "no hex digit")]
    public void Malformed_hex_is_an_error_that_points_at_the_place(string hex, string place) =>
        Assert.Contains(place, Assert.Throws<StringMatchException>(() => HexSignature.Parse(hex)).Message);

    [Fact]
    public void Signatures_are_found_at_every_offset_with_their_context() =>
        (from data in Generate.Bytes([0xFF, 0xFE, 0, 0x0A], 0, 200)
         from most in Gen.Elements(1, 10, 60)
         from signatures in Generate.Many(Generate.Text(["FF", "FE", "00", "0A", "??", "F?"], 0, 4).Select(hex => hex + "FE"), 1, most)
         from limits in TestHost.TinyLimits
         from context in Gen.Choose(1, 5)
         select (data, signatures: signatures.Distinct().ToArray(), limits, context))
        .Check(test =>
        {
            string hex = string.Concat(test.data.Select(value => $"{value:X2}"));
            var expected =
                from start in Enumerable.Range(0, test.data.Length)
                from signature in test.signatures
                where (2 * start) + signature.Length <= hex.Length && signature.Select((digit, i) => digit == '?' || digit == hex[(2 * start) + i]).All(fits => fits)
                select ((long)start, signature, Math.Min(start, test.context), Math.Min(test.data.Length - start - (signature.Length / 2), test.context));
            var query = new ByteQuery(new Signatures(test.signatures.Select(each => (each, HexSignature.Parse(each))), null, default), test.context, test.context);
            foreach (List<ByteMatch> results in EveryWay(query, test.data, test.limits))
            {
                Assert.Equal(expected, results.Select(result => (result.ByteOffset, result.Pattern, result.Context.PreContext.Length, result.Context.PostContext.Length)));
                Assert.All(results, result => Assert.Equal(test.data.Skip((int)result.ByteOffset).Take(result.Length), result.Bytes));
            }
        },
        count: 150);

    [Fact]
    public void Text_is_found_in_three_encodings_at_any_offset() =>
        (from gaps in Gen.Choose(1, 9).ArrayOf(3) from limits in TestHost.TinyLimits select (gaps, limits)).Check(
            test =>
            {
                var data = new List<byte>();
                var expected = new List<(long, int, string)>();
                (Encoding Encoding, string Name)[] encodings = [(Encoding.UTF8, "utf-8"), (Encoding.Unicode, "utf-16LE"), (Encoding.BigEndianUnicode, "utf-16BE")];
                for (int i = 0; i < encodings.Length; i++)
                {
                    data.AddRange(Enumerable.Repeat((byte)0xD8, test.gaps[i]));
                    expected.Add((data.Count, encodings[i].Encoding.GetByteCount("Пароль Ɐ"), encodings[i].Name));
                    data.AddRange(encodings[i].Encoding.GetBytes("Пароль Ɐ"));
                }

                var query = new ByteQuery(new Signatures(Array.Empty<(string, Needle)>(), new SubstringMatcher(["пароль ɐ"]), default));
                Assert.All(EveryWay(query, [.. data], test.limits), results => Assert.Equal(expected, results.Select(result => (result.ByteOffset, result.Length, result.Encoding))));
            },
            count: 60);

    /// <summary>As a file on one thread and on three, and byte by byte.</summary>
    private IEnumerable<List<ByteMatch>> EveryWay(ByteQuery query, byte[] data, Limits limits)
    {
        foreach (int threads in new[] { 1, 3, 0 })
        {
            var results = new List<ByteMatch>();
            using var search = new ByteSearch(query, limits, threads, results.Add, _host);
            if (threads > 0)
            {
                search.Run([_host.Save(data)]);
            }
            else
            {
                Array.ForEach(data, value => search.AddPiece([value]));
                search.EndPieces();
            }

            yield return results;
        }
    }
}
