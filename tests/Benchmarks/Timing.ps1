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

# Runs the contenders in turns and gives each one's median time and its count of results. The first turn only warms up.
function Measure-InTurns([Collections.IDictionary] $Contenders, [int] $Turns = 21, [scriptblock] $Before = {}, [switch] $WithoutCollections) {
    [hashtable] $times = @{}
    [hashtable] $outcomes = @{}
    foreach ($turn in 0..$Turns) {
        foreach ($name in $Contenders.Keys) {
            # Three turns are enough for one that takes seconds.
            if ($turn -gt 3 -and $outcomes[$name].Time -gt 700) { continue }
            $results = $null
            & $Before
            [GC]::Collect()
            if ($WithoutCollections) { $null = [GC]::TryStartNoGCRegion(300MB) }
            $clock = [Diagnostics.Stopwatch]::StartNew()
            $results = @(& $Contenders[$name])
            $times[$name] = @(if ($turn -gt 1) { $times[$name] }) + $clock.Elapsed.TotalMilliseconds
            if ($WithoutCollections) { [GC]::EndNoGCRegion() }
            $outcomes[$name] = @{ Time = Get-Median $times[$name]; Results = $results.Count }
        }
    }
    $outcomes
}

function Get-RipgrepContenders([string[]] $Arguments) {
    [hashtable] $contenders = @{}
    foreach ($mode in @(if ($Ripgrep) { '--mmap', '--no-mmap' })) {
        [string] $program = $Ripgrep
        $contenders["ripgrep $mode"] = { & $program --no-config -F -n $mode @Arguments }.GetNewClosure()
    }
    $contenders
}

# Times a search beside ripgrep and other peers, and writes a row for each. Goals are ratios, by the name of the peer.
function Compare-Search([string] $Name, [scriptblock] $Ours, [string[]] $RipgrepArguments, [hashtable] $Peers = @{}, [Collections.IDictionary] $Goals, [string] $FloorPath) {
    $contenders = [ordered] @{ ours = $Ours } + $Peers + $(if ($RipgrepArguments) { Get-RipgrepContenders $RipgrepArguments } else { @{} })
    if ($FloorPath) { $contenders.floor = { [StringMatch.Benchmarks.DataFiles]::OnlyRead($FloorPath) } }
    [hashtable] $outcomes = Measure-InTurns $contenders
    foreach ($peer in $Goals.Keys) {
        [object[]] $runs = @($outcomes.Keys -like "$peer --*") + @($outcomes.Keys -eq $peer) | ForEach-Object { $outcomes[$_] }
        if ($runs | Where-Object { $_.Results -ne $outcomes.ours.Results }) {
            throw "${Name}: $peer gave $($runs.Results) results, and StringMatch $($outcomes.ours.Results)."
        }
        [double] $best = ($runs.Time | Measure-Object -Minimum).Minimum
        [double] $ratio = $best / $outcomes.ours.Time
        [string] $goal = if ($Goals[$peer]) { "$($Goals[$peer])×$(if ($runs -and $ratio -lt $Goals[$peer]) { ', **short**' })" }
        Write-Row $Name ('{0:N0}' -f $outcomes.ours.Results) $(if ($FloorPath) { Format-Time $outcomes.floor.Time } else { '' }) (Format-Time $outcomes.ours.Time) $peer `
            $(if ($runs) { Format-Time $best } else { 'absent' }) $(if ($runs) { '{0:N2}×' -f $ratio } else { '' }) $goal
    }
}

# Runs a command in a new session. Gives its time there, the session's peak memory in MiB, and its output.
function Measure-NewSession([string] $Command, [string[]] $PowerShell = (Get-PowerShellCommandLine)) {
    [string] $script = "`$ErrorActionPreference = 'Stop'; `$ProgressPreference = 'SilentlyContinue'; `$clock = [Diagnostics.Stopwatch]::StartNew(); `$out = @($Command); `$clock.Stop(); " +
        '$clock.ElapsedTicks * 1000 / [Diagnostics.Stopwatch]::Frequency; [Diagnostics.Process]::GetCurrentProcess().PeakWorkingSet64 / 1MB; "$out"'
    $time, $memory, $output = Invoke-Program @PowerShell -Command $script
    @{ Time = [double] $time; Memory = [double] $memory; Output = $output }
}
