# The import and the first search, in new processes.

# PowerShell's own packages come precompiled, and the .NET tool does not. This copy of the tool stands in for them.
function Get-PrecompiledPowerShell {
    [string] $compiler = Get-ChildItem "$(Get-NuGetFolder)/microsoft.netcore.app.crossgen2.*/10.*/tools/crossgen2" -ErrorAction Ignore | Select-Object -Last 1
    [string] $copy = "$DataFolder/powershell-$($PSVersionTable.PSVersion)"
    if ($compiler -and -not (Test-Path -LiteralPath $copy)) {
        Remove-Item -LiteralPath "$copy.partial" -Recurse -Force -ErrorAction Ignore
        Copy-Item -LiteralPath $PSHOME -Destination "$copy.partial" -Recurse -Force
        foreach ($file in Get-ChildItem "$PSHOME/*" -Include pwsh.dll, System.Management.Automation.dll, Microsoft.PowerShell.*.dll, Microsoft.ApplicationInsights.dll, Newtonsoft.Json.dll) {
            $null = Invoke-Program $compiler $file --optimize --out "$copy.partial/$($file.Name)" `
                "--reference:$([Runtime.InteropServices.RuntimeEnvironment]::GetRuntimeDirectory())*.dll" "--reference:$PSHOME/*.dll"
        }
        Move-Item -LiteralPath "$copy.partial" -Destination $copy
    }
    if ($compiler) { (Get-PowerShellCommandLine).Replace($PSHOME, $copy) }
}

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
    [string[]] $precompiled = if ($isTool) { Get-PrecompiledPowerShell }
    if ($precompiled) { Compare-FirstSearch 'The tool, precompiled' $precompiled }
}
