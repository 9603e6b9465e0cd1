# Shared by the Pester files.
. "$PSScriptRoot/../Processes.ps1"

$script:ModuleManifest = [IO.Path]::GetFullPath("$PSScriptRoot/../../out/StringMatch/StringMatch.psd1")

function Get-Bytes($Text, $Encoding = 'utf-8', [switch] $Mark) {
    $codec = [Text.Encoding]::GetEncoding($Encoding)
    , [byte[]] (@(if ($Mark) { $codec.GetPreamble() }) + $codec.GetBytes($Text))
}

# Writes text (as UTF-8) or bytes under TestDrive, and gives the path.
function New-TestFile($Name, $Content = '') {
    $path = [IO.Path]::GetFullPath([IO.Path]::Combine($TestDrive, $Name))
    $null = [IO.Directory]::CreateDirectory([IO.Path]::GetDirectoryName($path))
    [IO.File]::WriteAllBytes($path, $(if ($Content -is [string]) { Get-Bytes $Content } else { , [byte[]] $Content }))
    $path
}

# What the default view shows, as lines without colour.
function Get-View([Parameter(ValueFromPipeline)] $InputObject, $Width = 200) {
    end { $input | Out-String -Stream -Width $Width | ForEach-Object { ($_ -replace '\e\[[0-9;]*m').TrimEnd() } | Where-Object { $_ } }
}
