# Setting platforms up. Part of Invoke-Tests.ps1.
#
# A platform is a folder here. Its Get-Suites.ps1 gives its suites, the longest first. If it has an Install.ps1, that
# first fills a folder under out/platforms, which is kept until the SDK or the files that made it change.

function Get-PlatformFolder([string] $Name) {
    "$out/platforms/$Name"
}

function Get-SetUpStamp([string] $Name) {
    $files = Get-ChildItem -LiteralPath $PSScriptRoot, "$PSScriptRoot/$Name", "$PSScriptRoot/XunitHost" -File |
        Where-Object Name -NE Get-Suites.ps1
    "$(Invoke-Program dotnet --version) $(($files | Get-FileHash).Hash)"
}

# Sets up those platforms that need it, and gives the names of any that failed.
function Initialize-Platform([string[]] $Names) {
    [hashtable[]] $jobs = @($Names | ForEach-Object { New-SetUpJob $_ })
    Invoke-SideBySide $jobs $results $TimeLimit | ForEach-Object {
        Show-Job $_
        if ($_.Failure) {
            return $_.Platform
        }
        [IO.File]::WriteAllText($_.StampPath, $_.Stamp)
    }
}

function New-SetUpJob([string] $Name) {
    [string] $script = "$PSScriptRoot/$Name/Install.ps1"
    if (-not (Test-Path -LiteralPath $script)) {
        return
    }

    [string] $folder = Get-PlatformFolder $Name
    [string] $stamp = Get-SetUpStamp $Name
    [string] $stampPath = "$folder/stamp"
    if ((Test-Path -LiteralPath $stampPath) -and [IO.File]::ReadAllText($stampPath) -eq $stamp) {
        return
    }

    Reset-Folder $folder
    @{
        Name        = "Setting up $Name"
        CommandLine = @(Get-PowerShellCommandLine) + '-File', $script, $folder
        Platform    = $Name
        Stamp       = $stamp
        StampPath   = $stampPath
    }
}
