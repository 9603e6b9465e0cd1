using System.Collections.Concurrent;

namespace StringMatch.Engine.Tests.Streams;

public sealed class StreamSourceTests
{
    [Fact]
    public void A_read_that_waits_is_cancelled_when_the_source_is_closed()
    {
        using var stream = new LiveStream(canCancel: true);
        GiveUpOn(stream);

        Assert.True(stream.WasCancelled.Wait(TimeSpan.FromMinutes(1)));
        stream.Send("next");
        Assert.Equal("next", ReadOnce(stream));
    }

    [Fact]
    public void What_a_read_that_cannot_be_cancelled_takes_goes_to_the_next_source()
    {
        using var stream = new LiveStream(canCancel: false);
        GiveUpOn(stream);

        stream.Send("first");
        stream.Send("second");
        Assert.Equal("first", ReadOnce(stream));
        Assert.Equal("second", ReadOnce(stream));
    }

    [Fact]
    public void A_failure_to_open_is_thrown_by_the_read()
    {
        using var source = new StreamSource(() => throw new FileNotFoundException(), default);

        Assert.True(source.IsReady);
        Assert.Throws<FileNotFoundException>(() => source.Read(new byte[1], 0, 1));
    }

    private static void GiveUpOn(LiveStream stream)
    {
        using var source = new StreamSource(stream, default);
        Assert.False(source.IsReady);
        Assert.True(stream.IsBeingRead.Wait(TimeSpan.FromMinutes(1)));
    }

    private static string ReadOnce(Stream stream)
    {
        using var source = new StreamSource(stream, default);
        byte[] buffer = new byte[100];
        return Encoding.UTF8.GetString(buffer, 0, source.Read(buffer, 0, buffer.Length));
    }

    private sealed class LiveStream(bool canCancel) : ByteSource
    {
        private readonly BlockingCollection<byte[]> _messages = [];

        public ManualResetEventSlim IsBeingRead { get; } = new();

        public ManualResetEventSlim WasCancelled { get; } = new();

        public void Send(string text) => _messages.Add(Encoding.UTF8.GetBytes(text));

        public override int Read(byte[] buffer, int offset, int count) => Take(buffer, offset, default);

        public override Task<int> ReadAsync(byte[] buffer, int offset, int count, CancellationToken cancellationToken) =>
            Task.FromResult(Take(buffer, offset, canCancel ? cancellationToken : default));

        private int Take(byte[] buffer, int offset, CancellationToken cancellation)
        {
            IsBeingRead.Set();
            try
            {
                byte[] message = _messages.Take(cancellation);
                message.CopyTo(buffer, offset);
                return message.Length;
            }
            catch (OperationCanceledException)
            {
                WasCancelled.Set();
                throw;
            }
        }
    }
}
