using System.Runtime.CompilerServices;
using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Searching;

/// <summary>Turns the lines found in one text into results, under the rules on context and on their number.</summary>
internal sealed class ResultFeed
{
    private readonly Query _query;
    private readonly ResultQuota _quota;
    private readonly Action<LineMatch> _write;
    private readonly ContextAssembler? _context;

    // The latest results, where only the last are wanted.
    private readonly Queue<LineMatch>? _latest;
    private bool _hasResult;

    public ResultFeed(Query query, ResultQuota quota, Action<LineMatch> write)
    {
        _query = query;
        _quota = quota;
        _write = write;
        _latest = query.Last is null ? null : new Queue<LineMatch>();
        _context = query.HasContext ? new ContextAssembler(query.LinesBefore, query.LinesAfter, Write) : null;
    }

    /// <summary>No later line of this text can matter.</summary>
    public bool IsSatisfied => _quota.IsAllWritten || (!WantsResults && _context?.IsWaiting != true);

    private bool WantsResults => !_quota.IsAllAccepted && !(_query.List && _hasResult);

    [MethodImpl(Compilation.Hot)]
    public void Add(FoundLine line)
    {
        LineMatch? match = WantsResults ? line.Match : null;
        if (match is not null)
        {
            _hasResult = true;
            _quota.Accepted++;
        }

        if (_context is not null)
        {
            _context.Add(line with { Match = match });
        }
        else if (match is not null)
        {
            Write(match);
        }
    }

    /// <inheritdoc cref="ContextAssembler.StopWaiting"/>
    public void StopWaiting() => _context?.StopWaiting();

    /// <summary>No later line is the context of an earlier one.</summary>
    public void EndContext() => _context?.Flush();

    /// <summary>Ends the text.</summary>
    public void Flush()
    {
        EndContext();
        if (_latest is { Count: > 0 })
        {
            // The result that would have shown some of these lines is gone.
            LineMatch first = _latest.Peek();
            first.Context = first.Context?.ShowingAllBefore();
        }

        while (_latest is { Count: > 0 })
        {
            _write(_latest.Dequeue());
        }
    }

    [MethodImpl(Compilation.Hot)]
    private void Write(LineMatch match)
    {
        if (!_query.AllMatches || _query.NotMatch)
        {
            PassOn(match);
            return;
        }

        foreach (LineMatch single in match.Split())
        {
            if (_quota.IsAllWritten)
            {
                return;
            }

            PassOn(single);
        }
    }

    [MethodImpl(Compilation.Hot)]
    private void PassOn(LineMatch match)
    {
        if (_latest is null)
        {
            _quota.Written++;
            _write(match);
            return;
        }

        _latest.Enqueue(match);
        if (_latest.Count > _query.Last)
        {
            _latest.Dequeue();
        }
    }
}
