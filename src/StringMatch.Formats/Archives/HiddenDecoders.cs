using System.Reflection;
using SharpCompress.Compressors.Explode;

namespace StringMatch.Formats.Archives;

/// <summary>
/// Decoders that the package gives only through its own readers of 7z and zip, which put no limit on memory.
/// The version of the package is fixed for their sake.
/// </summary>
internal static class HiddenDecoders
{
    /// <summary>Undoes what makes a processor's machine code pack better.</summary>
    /// <param name="processor">As the package names it. Empty for x86.</param>
    /// <param name="filtered">The code.</param>
    public static Stream Branches(string processor, Stream filtered)
    {
        // The one for RISC-V is right only when it writes to the start of a buffer.
        return new BufferedStream(Create($"Filters.BCJFilter{processor}", false, filtered), 64 * 1024);
    }

    public static Stream Bcj2(Stream[] inputs) => Create("LZMA.Bcj2DecoderStream", [inputs]);

    public static Stream Delta(byte[] properties, Stream filtered) =>
        Create("Filters.DeltaFilter", false, filtered, properties);

    /// <summary>This one holds all of its input and its output.</summary>
    public static Stream Shrink(ZipEntry entry, Stream packed)
    {
        Decoders.Allowed(entry.Length + entry.PackedLength);
        return Create("Shrink.ShrinkStream", packed, entry.Length);
    }

    public static Stream Implode(ZipEntry entry, Stream packed)
    {
        MethodInfo create = typeof(ExplodeStream).GetMethod("Create", BindingFlags.Static | BindingFlags.NonPublic)!;
        object flags = Enum.ToObject(create.GetParameters()[^1].ParameterType, entry.Flags);
        return (Stream)create.Invoke(null, [packed, entry.PackedLength, entry.Length, flags])!;
    }

    private static Stream Create(string typeName, params object[] arguments)
    {
        Assembly package = typeof(ExplodeStream).Assembly;
        Type type = package.GetType($"SharpCompress.Compressors.{typeName}", throwOnError: true)!;
        return (Stream)Activator.CreateInstance(type, arguments)!;
    }
}
