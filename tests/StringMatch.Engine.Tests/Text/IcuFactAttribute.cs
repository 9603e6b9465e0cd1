using System.Globalization;

namespace StringMatch.Engine.Tests.Text;

/// <summary>A test whose oracle is ICU. Mono and Wine have none, and Mono's own normalization has faults.</summary>
internal sealed class IcuFactAttribute : FactAttribute
{
    public IcuFactAttribute()
    {
        // Only ICU repeats its version in the id of the sort order.
        SortVersion sort = CultureInfo.InvariantCulture.CompareInfo.Version;
        if (sort.FullVersion == 0 || BitConverter.ToInt32(sort.SortId.ToByteArray(), 0) != sort.FullVersion)
        {
            Skip = "This runtime does not use ICU.";
        }
    }
}
