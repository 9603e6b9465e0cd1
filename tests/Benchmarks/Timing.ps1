# How rows are timed and shown.

function Test-Wanted([string] $Name) { [bool] ($Filter -split ';' | Where-Object { $Name -like $_ }) }

function Get-Median([double[]] $Values) { ($Values | Sort-Object)[[int] [Math]::Floor($Values.Count / 2)] }

function Write-Row { Write-Host "| $($args -join ' | ') |" }

function Write-Heading([string] $Title, [string[]] $Columns) {
    Write-Host "`n### $Title`n"
    Write-Row @Columns
    Write-Host ('|' + ' --- |' * $Columns.Count)
}

function Format-Time([double] $Milliseconds) { $(if ($Milliseconds -lt 10) { '{0:N1} ms' } else { '{0:N0} ms' }) -f $Milliseconds }

# .NET recompiles busy code on a thread of its own, which would take a core from the next contender. At a prompt it
# does that between commands.
function Wait-Compiler {
    do {
        [long] $compiled = [Runtime.JitInfo]::GetCompiledMethodCount($false)
        [Threading.Thread]::Sleep(20)
    } while ([Runtime.JitInfo]::GetCompiledMethodCount($false) -ne $compiled)
}

# Runs the contenders in turns, and gives each one's median time and its results: their number, or what its script in
# -Answers makes of them. The first turn only warms up. -Shuffled is for jobs that write large files: a system stalls
# now and then under those, and in a fixed order the stall keeps falling on the same contender.
function Measure-InTurns {
    param(
        [Collections.IDictionary] $Contenders, [int] $Turns = $DefaultTurns, [scriptblock] $Before = {},
        [switch] $WithoutCollections, [hashtable] $Answers = @{}, [switch] $Shuffled
    )
    [hashtable] $times = @{}
    [hashtable] $outcomes = @{}
    foreach ($turn in 0..$Turns) {
        [string[]] $order = $Shuffled ? ($Contenders.Keys | Get-Random -Shuffle) : $Contenders.Keys
        foreach ($name in $order) {
            # Three turns are enough for one that takes seconds. Its quickest decides, as the others may be stalls.
            if ($turn -gt 3 -and ($times[$name] | Measure-Object -Minimum).Minimum -gt 700) { continue }
            $results = $null
            & $Before
            [GC]::Collect()
            Wait-Compiler
            if ($WithoutCollections) { $null = [GC]::TryStartNoGCRegion(300MB) }
            $clock = [Diagnostics.Stopwatch]::StartNew()
            $results = @(& $Contenders[$name])
            $times[$name] = @(if ($turn -gt 1) { $times[$name] }) + $clock.Elapsed.TotalMilliseconds
            if ($WithoutCollections) { [GC]::EndNoGCRegion() }
            if ($turn -eq 0) { $outcomes[$name] = @{ Results = $Answers[$name] ? (& $Answers[$name] $results) : $results.Count } }
            $outcomes[$name].Time = Get-Median $times[$name]
        }
    }
    $outcomes
}

# Runs a command in a new session. Gives its time there, the session's peak memory in MiB, and its output.
function Measure-NewSession([string] $Command, [string[]] $PowerShell = (Get-PowerShellCommandLine)) {
    [string] $script = "`$ErrorActionPreference = 'Stop'; `$ProgressPreference = 'SilentlyContinue'; `$clock = [Diagnostics.Stopwatch]::StartNew(); `$out = @($Command); `$clock.Stop(); " +
        '$clock.ElapsedTicks * 1000 / [Diagnostics.Stopwatch]::Frequency; [Diagnostics.Process]::GetCurrentProcess().PeakWorkingSet64 / 1MB; "$out"'
    $time, $memory, $output = Invoke-Program @PowerShell -Command $script
    @{ Time = [double] $time; Memory = [double] $memory; Output = $output }
}
