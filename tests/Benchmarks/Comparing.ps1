# Times one job beside its peers, checks that their answers agree, and writes a row for each.
#
# A contender is a hashtable. Run is timed. Answer, which is not, turns what Run gave into something to compare;
# without it, that is the number of objects. A peer also has a Name and perhaps a Goal, the least ratio that is
# good enough. Of peers that share a name, the fastest counts.

function Get-Program([string] $Name) { (Get-Command $Name -CommandType Application -TotalCount 1 -ErrorAction Ignore).Source }

# With -To, the shell writes ripgrep's output to a file, and PowerShell never sees it.
function Get-Ripgrep([string[]] $Arguments, [double] $Goal, [scriptblock] $Answer, [string] $To, [switch] $AsRegex) {
    [string] $program = $Ripgrep
    foreach ($mode in '--mmap', '--no-mmap') {
        [string[]] $line = @('--no-config', $mode) + @(if (-not $AsRegex) { '-F' }) + $Arguments
        [scriptblock] $run = $To ? { sh -c 'to=$1; shift; exec "$@" > "$to"' sh $To $program @line } : { & $program @line }
        @{ Name = 'ripgrep'; Goal = $Goal; Answer = $Answer; Run = $program ? $run.GetNewClosure() : $null }
    }
}

function Get-Hyperscan([string] $List, [string] $Path, [double] $Goal) {
    [string] $program = "$DataFolder/hyperscan-count"
    if (-not (Test-Path -LiteralPath $program) -and (Get-Program cc) -and (Test-Path /usr/include/hs/hs.h)) {
        Invoke-Program cc -O2 "$PSScriptRoot/hyperscan-count.c" -lhs -o $program
    }
    [scriptblock] $run = { & $program $List $Path }.GetNewClosure()
    @{ Name = 'Hyperscan'; Goal = $Goal; Answer = { $args[0][0] }; Run = (Test-Path -LiteralPath $program) ? $run : $null }
}

# Gives a script that writes as many results as a search does.
function Get-BareOutput([scriptblock] $Search) {
    [int] $count = @(& $Search).Count
    { Write-BareResult -Count $count }.GetNewClosure()
}

# -ReadsLine adds the time that the results take with the Line of each read. -FloorPath adds the floor for that input.
# Where giving the results is much of the job, our BareOutput does the least that this takes, as part of the floor.
function Compare-Job {
    param(
        [string] $Name, [hashtable] $Ours, [hashtable[]] $Peers, [string] $FloorPath, [switch] $ReadsLine,
        [scriptblock] $Before = {}, [switch] $Shuffled
    )

    $contenders = [ordered] @{ ours = $Ours.Run }
    [hashtable] $answers = @{ ours = $Ours.Answer }
    for ($index = 0; $index -lt $Peers.Count; $index++) {
        $Peers[$index].Key = "peer $index"
        $answers["peer $index"] = $Peers[$index].Answer
        if ($Peers[$index].Run) { $contenders["peer $index"] = $Peers[$index].Run }
    }
    if ($FloorPath -and $IsLinux) {
        # In a tree, only the few files with a hit need their lines counted.
        [bool] $countsLines = $ReadsLine -and (Test-Path -LiteralPath $FloorPath -PathType Leaf)
        $contenders.floor = {
            $scan = [StringMatch.Benchmarks.Floor]::Start($FloorPath, $countsLines)
            if ($Ours.BareOutput) { & $Ours.BareOutput }
            $scan.Wait()
        }
    }
    if ($ReadsLine) { $contenders.withLine = { [StringMatch.Benchmarks.DataFiles]::ReadLineOfEach(@(& $Ours.Run)) } }

    [hashtable] $outcomes = Measure-InTurns $contenders -Answers $answers -Before $Before -Shuffled:$Shuffled
    [string[]] $times = foreach ($key in 'floor', 'ours', 'withLine') { $outcomes[$key] ? (Format-Time $outcomes[$key].Time) : '' }
    foreach ($peerName in $Peers.Name | Select-Object -Unique) {
        [hashtable[]] $variants = @($Peers | Where-Object Name -EQ $peerName)
        [hashtable[]] $runs = @($variants | Where-Object Run | ForEach-Object { $outcomes[$_.Key] })
        if ($runs | Where-Object { "$($_.Results)" -ne "$($outcomes.ours.Results)" }) {
            throw "${Name}: $peerName gave $($runs.Results), and StringMatch $($outcomes.ours.Results)."
        }
        [double] $peerTime = ($runs.Time | Measure-Object -Minimum).Minimum
        Write-Comparison $Name $outcomes.ours $times $peerName $peerTime $variants[0].Goal $outcomes.floor.Time
    }
}

function Write-Growth([string] $Name, [hashtable] $Ours, [string] $BaseName, [hashtable] $Base, [double] $Most) {
    [double] $growth = $Ours.Time / $Base.Time
    Write-Row $Name $Ours.Results '' (Format-Time $Ours.Time) '' $BaseName (Format-Time $Base.Time) `
        ('{0:N2} times as long' -f $growth) "at most $Most$(if ($growth -gt $Most) { ', **short**' })"
}

function Write-Comparison {
    param(
        [string] $Name, [hashtable] $Ours, [string[]] $Times, [string] $Peer, [double] $PeerTime, [double] $Goal,
        [double] $FloorTime
    )

    [double] $ratio = $PeerTime / $Ours.Time
    [string] $verdict = if ($Goal) { "$Goal×" }
    if ($PeerTime -and $ratio -lt $Goal) {
        $verdict += ', **short**'
        $verdict += if ($FloorTime) { '; the floor gives {0:N2}×' -f ($PeerTime / $FloorTime) }
    }
    Write-Row $Name ('{0:N0}' -f $Ours.Results) @Times $Peer ($PeerTime ? (Format-Time $PeerTime) : 'absent') `
        ($PeerTime ? '{0:N2}×' -f $ratio : '') $verdict
}
