using System.Runtime.CompilerServices;

namespace StringMatch.Engine.Platform;

/// <summary>How the runtime is asked to compile the code whose speed matters.</summary>
internal static class Compilation
{
#if NET
    private const MethodImplOptions FullyAtOnce = MethodImplOptions.AggressiveOptimization;
#else
    private const MethodImplOptions FullyAtOnce = default;
#endif

    /// <summary>
    /// For code that runs for each block or line: compile it well at once, as a search is over before tiering starts.
    /// A precompiled build has done that already, and would leave out a method with this mark.
    /// </summary>
#if PRECOMPILED
    public const MethodImplOptions Hot = default;
#else
    public const MethodImplOptions Hot = FullyAtOnce;
#endif

    /// <summary>
    /// For a loop over every byte. Only the machine that runs it knows its vector width, so it is never precompiled.
    /// That also spares it the stage at which .NET counts each pass. Inside a caller it would lose its registers.
    /// </summary>
    public const MethodImplOptions VectorLoop = FullyAtOnce | MethodImplOptions.NoInlining;

    /// <summary>For loops that are timed against one another, so that none changes tier during a run.</summary>
    public const MethodImplOptions Timed = FullyAtOnce;
}
