# Fuzzes each target in a process of its own, which a fault may kill. The fuzzer must be built first.
param([string[]] $Filter = '*', [double] $Minutes = 10, [int] $Seed = 1)

$ErrorActionPreference = 'Stop'
. "$PSScriptRoot/../Processes.ps1"

[string] $built = "$PSScriptRoot/bin/Release/net10.0"
[string] $output = [IO.Path]::GetFullPath("$PSScriptRoot/../../out/fuzz")
[string] $instrumented = "$output/bin"

[object[]] $known = Invoke-Program dotnet "$built/StringMatch.Fuzz.dll" list | ConvertFrom-Json
[object[]] $targets = @($known | Where-Object { foreach ($pattern in $Filter) { if ($_.Name -like $pattern) { $true } } })
if (-not $targets) {
    throw "No target fits '$Filter'. They are: $($known.Name -join ', ')."
}

Reset-Folder $instrumented
Copy-Item -Path "$built/*" -Destination $instrumented -Recurse
foreach ($assembly in 'StringMatch.Engine.dll', 'StringMatch.Formats.dll') {
    Invoke-Program dotnet "$built/StringMatch.Fuzz.dll" instrument "$instrumented/$assembly"
}

[string] $seconds = ($Minutes * 60).ToString([cultureinfo]::InvariantCulture)
[string[]] $failed = @()
foreach ($target in $targets) {
    [string] $name = $target.Name
    [string] $folder = Join-Path $output $name
    [string] $build = if ($target.UsesWorker) { $built } else { $instrumented }
    dotnet "$build/StringMatch.Fuzz.dll" run $name $seconds $Seed $folder
    if ($LASTEXITCODE -ne 0) {
        $failed += $name
    }
    if (Test-Path -LiteralPath "$folder/running") {
        [string] $fault = Join-Path $folder "fault-$((Get-FileHash -LiteralPath "$folder/running").Hash.Substring(0, 16).ToLowerInvariant())"
        Move-Item -LiteralPath "$folder/running" -Destination $fault -Force
        Write-Host "${name}: $fault ended the process."
    }
}

if ($failed) {
    throw "These targets have faults: $($failed -join ', '). Their inputs are under $output."
}
