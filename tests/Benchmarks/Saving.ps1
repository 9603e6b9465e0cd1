# Results that are shown, or saved to a file.

[string] $log = Get-Data log
[string] $saved = "$DataFolder/saved"
[string] $common = $Patterns.Common

# Each view also has a blank line before and after.
[scriptblock] $savedLines = { [StringMatch.Benchmarks.DataFiles]::CountLinesWithText($saved) }

if (Test-Wanted 'Sent on') {
    Compare-Job 'Results sent on with >' @{ Run = { Find-Substring $common $log > $saved }; Answer = $savedLines } -FloorPath $log -Peers @{
        Name = 'Select-String'; Goal = 3; Run = { Select-String -SimpleMatch $common $log > $saved }; Answer = $savedLines
    }
}

# The host of a process of its own writes them to a pseudo-terminal, which script copies to a file.
if ((Test-Wanted 'Shown') -and $IsLinux -and (Get-Program script)) {
    [hashtable] $times = @{}
    foreach ($search in "Find-Substring '$common' '$log'", "Select-String -SimpleMatch '$common' '$log'") {
        Set-Content -LiteralPath "$saved.ps1" -Value "`$ProgressPreference = 'SilentlyContinue'; Import-Module '$Manifest'
            1..4 | ForEach-Object { (Measure-Command { $search | Out-Host }).TotalMilliseconds } > '$saved.times'"
        [string] $commandLine = (Get-PowerShellCommandLine) + '-File', "$saved.ps1" | ForEach-Object { "'$_'" }
        $null = Invoke-Program sh -c 'TERM=xterm script -qec "stty cols 200 rows 50; $1" /dev/null < /dev/null > "$2"' sh $commandLine $saved
        $times[$search.Split('-')[0]] = @{
            Time    = Get-Median (Get-Content -LiteralPath "$saved.times" | Select-Object -Skip 1)
            Results = (Measure-Substring (Split-Path $log -Leaf) $saved).LineCount / 4
        }
    }
    if ($times.Find.Results -ne $times.Select.Results) { throw "Shown: $($times.Find.Results) results against $($times.Select.Results)." }
    Write-Comparison 'Results shown' $times.Find ('', (Format-Time $times.Find.Time), '') 'Select-String' $times.Select.Time 3
}

foreach ($row in @('Matching lines to a file', $false), @('All other lines to a file', $true) | Where-Object { Test-Wanted $_[0] }) {
    [hashtable] $ours = @{ Run = { Find-Substring $Patterns.Frequent $log -NotMatch:$row[1] -OutFile $saved }; Answer = $savedLines }
    [hashtable[]] $ripgrepRuns = Get-Ripgrep (@(if ($row[1]) { '-v' }) + '-i', '-e', $Patterns.Frequent, $log) 2 $savedLines -To $saved

    # Each writes a new file. Replacing one makes the file system flush it, and times the disk.
    Compare-Job $row[0] $ours $ripgrepRuns $log -Before { [IO.File]::Delete($saved) }
}
Remove-Item -Path "$saved*"
