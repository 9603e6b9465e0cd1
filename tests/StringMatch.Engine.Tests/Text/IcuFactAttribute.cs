using System.Globalization;

namespace StringMatch.Engine.Tests.Text;

/// <summary>A test whose oracle is ICU. Mono and Wine have none, and Mono's own normalization has faults.</summary>
internal sealed class IcuFactAttribute : FactAttribute
{
    public IcuFactAttribute()
    {
        if (Type.GetType("Mono.Runtime") is not null || !UsesIcu())
        {
            Skip = "This runtime does not use ICU.";
        }
    }

    // Only ICU repeats its version in the id of the sort order.
    private static bool UsesIcu()
    {
        SortVersion sort = CultureInfo.InvariantCulture.CompareInfo.Version;
        return sort.FullVersion != 0 && BitConverter.ToInt32(sort.SortId.ToByteArray(), 0) == sort.FullVersion;
    }
}
