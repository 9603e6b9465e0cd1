using System.Collections;
using System.Management.Automation;

namespace StringMatch.PowerShell.Binding;

/// <summary>
/// Undoes what PowerShell makes of hex without quotes. <c>0xDE,0xAD</c> arrives as numbers, and is one
/// signature. <c>0012</c> and <c>1E10</c> arrive as numbers too, but still know how they were typed.
/// </summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class HexArgumentAttribute : ArgumentTransformationAttribute
{
    public override object Transform(EngineIntrinsics engineIntrinsics, object inputData)
    {
        if (Unwrap(inputData) is byte[] bytes)
        {
            return ByteMatch.HexOf(bytes);
        }

        string[] typed = [.. (Unwrap(inputData) as IList ?? new[] { inputData }).Cast<object?>().Select(item => item?.ToString() ?? "")];
        bool hasNumber = Unwrap(inputData) is IList items && items.Cast<object?>().Any(item => Unwrap(item) is not (string or null));
        return !hasNumber ? typed
            : Array.TrueForAll(typed, item => item.StartsWith("0x", StringComparison.OrdinalIgnoreCase)) ? string.Join(",", typed)
            : throw new ArgumentTransformationMetadataException("PowerShell has read part of the hex as numbers. Put each signature in quotes, or give numbers to -Bytes.");
    }

    private static object? Unwrap(object? value) => (value as PSObject)?.BaseObject ?? value;
}
