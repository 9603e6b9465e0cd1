using StringMatch.Engine.Inspection.Narration;

namespace StringMatch;

/// <summary>One step in building a table or a hash.</summary>
public sealed class ConstructionStep
{
    private readonly BuildStep _build;

    internal ConstructionStep(long step, BuildStep build)
    {
        Step = step;
        _build = build;
    }

    /// <summary>Counts from 1.</summary>
    public long Step { get; }

    /// <summary>The name of what is being built, such as <c>Prefix</c> or <c>PatternHash</c>.</summary>
    public string Table => _build.Table;

    /// <summary>The entry, state, move or shift that is being worked on.</summary>
    public int? Index => _build.Index;

    /// <summary>The character that the step takes in.</summary>
    public string? Character => _build.Character?.ToString();

    /// <summary>What the step writes, if anything. A hash is as in <see cref="WindowHash"/>.</summary>
    public object? Value => _build.Value;

    /// <summary>The earlier entry that the step reads: for an automaton, the restart state.</summary>
    public int? Source => _build.Source;

    /// <summary>What the step does, and why.</summary>
    public string Reason => _build.Reason;
}
