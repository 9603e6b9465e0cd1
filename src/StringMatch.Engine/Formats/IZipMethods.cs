using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Formats;

/// <summary>The methods of packing a zip member that the framework lacks.</summary>
internal interface IZipMethods
{
    ByteSource Decode(ZipEntry entry, ByteSource data, CancellationToken cancellation);
}
