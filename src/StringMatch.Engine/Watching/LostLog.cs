namespace StringMatch.Engine.Watching;

/// <summary>A log whose file was truncated, when that was noticed, and the file's last write before it.</summary>
internal sealed record LostLog(LogSearch Log, TimeSpan NoticedAt, long LastWrite);
