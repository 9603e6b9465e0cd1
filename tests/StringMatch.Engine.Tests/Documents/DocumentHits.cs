namespace StringMatch.Engine.Tests.Documents;

/// <summary>Searches a document as -Document does, and puts each result and notice in a few words.</summary>
internal static class DocumentHits
{
    private static readonly ReadOptions Options = new() { Documents = DocumentUse.Read };

    /// <summary>"Entry|Location|Line" for each line with the pattern, and then the id of each notice.</summary>
    public static string[] Hits(this TestHost host, string pattern, byte[] document) =>
    [
        .. host.Search(pattern, document, Options).Select(result => $"{result.Entry}|{result.Location}|{result.Line}"),
        .. host.Notices.Select(notice => notice.Id.ToString()),
    ];

    /// <summary>Whatever is wrong with a document must come out as one of the errors for documents.</summary>
    public static void SurvivesMutation(this TestHost host, byte[] document, int rounds)
    {
        ErrorId[] expected = [ErrorId.DamagedDocument, ErrorId.EncryptedDocument, ErrorId.UnsupportedDocument, ErrorId.ScannedDocument];
        var random = new Random(17);
        int found = 0;
        for (int round = 0; round < rounds; round++)
        {
            found += host.Search("hit", CompoundWriter.Mutated(document, random), Options).Count > 0 ? 1 : 0;
            Assert.All(host.Notices.Where(notice => notice.Severity == Severity.Error), notice => Assert.Contains(expected, id => id == notice.Id));
        }

        Assert.InRange(found, rounds / 4, rounds);
    }
}
