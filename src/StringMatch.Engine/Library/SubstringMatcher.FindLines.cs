using StringMatch.Engine;
using StringMatch.Engine.Files;
using StringMatch.Engine.Library;

namespace StringMatch;

public sealed partial class SubstringMatcher
{
    /// <summary>
    /// Gives the lines that hold a pattern, in the order of the paths, as they are found. Archives are searched
    /// inside. Ending the enumeration early stops the search and closes its files.
    /// </summary>
    /// <param name="paths">Files and folders, taken literally.</param>
    /// <param name="options">Null for the defaults. Later changes to it have no effect.</param>
    /// <param name="cancellationToken">Ends the enumeration with an <see cref="OperationCanceledException"/>.</param>
    /// <exception cref="ArgumentException">A path or an option cannot be used.</exception>
    /// <exception cref="IOException">
    /// After the last result: an input was not read in full, and there is no <see cref="FindOptions.OnProblem"/>.
    /// </exception>
    public IEnumerable<LineMatch> FindLines(
        IEnumerable<string> paths, FindOptions? options = null, CancellationToken cancellationToken = default)
    {
        _ = paths ?? throw new ArgumentNullException(nameof(paths));
        var search = new LibrarySearch(this, options ?? new FindOptions(), cancellationToken);
        string[] fullPaths = [.. paths.Select(Path.GetFullPath)];
        return search.Run(fullPaths.SelectMany(search.Walker.Named));
    }

    /// <summary>Gives the lines of a stream that hold a pattern, as they are found.</summary>
    /// <param name="stream">Read once, from where it stands, and left open. It need not be seekable.</param>
    /// <param name="options">Null for the defaults. Later changes to it have no effect.</param>
    /// <param name="cancellationToken">Ends the enumeration with an <see cref="OperationCanceledException"/>.</param>
    /// <exception cref="ArgumentException">An option cannot be used.</exception>
    /// <exception cref="IOException">
    /// After the last result: the stream was not read in full, and there is no <see cref="FindOptions.OnProblem"/>.
    /// </exception>
    public IEnumerable<LineMatch> FindLines(
        Stream stream, FindOptions? options = null, CancellationToken cancellationToken = default)
    {
        _ = stream ?? throw new ArgumentNullException(nameof(stream));
        var search = new LibrarySearch(this, options ?? new FindOptions(), cancellationToken);
        return search.Run([new StreamInput(Origin.PipedName, stream)]);
    }
}
