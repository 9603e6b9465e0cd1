using System.Reflection;
using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Formats;

/// <summary>Stands for a format of StringMatch.Formats, which is loaded only when a file needs it.</summary>
/// <param name="typeName">Without the name of the assembly before it.</param>
internal sealed class LoadedFormat(string typeName) : IFormat, IDocumentFormat
{
    public IEnumerable<Member> MembersOf(PackedFile packed) => Create<IFormat>(typeName).MembersOf(packed);

    public IEnumerable<DocumentPart> Read(PackedFile document) => Create<IDocumentFormat>(typeName).Read(document);

    public static T Create<T>(string typeName)
    {
        try
        {
            Type type = FormatsAssembly.Load().GetType($"{FormatsAssembly.Name}.{typeName}", throwOnError: true)!;
            return (T)Activator.CreateInstance(type)!;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or BadImageFormatException
            or TypeLoadException or TargetInvocationException or InvalidCastException or NotSupportedException)
        {
            throw Unavailable(error);
        }
    }

    public static StringMatchException Unavailable(Exception cause) => new(
        ErrorId.ReaderUnavailable,
        $"It needs {FormatsAssembly.Name}, which cannot be loaded. Install the module again, or in a program refer to "
        + $"that package. {cause.GetBaseException().Message.Trim()}",
        cause);
}
