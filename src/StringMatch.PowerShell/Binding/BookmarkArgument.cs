using StringMatch.Engine;
using StringMatch.Engine.Logs.Bookmarks;
using StringMatch.Engine.Searching;
using StringMatch.PowerShell.Commands;

namespace StringMatch.PowerShell.Binding;

/// <summary>Reads <c>-Bookmark</c>, and refuses what would lose a result between two runs.</summary>
internal static class BookmarkArgument
{
    /// <summary>Null if none was given. Other runs are kept out until it is disposed.</summary>
    public static Bookmark? Open(SearchCommand command, string? path, Query query)
    {
        if (path is null)
        {
            return null;
        }

        if (ConflictOf(command, query) is string conflict)
        {
            throw new StringMatchException(ErrorId.ConflictingParameters, $"-Bookmark cannot be used with {conflict}.");
        }

        return new Bookmark(PathResolver.FullPathOf(command, path, $"The bookmark '{path}'"));
    }

    private static string? ConflictOf(SearchCommand command, Query query) => query switch
    {
        { SpansLines: true } =>
            "a pattern that holds a line break, which could be written partly before a run and partly after it",
        { IsFileScope: true } => "-Scope File, as only the new part of a file is read",
        { AllMatches: true, First: < long.MaxValue } =>
            "both -AllMatches and -First, as a bookmark cannot stop within a line. Leave one out",
        { Times.Until: not null } => "-Until, as the lines after that time would be passed over for good",
        _ when command is WholeSearchCommand { Document.IsPresent: true } =>
            "-Document, as a document may change anywhere and not only grow. For an event log, use -Since",
        _ => null,
    };
}
