# What times, entries and -Last add to the search that they build on.

[string] $log = Get-Data log

# The period holds every time in the log, so each hit has its time read and none is dropped.
$timedSearches = [ordered] @{
    '-Since'             = { Find-Substring $Patterns.Rare $log -Since 1990-01-01 }
    '-WholeEntry'        = { Find-Substring $Patterns.Rare $log -WholeEntry }
    '-Since -WholeEntry' = { Find-Substring $Patterns.Rare $log -Since 1990-01-01 -WholeEntry }
}
foreach ($name in $timedSearches.Keys | Where-Object { Test-Wanted "Logs: a rare pattern, $_" }) {
    [hashtable] $outcomes = Measure-InTurns ([ordered] @{
            plain = { Find-Substring $Patterns.Rare $log }
            ours  = $timedSearches[$name]
        })
    Write-Growth "Logs: a rare pattern, $name" $outcomes.ours 'itself, plain' $outcomes.plain 1.3
}

if (Test-Wanted 'Logs: the frequent pattern, -Last 10') {
    [hashtable] $outcomes = Measure-InTurns ([ordered] @{
            counting = { Measure-Substring $Patterns.Frequent $log }
            ours     = { Find-Substring $Patterns.Frequent $log -Last 10 }
        })
    Write-Growth 'Logs: the frequent pattern, -Last 10' $outcomes.ours 'itself, counting' $outcomes.counting 1
}

if (Test-Wanted 'Logs: the frequent pattern, -By Day') {
    [hashtable] $outcomes = Measure-InTurns ([ordered] @{
            counting = { Measure-Substring $Patterns.Frequent $log }
            ours     = { Measure-Substring $Patterns.Frequent $log -By Day }
        })
    [string[]] $times = '', (Format-Time $outcomes.ours.Time), ''
    Write-Comparison 'Logs: the frequent pattern, -By Day' $outcomes.ours $times 'itself, counting' $outcomes.counting.Time
}
