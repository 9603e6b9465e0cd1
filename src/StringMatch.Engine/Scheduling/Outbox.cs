namespace StringMatch.Engine.Scheduling;

/// <summary>
/// Passes results and notices on, or holds them in order while their file is about to be closed.
/// Whoever gets the last result of a file may want to rewrite it, which Windows refuses while it is open.
/// </summary>
internal sealed class Outbox(IWorkHost host) : IWorkHost
{
    private readonly Queue<Action> _held = new();
    private bool _isHolding;

    public CancellationToken Cancellation => host.Cancellation;

    public bool WantsVerbose => host.WantsVerbose;

    public void Hold() => _isHolding = true;

    public void Release()
    {
        _isHolding = false;
        while (_held.Count > 0)
        {
            _held.Dequeue().Invoke();
        }
    }

    public void Send<T>(Action<T> write, T item)
    {
        if (_isHolding)
        {
            Keep(write, item);
        }
        else
        {
            write(item);
        }
    }

    public void Report(Notice notice) => Send(host.Report, notice);

    public void Advance(string path, long bytes) => host.Advance(path, bytes);

    // Apart from Send, whose every call would otherwise allocate this closure.
    private void Keep<T>(Action<T> write, T item) => _held.Enqueue(() => write(item));
}
