using System.Runtime.CompilerServices;
using StringMatch.Engine.Platform;
using StringMatch.Engine.Text;

namespace StringMatch.Engine.Patterns;

/// <summary>
/// Decides from the text around an occurrence whether it counts. It remembers one thing: that it passed over a hit
/// in a script that has no spaces to tell words by. So each search makes its own, and its threads share it.
/// </summary>
internal sealed class BoundaryRule(WordBoundary boundary, bool isForIndicators = false)
{
    private volatile Script _passedOver;
    private bool _hasWarned;

    public static BoundaryRule None { get; } = new(WordBoundary.None);

    public WordBoundary Boundary => boundary;

    [MethodImpl(Compilation.Hot)]
    public bool Allows(ReadOnlySpan<char> text, int start, int end) => boundary switch
    {
        WordBoundary.None => true,
        WordBoundary.Line => IsAtLineEnd(text, start) && IsAtLineEnd(text, end),
        _ => IsWholeWord(text, start, end),
    };

    /// <summary>The same for a hit in ASCII, where its two neighbours can tell. Otherwise null.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool? AllowsBetween(char before, char after)
    {
        if (boundary != WordBoundary.Word || isForIndicators || ColourCodes.MayEndIn(before))
        {
            return null;
        }

        return !WordBoundaries.IsAsciiWordCharacter(before) && !WordBoundaries.IsAsciiWordCharacter(after);
    }

    /// <summary>Warns once of hits that were passed over. True if it has, now or before.</summary>
    public bool Warn(IWorkHost host)
    {
        if (_passedOver == Script.Other || _hasWarned)
        {
            return _hasWarned;
        }

        _hasWarned = true;
        string script = _passedOver == Script.Han ? "Han (Chinese characters)" : _passedOver.ToString();
        string parameter = boundary == WordBoundary.Token ? "-WholeToken" : "-WholeWord";
        host.Report(Notice.Warning(
            "",
            $"A hit inside a run of {script} was passed over: this script has no spaces to tell words by. "
            + $"To find it, leave out {(isForIndicators ? "-Indicator" : parameter)}."));
        return true;
    }

    /// <summary>A line end on either side will do, as a pattern may bring its own.</summary>
    private static bool IsAtLineEnd(ReadOnlySpan<char> text, int position) =>
        position == 0
        || position == text.Length
        || text[position - 1] is '\r' or '\n'
        || text[position] is '\r' or '\n';

    [MethodImpl(Compilation.Hot)]
    private bool IsWholeWord(ReadOnlySpan<char> text, int start, int end)
    {
        Script? before = boundary.WordBeyond(text, start, WordBoundaries.Left);
        if (before is not null && isForIndicators && IndicatorEdges.MayStart(text, start, end))
        {
            before = null;
        }

        // Where an ordinary word goes on, the hit is rightly passed over, whatever is on its other side.
        if (before?.UsesSpaces() == true)
        {
            return false;
        }

        Script? after = boundary.WordBeyond(text, end - 1, WordBoundaries.Right);
        if (after is not null && isForIndicators && IndicatorEdges.MayEnd(text, start, end))
        {
            after = null;
        }

        Script? run = after ?? before;
        if (run?.UsesSpaces() == false)
        {
            _passedOver = run.Value;
        }

        return run is null;
    }
}
