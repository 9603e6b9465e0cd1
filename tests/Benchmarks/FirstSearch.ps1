# The import and the first search, in new processes.

function Compare-FirstSearch([string] $Name, [string[]] $PowerShell) {
    foreach ($row in @('256 MiB', 'log', '8×'), @('10 KiB', 'log-10KiB', 'at most 150 ms more')) {
        [string] $arguments = "-SimpleMatch '$($Patterns.Rare)' '$(Get-Data $row[1])'"
        [object[]] $turns = 1..7 | ForEach-Object {
            @{ Ours = Measure-NewSession "Import-Module '$Manifest'; (Find-Substring $arguments).Count" $PowerShell; Peer = Measure-NewSession "(Select-String $arguments).Count" $PowerShell }
        }
        if ($turns | Where-Object { $_.Ours.Output -ne $_.Peer.Output }) { throw 'First search: the counts of results differ.' }
        [double] $ours = Get-Median $turns.Ours.Time
        [double] $peer = Get-Median $turns.Peer.Time
        [bool] $isShort = $row[1] -eq 'log' ? $peer / $ours -lt 8 : $ours - $peer -gt 150
        Write-Row $Name $row[0] (Format-Time $ours) (Format-Time $peer) ('{0:N2}×' -f ($peer / $ours)) ('{0:+0;-0} ms' -f ($ours - $peer)) "$($row[2])$(if ($isShort) { ', **short**' })"
    }
}

if (Test-Wanted 'First search') {
    Write-Heading 'Import and first search in a new process' 'PowerShell', 'File', 'StringMatch', 'Select-String', 'Ratio', 'Difference', 'Goal'
    [bool] $isTool = (Get-PowerShellCommandLine) -contains "$PSHOME/pwsh.dll"
    Compare-FirstSearch ($isTool ? 'The .NET tool' : 'As installed') (Get-PowerShellCommandLine)

    # PowerShell's own packages come precompiled, and the .NET tool does not. The tool puts itself on the PATH.
    [string] $installed = (Get-Command pwsh -CommandType Application -ErrorAction Ignore).Source |
        Where-Object { $_ -and -not $_.StartsWith($PSHOME) } | Select-Object -First 1
    if ($isTool -and $installed) {
        Compare-FirstSearch "$(& $installed -Version), installed" ($installed, '-NoLogo', '-NoProfile', '-NonInteractive')
    }
}
